package io.github.sortprop.sample;

import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class IndexController {

    @GetMapping(path = "/", produces = MediaType.TEXT_PLAIN_VALUE)
    String whatToTry() {
        return """
                This is the sortprop sample. Its settings are in application.yml.

                A number that a proxy has doubled fails without sortprop, and works with it:
                  curl localhost:8080/raw/page -H 'X-Page: 3, 3'
                  curl localhost:8080/page -H 'X-Page: 3, 3'

                A copy is removed. The answer has the lines as received, and as the app gets them:
                  curl localhost:8080/headers -H 'X-Colour: red' -H 'X-Colour: red'

                Different values are kept:
                  curl localhost:8080/headers/X-Colour -H 'X-Colour: red' -H 'X-Colour: blue'

                Credentials that contradict each other are refused:
                  curl localhost:8080/headers -H 'Authorization: Bearer a' -H 'Authorization: Bearer b'

                One line may be one value, so it stays. The endpoint has a "suspected" row for it, with advice:
                  curl localhost:8080/headers/X-Tag -H 'X-Tag: red, red'
                  curl localhost:8080/actuator/sortprop

                The settings follow that advice for X-Label, which they list under policies.collapse:
                  curl localhost:8080/headers/X-Label -H 'X-Label: red, red'

                The counter shows how many repeats there were:
                  curl localhost:8080/actuator/metrics/sortprop.headers.duplicates

                The bean removes repeated properties (by=key|value and keep=first|last are optional):
                  curl 'localhost:8080/dedupe?by=key&keep=last' -H 'Content-Type: application/json' \\
                    -d '[{"key":"b","value":"1"},{"key":"a","value":"2"},{"key":"b","value":"3"}]'
                """;
    }
}
