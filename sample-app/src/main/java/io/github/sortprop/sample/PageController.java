package io.github.sortprop.sample;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

/** The same handler twice. {@code application.yml} excludes {@code /raw/**} from sortprop, to show the fault. */
@RestController
class PageController {

    @GetMapping({"/page", "/raw/page"})
    String page(@RequestHeader("X-Page") int page) {
        return "page " + page + "\n";
    }
}
