package io.github.sortprop.http;

import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    private final PropertyDeduplicator deduplicator;
    private final RuleResolver resolver;
    private final RuleIndex rules;
    private final ValueNormalizer valueNormalizer;

    private HeaderNormalizer(PropertyDeduplicator deduplicator, RuleResolver resolver) {
        this.deduplicator = deduplicator;
        this.resolver = resolver;
        rules = resolver.index();
        valueNormalizer = new ValueNormalizer(deduplicator);
    }

    /**
     * Starts from the built-in rules for requests. Unknown headers lose their copies, and keep their different values.
     *
     * @param deduplicator finds the repeated members of a list; its strategy and {@code keep} change no result
     */
    public static Builder forRequests(PropertyDeduplicator deduplicator) {
        return new Builder(deduplicator, RuleResolver.of(BuiltInTable.REQUESTS, HeaderPolicy.COLLAPSE), false);
    }

    /**
     * Starts from the built-in rules for responses. Unknown headers are preserved.
     *
     * @param deduplicator as for {@link #forRequests}
     */
    public static Builder forResponses(PropertyDeduplicator deduplicator) {
        return new Builder(deduplicator, RuleResolver.of(BuiltInTable.RESPONSES, HeaderPolicy.PRESERVE), false);
    }

    /**
     * Starts a layer of rules over these, such as an app's over a library's. The layer adds to them, and wins for the
     * same name or prefix and for the default policy. Within the layer, calls must agree, even on the default policy.
     */
    public Builder overlay() {
        return new Builder(deduplicator, resolver, true);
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
     * Applies the rules as {@link #normalize(List)} does, and makes strings only of the values that may have a repeat.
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
            RuleIndex.Entry entry = rules.find(lines.name(line));
            List<String> values = valuesFrom(line, lines, links);
            ValueNormalizer.Resolution resolution = valueNormalizer.normalize(entry.rule(), values);
            if (resolution != null) {
                events.add(entry.event(lines.name(line), resolution.outcome()));
                if (resolution.line() == null) {
                    continue;
                }
                replacements.add(new NormalizedHeaders.Replacement(line, resolution.line()));
                values = List.of(resolution.line());
            }
            if (entry.suspicion().fallsOn(values)) {
                events.add(entry.event(lines.name(line), HeaderOutcome.SUSPECTED));
            }
        }
        return new NormalizedHeaders(lines, links, events, replacements);
    }

    private boolean hasCommaThatMatters(CharSequence name, CharSequence value) {
        if (Ascii.indexOf(value, ',', 0) < 0) {
            return false;
        }
        RuleIndex.Entry entry = rules.find(name);
        return ValueNormalizer.mayRepeatWithin(entry.rule(), entry.suspicion(), value);
    }

    private static List<String> valuesFrom(int first, HeaderLines lines, NameLinks links) {
        List<String> values = new ArrayList<>(2);
        for (int line = first; line != NameLinks.END; line = links.next(line)) {
            values.add(lines.value(line).toString());
        }
        return values;
    }

    /**
     * Tells what a header would meet: its policy and its syntax, and where the policy comes from.
     *
     * @param name a header's name, in any case
     */
    public HeaderRule ruleFor(String name) {
        return rules.find(name).rule();
    }

    /** The policy for names that are in no list. */
    public HeaderPolicy defaultPolicy() {
        return resolver.defaultPolicy();
    }

    /** Each name and {@code prefix*} that the built-in table or the builder has a rule for, in its first spelling. */
    public List<String> listedNames() {
        return resolver.patterns().stream().map(NamePattern::spelling).toList();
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
        private final RuleResolver beneath;
        private final boolean isOverlay;
        private final Map<String, RuleResolver.Listed> listed = new LinkedHashMap<>();
        private final List<NamePattern> commaFree = new ArrayList<>();
        private final List<NamePattern> inferredLists = new ArrayList<>();
        private final List<NamePattern> inferredCommaFree = new ArrayList<>();
        private @Nullable HeaderPolicy defaultPolicy;

        private Builder(PropertyDeduplicator deduplicator, RuleResolver beneath, boolean isOverlay) {
            this.deduplicator = Objects.requireNonNull(deduplicator, "The deduplicator is null");
            this.beneath = beneath;
            this.isOverlay = isOverlay;
        }

        /**
         * Sets the policy for names that are in no list, yours or built in.
         *
         * @throws IllegalArgumentException for {@link HeaderPolicy#REJECT} in responses, and if this is an
         *     {@linkplain HeaderNormalizer#overlay() overlay} that has set another already
         */
        public Builder defaultPolicy(HeaderPolicy policy) {
            if (allowed(policy) != defaultPolicy && defaultPolicy != null && isOverlay) {
                throw new IllegalArgumentException("The default policy is set twice, to %s and %s. Remove one of them."
                        .formatted(Ascii.lower(defaultPolicy.name()), Ascii.lower(policy.name())));
            }
            defaultPolicy = policy;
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
            Map<String, RuleResolver.Listed> all = new LinkedHashMap<>();
            beneath.listed().forEach(entry -> all.put(entry.pattern().lowerCase(), entry));
            all.putAll(listed);
            RuleResolver resolver = new RuleResolver(
                    beneath.table(),
                    List.copyOf(all.values()),
                    both(beneath.commaFree(), commaFree),
                    both(beneath.inferredLists(), inferredLists),
                    both(beneath.inferredCommaFree(), inferredCommaFree),
                    Objects.requireNonNullElse(defaultPolicy, beneath.defaultPolicy()));
            return new HeaderNormalizer(deduplicator, resolver);
        }

        private static List<NamePattern> both(List<NamePattern> older, List<NamePattern> newer) {
            return Stream.concat(older.stream(), newer.stream()).toList();
        }

        private HeaderPolicy allowed(HeaderPolicy policy) {
            Objects.requireNonNull(policy, "The policy is null");
            if (policy == HeaderPolicy.REJECT && beneath.table().equals(BuiltInTable.RESPONSES)) {
                throw new IllegalArgumentException(
                        "A response cannot be refused, so reject does not apply to it. Use collapse, first or last.");
            }
            return policy;
        }

        private NamePattern configurable(String name) {
            NamePattern pattern = NamePattern.parse(name);
            if (beneath.table().isFixed(pattern)) {
                throw new IllegalArgumentException(
                        "No setting reaches '" + name
                                + "': another rule for it would break the message's framing or lose cookies. Remove it from the list.");
            }
            return pattern;
        }
    }
}
