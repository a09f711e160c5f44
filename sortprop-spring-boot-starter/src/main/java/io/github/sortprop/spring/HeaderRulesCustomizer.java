package io.github.sortprop.spring;

import io.github.sortprop.http.HeaderNormalizer;

/**
 * Gives header rules from code, so that a shared library can ship them and each app's settings add to them.
 *
 * <pre>{@code
 * @Bean
 * HeaderRulesCustomizer acmeRules() {
 *     return rules -> rules.policy(HeaderPolicy.REJECT, "X-Acme-User").commaFree("X-Acme-User");
 * }
 * }</pre>
 *
 * <p>Every such bean is called once at start-up, in its order, with the same builder. The start-up fails if two give
 * different policies to one name or prefix, or set different default policies. The settings apply afterwards, and win
 * for the same name or prefix and for the default policy. A warning names each {@code reject} that they weaken.
 */
@FunctionalInterface
public interface HeaderRulesCustomizer {

    /**
     * Adds rules for request headers.
     *
     * @param rules has the built-in rules and those of earlier customizers; changes after this call have no effect
     */
    void customizeRequests(HeaderNormalizer.Builder rules);

    /**
     * Adds rules for response headers, and by default none. They apply only where the app sets
     * {@code sortprop.response-headers.enabled}.
     *
     * @param rules as for requests, but it takes no {@code reject}
     */
    default void customizeResponses(HeaderNormalizer.Builder rules) {}
}
