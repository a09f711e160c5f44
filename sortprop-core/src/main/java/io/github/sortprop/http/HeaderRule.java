package io.github.sortprop.http;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link HeaderNormalizer} does with one name, and why. Immutable. */
@SuppressWarnings("exports") // Users need no JSpecify to compile against this.
public final class HeaderRule {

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

    private final HeaderPolicy policy;
    private final HeaderSyntax syntax;
    private final Origin origin;
    private final @Nullable String matched;
    private final String label;
    private final @Nullable String spelling;
    private final Suspicion suspicion;

    /** The spelling is the name as a list has it; null where only a prefix or nothing matched. */
    HeaderRule(
            HeaderPolicy policy,
            HeaderSyntax syntax,
            Origin origin,
            @Nullable String matched,
            String label,
            @Nullable String spelling,
            Suspicion suspicion) {
        this.policy = policy;
        this.syntax = syntax;
        this.origin = origin;
        this.matched = matched;
        this.label = label;
        this.spelling = spelling;
        this.suspicion = suspicion;
    }

    /** What becomes of more than one value. */
    public HeaderPolicy policy() {
        return policy;
    }

    /** How the values in a line are found. */
    public HeaderSyntax syntax() {
        return syntax;
    }

    /** Where the policy comes from. */
    public Origin origin() {
        return origin;
    }

    /** The name or {@code prefix*} that gave the policy, as it was written; null for the default policy. */
    public @Nullable String matched() {
        return matched;
    }

    /** The {@link HeaderEvent#rule()} of this rule's events. */
    public String label() {
        return label;
    }

    List<String> values(String line) {
        return syntax.under(policy).values(line);
    }

    Suspicion suspicion() {
        return suspicion;
    }

    HeaderEvent event(CharSequence nameAsSent, HeaderOutcome outcome) {
        return new HeaderEvent(spelling == null ? nameAsSent.toString() : spelling, label, policy, outcome);
    }

    @Override
    public String toString() {
        return "HeaderRule[policy=%s, syntax=%s, matched=%s, origin=%s]".formatted(policy, syntax, matched, origin);
    }
}
