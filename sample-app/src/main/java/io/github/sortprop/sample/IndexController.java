package io.github.sortprop.sample;

import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class IndexController {

    @GetMapping(path = "/", produces = MediaType.TEXT_PLAIN_VALUE)
    String whatToTry() {
        return """
                sortprop sample. Try these, then change strategy or keep in application.yml and restart.

                A number that a proxy has doubled fails without sortprop, and works with it:
                  curl localhost:8080/raw/page -H 'X-Page: 3, 3'
                  curl localhost:8080/page -H 'X-Page: 3, 3'

                A header loses its copies, and keeps its different values:
                  curl localhost:8080/headers -H 'X-Colour: red' -H 'X-Colour: red'
                  curl localhost:8080/headers -H 'X-Colour: red' -H 'X-Colour: blue'

                Credentials that contradict each other get a 400:
                  curl localhost:8080/headers -H 'Authorization: Bearer a' -H 'Authorization: Bearer b'

                The bean removes repeated properties (by=key|value and keep=first|last are optional):
                  curl 'localhost:8080/dedupe?by=key&keep=last' -H 'Content-Type: application/json' \\
                    -d '[{"key":"b","value":"1"},{"key":"a","value":"2"},{"key":"b","value":"3"}]'

                The endpoint lists each repeat, with its sender and what to do:
                  curl localhost:8080/actuator/sortprop

                The counter shows how many there were:
                  curl localhost:8080/actuator/metrics/sortprop.headers.duplicates
                """;
    }
}
