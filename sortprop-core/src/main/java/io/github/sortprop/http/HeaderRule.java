package io.github.sortprop.http;

import org.jspecify.annotations.Nullable;

/**
 * What a {@link HeaderNormalizer} does with one name, and why.
 *
 * @param policy what becomes of more than one value
 * @param syntax how the values in a line are found
 * @param origin where the policy comes from
 * @param matched the name or {@code prefix*} that gave the policy, as it was written; null for the default policy
 * @param label the {@link HeaderEvent#rule()} of this rule's events
 */
@SuppressWarnings("exports") // Users need no JSpecify to compile against this.
public record HeaderRule(
        HeaderPolicy policy,
        HeaderSyntax syntax,
        Origin origin,
        @Nullable String matched,
        String label) {

    /** Where a rule's policy comes from. */
    public enum Origin {
        /** {@link HeaderNormalizer.Builder#policy}. */
        SETTINGS,
        /** The built-in table. */
        BUILT_IN,
        /** {@link HeaderNormalizer.Builder#inferList} or {@link HeaderNormalizer.Builder#inferCommaFree}. */
        INFERRED,
        /** The default policy. */
        DEFAULT
    }
}
