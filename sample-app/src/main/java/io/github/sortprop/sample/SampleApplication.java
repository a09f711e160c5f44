package io.github.sortprop.sample;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Serves the sample on port 8080. */
@SpringBootApplication
public class SampleApplication {

    /** Starts the app. Arguments such as {@code --sortprop.keep=last} override {@code application.yml}. */
    public static void main(String[] args) {
        SpringApplication.run(SampleApplication.class, args);
    }
}
