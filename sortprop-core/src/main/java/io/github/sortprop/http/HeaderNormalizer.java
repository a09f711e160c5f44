package io.github.sortprop.http;

import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Decides what becomes of repeated HTTP headers. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * HeaderNormalizer normalizer = HeaderNormalizer.forRequests(PropertyDeduplicator.create())
 *         .policy(HeaderPolicy.REJECT, "X-Account-Id")
 *         .build();
 * NormalizedHeaders result = normalizer.normalize(lines);
 * }</pre>
 *
 * <p>A line is a {@link Property} of name and value. Names compare as ASCII without case, and values compare exactly.
 * A header with a single value stays as it is, byte for byte. A name's policy is the first match of your exact name,
 * your longest prefix, a built-in {@code reject}, what you {@linkplain Builder#inferList infer}, the built-in exact name,
 * the built-in longest prefix, and the default policy.
 *
 * <p>The built-in rules for requests remove copies, and refuse contradictions about who sent a request or how to read it.
 * They never choose between different values, join different lines or reorder them.
 */
public final class HeaderNormalizer {

    private final Builder source;
    private final ValueNormalizer valueNormalizer;
    private final RuleIndex rules;
    private final Map<String, List<String>> rejectRulesOverriddenByPrefix;

    private HeaderNormalizer(Builder builder) {
        source = new Builder(builder);
        valueNormalizer = new ValueNormalizer(source.deduplicator);
        RuleResolver resolver = new RuleResolver(
                source.table,
                List.copyOf(source.beneath.values()),
                source.commaFree,
                source.inferredLists,
                source.inferredCommaFree,
                source.defaultPolicy);
        rules = resolver.index();
        rejectRulesOverriddenByPrefix = resolver.rejectRulesOverriddenByPrefix();
    }

    /**
     * Starts from the built-in rules for requests. Unknown headers lose their copies, and keep their different values.
     *
     * @param deduplicator finds the repeated members of a list; its strategy and {@code keep} change no result
     */
    public static Builder forRequests(PropertyDeduplicator deduplicator) {
        return new Builder(deduplicator, BuiltInTable.REQUESTS, HeaderPolicy.COLLAPSE);
    }

    /**
     * Starts from the built-in rules for responses. Unknown headers are preserved.
     *
     * @param deduplicator as for {@link #forRequests}
     */
    public static Builder forResponses(PropertyDeduplicator deduplicator) {
        return new Builder(deduplicator, BuiltInTable.RESPONSES, HeaderPolicy.PRESERVE);
    }

    /**
     * Starts a layer of rules over these, such as an app's over a library's. The layer adds to them, and wins for the
     * same name or prefix and for the default policy. Within the layer, calls must agree, even on the default policy.
     */
    public Builder overlay() {
        return new Builder(source);
    }

    /**
     * Applies the rules to the headers of one message. A contradiction is part of the result, not an exception.
     *
     * @param lines the lines in the order in which they came; left as they are
     * @return the lines to use, and what was done to which name
     */
    public NormalizedHeaders normalize(List<Property> lines) {
        return normalize(HeaderLines.of(lines));
    }

    /**
     * Applies the rules as {@link #normalize(List)} does, and makes strings only of the headers that may have a repeat.
     *
     * @return the lines to use, and what was done to which name
     */
    public NormalizedHeaders normalize(HeaderLines lines) {
        NameLinks links = new NameLinks(lines);
        List<HeaderEvent> events = new ArrayList<>();
        List<NormalizedHeaders.Replacement> replacements = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            if (!links.isFirst(line)
                    || (links.next(line) == NameLinks.END
                            && !hasCommaThatMatters(lines.name(line), lines.value(line)))) {
                continue;
            }
            HeaderRule rule = rules.find(lines.name(line));
            List<String> values = valuesFrom(line, lines, links);
            ValueNormalizer.Resolution resolution = valueNormalizer.normalize(rule, values);
            if (resolution != null) {
                events.add(rule.event(lines.name(line), resolution.outcome()));
                if (resolution.line() == null) {
                    continue;
                }
                replacements.add(new NormalizedHeaders.Replacement(line, resolution.line()));
                values = List.of(resolution.line());
            }
            if (rule.suspicion().fallsOn(values)) {
                events.add(rule.event(lines.name(line), HeaderOutcome.SUSPECTED));
            }
        }
        return new NormalizedHeaders(lines, links, events, replacements);
    }

    private boolean hasCommaThatMatters(CharSequence name, CharSequence value) {
        return Ascii.indexOf(value, ',', 0) >= 0 && ValueNormalizer.mayRepeatWithin(rules.find(name), value);
    }

    private static List<String> valuesFrom(int first, HeaderLines lines, NameLinks links) {
        List<String> values = new ArrayList<>(2);
        for (int line = first; line != NameLinks.END; line = links.next(line)) {
            values.add(lines.value(line).toString());
        }
        return values;
    }

    /**
     * Tells, far more cheaply than {@link #normalize(List)}, whether a header that came on one line needs nothing. Where no
     * name comes twice and every line is clean, {@code normalize} would change and report nothing.
     *
     * @param name the header's name
     * @param value its only line
     * @return true if {@code normalize} has no event for this line alone
     */
    public boolean isClean(String name, String value) {
        return !hasCommaThatMatters(name, value)
                || normalize(List.of(new Property(name, value))).events().isEmpty();
    }

    /**
     * Tells which policy applies to a name.
     *
     * @param name a header's name, in any case
     * @return its policy, which is the default one if no list has it
     */
    public HeaderPolicy policyFor(String name) {
        return rules.find(name).policy();
    }

    /**
     * Tells what a header would meet: its policy and its syntax, and where the policy comes from.
     *
     * @param name a header's name, in any case
     */
    public HeaderRule ruleFor(String name) {
        return rules.find(name);
    }

    /** The policy for names that are in no list. */
    public HeaderPolicy defaultPolicy() {
        return rules.otherwise().policy();
    }

    /** Each {@link HeaderEvent#rule()} that a {@link HeaderOutcome#REJECTED} event can have, in alphabetical order. */
    public List<String> rejectRules() {
        return rules.rules()
                .filter(rule -> rule.policy() == HeaderPolicy.REJECT)
                .map(HeaderRule::label)
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Finds the built-in checks that a prefix switches off, perhaps by accident: {@code X-*} under
     * {@link HeaderPolicy#LAST} reaches {@code X-Api-Key} too.
     *
     * @return for each such prefix, the built-in {@link HeaderPolicy#REJECT} rules that it overrides in whole or in part
     */
    public Map<String, List<String>> rejectRulesOverriddenByPrefix() {
        return rejectRulesOverriddenByPrefix;
    }

    /**
     * Collects the rules of a {@link HeaderNormalizer}. Not safe to share between threads.
     *
     * <p>Each name is an HTTP token, or a prefix that ends in {@code *}. {@code Content-Length},
     * {@code Transfer-Encoding}, a request's {@code Cookie} and a response's {@code Set-Cookie} cannot be named, and a
     * prefix passes over them.
     */
    public static final class Builder {

        private final PropertyDeduplicator deduplicator;
        private final BuiltInTable table;
        private final boolean isOverlay;
        private final Map<String, RuleResolver.Listed> beneath = new LinkedHashMap<>();
        private final Map<String, RuleResolver.Listed> listed = new LinkedHashMap<>();
        private final List<NamePattern> commaFree = new ArrayList<>();
        private final List<NamePattern> inferredLists = new ArrayList<>();
        private final List<NamePattern> inferredCommaFree = new ArrayList<>();
        private HeaderPolicy defaultPolicy;
        private boolean hasOwnDefault;

        private Builder(PropertyDeduplicator deduplicator, BuiltInTable table, HeaderPolicy defaultPolicy) {
            this.deduplicator = Objects.requireNonNull(deduplicator, "The deduplicator is null");
            this.table = table;
            isOverlay = false;
            this.defaultPolicy = defaultPolicy;
        }

        /** An empty layer over a copy of the other's rules. */
        private Builder(Builder other) {
            deduplicator = other.deduplicator;
            table = other.table;
            isOverlay = true;
            beneath.putAll(other.beneath);
            beneath.putAll(other.listed);
            commaFree.addAll(other.commaFree);
            inferredLists.addAll(other.inferredLists);
            inferredCommaFree.addAll(other.inferredCommaFree);
            defaultPolicy = other.defaultPolicy;
        }

        /**
         * Sets the policy for names that are in no list, yours or built in.
         *
         * @throws IllegalArgumentException for {@link HeaderPolicy#REJECT} in responses, and if this is an
         *     {@linkplain HeaderNormalizer#overlay() overlay} that has set another already
         */
        public Builder defaultPolicy(HeaderPolicy policy) {
            if (allowed(policy) != defaultPolicy && hasOwnDefault && isOverlay) {
                throw new IllegalArgumentException("The default policy is set twice, to %s and %s. Remove one of them."
                        .formatted(Ascii.lower(defaultPolicy.name()), Ascii.lower(policy.name())));
            }
            defaultPolicy = policy;
            hasOwnDefault = true;
            return this;
        }

        /**
         * Gives names a policy, over any that the built-in table has for them. Under {@link HeaderPolicy#COLLAPSE} they also lose
         * copies that are joined on one line, unless they give an identity.
         *
         * @param names names or prefixes
         * @throws IllegalArgumentException if a name is not allowed or has another policy already, and for
         *     {@link HeaderPolicy#REJECT} in responses
         */
        public Builder policy(HeaderPolicy policy, String... names) {
            allowed(policy);
            for (String name : names) {
                NamePattern pattern = configurable(name);
                RuleResolver.Listed earlier =
                        listed.putIfAbsent(pattern.lowerCase(), new RuleResolver.Listed(pattern, policy));
                if (earlier != null && earlier.policy() != policy) {
                    throw new IllegalArgumentException(
                            "'%s' is under two policies, %s and %s, and case does not tell names apart. Remove it from one of them."
                                    .formatted(
                                            name, Ascii.lower(earlier.policy().name()), Ascii.lower(policy.name())));
                }
            }
            return this;
        }

        /**
         * Declares that one value of these headers never holds a comma, so that {@code a, b} on one line is two values.
         *
         * @param names names or prefixes
         * @throws IllegalArgumentException if a name is not allowed
         */
        public Builder commaFree(String... names) {
            for (String name : names) {
                commaFree.add(configurable(name));
            }
            return this;
        }

        /**
         * Tells that the app reads a header as a list. It is preserved, unless you give it a {@link #policy} or the built-in
         * table rejects it.
         *
         * @throws IllegalArgumentException if the name is no HTTP token
         */
        public Builder inferList(String name) {
            inferredLists.add(NamePattern.parse(name));
            return this;
        }

        /**
         * Tells that the app reads a header as a value that cannot hold a comma, such as a number. Unless the built-in
         * table rejects the name, {@code 3, 3} then becomes {@code 3}, while {@code 12,12} and {@code 3, 4} stay whole. Under your
         * own {@code first}, {@code last} or {@code reject} the name is {@linkplain #commaFree comma-free}.
         *
         * @throws IllegalArgumentException if the name is no HTTP token
         */
        public Builder inferCommaFree(String name) {
            inferredCommaFree.add(NamePattern.parse(name));
            return this;
        }

        /** Later changes to this builder do not reach the result. */
        public HeaderNormalizer build() {
            return new HeaderNormalizer(this);
        }

        private HeaderPolicy allowed(HeaderPolicy policy) {
            Objects.requireNonNull(policy, "The policy is null");
            if (policy == HeaderPolicy.REJECT && table == BuiltInTable.RESPONSES) {
                throw new IllegalArgumentException(
                        "A response cannot be refused, so reject does not apply to it. Use collapse, first or last.");
            }
            return policy;
        }

        private NamePattern configurable(String name) {
            NamePattern pattern = NamePattern.parse(name);
            if (table.isFixed(pattern)) {
                throw new IllegalArgumentException(
                        "No setting reaches '" + name
                                + "': another rule for it would break the message's framing or lose cookies. Remove it from the list.");
            }
            return pattern;
        }
    }
}
