package io.github.sortprop.spring.support;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;
import org.springframework.context.EnvironmentAware;
import org.springframework.core.env.Environment;

/**
 * Keeps Spring Security, Spring Cloud and tracing out of apps that do not set {@code test.security}, {@code test.cloud} or
 * {@code test.tracing}, by any Boot version's class names. No test asks for the gateway, which is there only to compile against.
 */
class OnlyOnRequest implements AutoConfigurationImportFilter, EnvironmentAware {

    private List<String> unwanted;

    @Override
    public void setEnvironment(Environment environment) {
        unwanted = Stream.of("security", "cloud", "tracing", "gateway")
                .filter(library -> !environment.containsProperty("test." + library))
                .map(library -> "." + library + ".")
                .toList();
    }

    @Override
    public boolean[] match(String[] classes, AutoConfigurationMetadata metadata) {
        boolean[] match = new boolean[classes.length];
        for (int i = 0; i < classes.length; i++) {
            match[i] = classes[i] == null || unwanted.stream().noneMatch(classes[i]::contains);
        }
        return match;
    }
}
