package io.github.sortprop;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;

/**
 * Removes repeated keys or values. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * PropertyDeduplicator deduplicator = PropertyDeduplicator.builder().strategy(Strategy.MAP).build();
 * List<Property> unique = deduplicator.uniqueKeys(properties);
 * }</pre>
 *
 * <p>Keys compare exactly, with no case folding or trimming. A result holds the input's own elements, shares no storage
 * with the input or another result, and does not keep dropped elements alive. No input with string keys costs
 * more than O(n log n) comparisons, whatever its hash codes.
 */
public final class PropertyDeduplicator {

    private final Strategy strategy;
    private final Keep keep;
    private final int fallbackThreshold;

    private PropertyDeduplicator(Builder builder) {
        this.strategy = builder.strategy;
        this.keep = builder.keep;
        this.fallbackThreshold = builder.fallbackThreshold;
    }

    /** One that sorts, keeps the first, and has a threshold of 8192. */
    public static PropertyDeduplicator create() {
        return builder().build();
    }

    /** Starts from the defaults of {@link #create()}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from this deduplicator's settings. */
    public Builder toBuilder() {
        return builder().strategy(strategy).keep(keep).fallbackThreshold(fallbackThreshold);
    }

    /**
     * Keeps one property for each key: the one that {@link #keep()} names.
     *
     * @param properties the input, which is left as it is
     * @return a new unmodifiable list, in the strategy's order
     * @throws NullPointerException if an element is null; the message gives its index
     */
    public List<Property> uniqueKeys(Collection<Property> properties) {
        return uniqueKeys(properties, keep);
    }

    /**
     * Keeps the first or the last property for each key.
     *
     * @param properties the input, which is left as it is
     * @param keep which one stays, whatever {@link #keep()} says
     * @return a new unmodifiable list, in the strategy's order
     * @throws NullPointerException if an element is null; the message gives its index
     */
    public List<Property> uniqueKeys(Collection<Property> properties, Keep keep) {
        return deduplicate(new Rows<>(properties, Rows.Source.PROPERTY_KEY, null), keep);
    }

    /**
     * Keeps one property for each value: the one that {@link #keep()} names.
     *
     * @param properties the input, which is left as it is
     * @return a new unmodifiable list, in the strategy's order
     * @throws NullPointerException if an element is null; the message gives its index
     */
    public List<Property> uniqueValues(Collection<Property> properties) {
        return uniqueValues(properties, keep);
    }

    /**
     * Keeps the first or the last property for each value.
     *
     * @param properties the input, which is left as it is
     * @param keep which one stays, whatever {@link #keep()} says
     * @return a new unmodifiable list, in the strategy's order
     * @throws NullPointerException if an element is null; the message gives its index
     */
    public List<Property> uniqueValues(Collection<Property> properties, Keep keep) {
        return deduplicate(new Rows<>(properties, Rows.Source.PROPERTY_VALUE, null), keep);
    }

    /**
     * Keeps one element for each key: the one that {@link #keep()} names.
     *
     * @param elements the input, which is left as it is
     * @param keyFunction gives an element's key; called once for each element, in the input's order
     * @return a new unmodifiable list, in the strategy's order
     * @throws NullPointerException if an element or its key is null; the message gives its index
     */
    public <T> List<T> uniqueBy(Collection<? extends T> elements, Function<? super T, String> keyFunction) {
        return uniqueBy(elements, keyFunction, keep);
    }

    /**
     * Keeps the first or the last element for each key.
     *
     * @param elements the input, which is left as it is
     * @param keyFunction gives an element's key; called once for each element, in the input's order
     * @param keep which one stays, whatever {@link #keep()} says
     * @return a new unmodifiable list, in the strategy's order
     * @throws NullPointerException if an element or its key is null; the message gives its index
     */
    public <T> List<T> uniqueBy(Collection<? extends T> elements, Function<? super T, String> keyFunction, Keep keep) {
        return deduplicate(rowsBy(elements, Rows.Source.STRING, keyFunction), keep);
    }

    /**
     * Keeps one element for each key of any type: the one that {@link #keep()} names.
     *
     * @see #distinctBy(Collection, Function, Keep)
     */
    public <T> List<T> distinctBy(Collection<? extends T> elements, Function<? super T, ?> keyFunction) {
        return distinctBy(elements, keyFunction, keep);
    }

    /**
     * Keeps the first or the last element for each key of any type. Keys compare by {@code equals} and {@code hashCode}, and
     * ones with equal hash codes cost what they cost a {@code HashMap}.
     *
     * @param elements the input, which is left as it is
     * @param keyFunction gives an element's key; called once for each element, in the input's order
     * @param keep which one stays, whatever {@link #keep()} says
     * @return a new unmodifiable list, in insertion order under either strategy, since the keys need not have an order
     * @throws NullPointerException if an element or its key is null; the message gives its index
     */
    public <T> List<T> distinctBy(Collection<? extends T> elements, Function<? super T, ?> keyFunction, Keep keep) {
        return deduplicate(rowsBy(elements, Rows.Source.OBJECT, keyFunction), keep);
    }

    /**
     * Collects as {@link #distinctBy(Collection, Function)} would from the stream's elements.
     *
     * @see #toDistinctBy(Function, Keep)
     */
    public <T> Collector<T, ?, List<T>> toDistinctBy(Function<? super T, ?> keyFunction) {
        return toDistinctBy(keyFunction, keep);
    }

    /**
     * Collects as {@link #distinctBy(Collection, Function, Keep)} would from the stream's elements in their encounter order, in
     * a parallel stream too. It holds one element for each key, in each part of a parallel stream, and the fallback threshold
     * plays no part.
     *
     * @param keyFunction gives an element's key; called once for each element as it arrives, on the stream's threads
     * @param keep which one stays, whatever {@link #keep()} says
     */
    public <T> Collector<T, ?, List<T>> toDistinctBy(Function<? super T, ?> keyFunction, Keep keep) {
        Objects.requireNonNull(keyFunction, "The key function is null");
        Objects.requireNonNull(keep, "keep is null");
        return Collector.<T, DistinctElements<T>, List<T>>of(
                () -> new DistinctElements<>(keyFunction, keep),
                DistinctElements::add,
                DistinctElements::addAll,
                DistinctElements::toList);
    }

    /**
     * Folds the elements of each key into one. Keys are taken as in {@link #distinctBy(Collection, Function, Keep)}, and
     * {@link #keep()} plays no part.
     *
     * @param elements the input, which is left as it is
     * @param keyFunction gives an element's key; called once for each element of the input, in its order
     * @param merge takes the result so far and a later element of its key; called for repeats only, in the input's order.
     *     It must not change a key object, since later keys are compared with it
     * @return a new unmodifiable list, in the order in which the keys first came
     * @throws NullPointerException if an element, its key or a merge's result is null; the message gives the index
     */
    public <T> List<T> mergeBy(
            Collection<? extends T> elements, Function<? super T, ?> keyFunction, BinaryOperator<T> merge) {
        Objects.requireNonNull(merge, "The merge function is null");
        return Deduplication.inInsertionOrder(
                rowsBy(elements, Rows.Source.OBJECT, keyFunction), merge, fallbackThreshold);
    }

    /**
     * Lists the groups of two or more elements that share a key. Keys are taken as in
     * {@link #distinctBy(Collection, Function, Keep)}, and {@link #keep()} plays no part.
     *
     * @param elements the input, which is left as it is
     * @param keyFunction gives an element's key; called once for each element, in the input's order
     * @return new unmodifiable lists: the groups in the order in which their keys first came, each in the input's order
     * @throws NullPointerException if an element or its key is null; the message gives its index
     */
    public <T> List<List<T>> duplicatesBy(Collection<? extends T> elements, Function<? super T, ?> keyFunction) {
        // The key function sees the input's elements only, and never a group.
        @SuppressWarnings("unchecked")
        Function<Object, ?> keyOfElement = (Function<Object, ?>) keyFunction;
        return Group.among(mergeBy(elements, keyOfElement, Group::join));
    }

    private static <T> Rows<T> rowsBy(
            Collection<? extends T> elements, Rows.Source source, Function<? super T, ?> keyFunction) {
        return new Rows<>(elements, source, Objects.requireNonNull(keyFunction, "The key function is null"));
    }

    <T> List<T> deduplicate(Rows<T> rows, Keep keep) {
        Objects.requireNonNull(keep, "keep is null");
        return strategy == Strategy.SORT && rows.hasText()
                ? Deduplication.sorted(rows, keep, fallbackThreshold)
                : Deduplication.inInsertionOrder(rows, Rows.keeping(keep), fallbackThreshold);
    }

    /** The order of the results. */
    public Strategy strategy() {
        return strategy;
    }

    /** Which element stays when a call does not say. */
    public Keep keep() {
        return keep;
    }

    /** The number of distinct keys past which a large input is deduplicated {@linkplain Builder#fallbackThreshold in parts}. */
    public int fallbackThreshold() {
        return fallbackThreshold;
    }

    @Override
    public String toString() {
        return "PropertyDeduplicator[strategy=" + strategy + ", keep=" + keep + ", fallbackThreshold="
                + fallbackThreshold + "]";
    }

    /** Collects the settings of a {@link PropertyDeduplicator}. Not safe to share between threads. */
    public static final class Builder {

        private Strategy strategy = Strategy.SORT;
        private Keep keep = Keep.FIRST;
        private int fallbackThreshold = 8192;

        private Builder() {}

        /** The order of the results; {@link Strategy#SORT} by default. */
        public Builder strategy(Strategy strategy) {
            this.strategy = Objects.requireNonNull(strategy, "strategy is null");
            return this;
        }

        /** Which element stays when a call does not say; {@link Keep#FIRST} by default. */
        public Builder keep(Keep keep) {
            this.keep = Objects.requireNonNull(keep, "keep is null");
            return this;
        }

        /**
         * Sets the number of distinct keys past which a large input is deduplicated in parts, where one hash table would
         * otherwise take all of it. On 100,000 or more mostly distinct keys, the default saves a quarter or more of what a
         * call in insertion order allocates. A call that falls back can take longer, and gives the same result.
         *
         * <p>A value below 1,024 acts as 1,024. An input of fewer than three elements for each key of the threshold does not
         * fall back, since that would save nothing.
         *
         * @param fallbackThreshold 8192 by default; {@link Integer#MAX_VALUE} for none
         * @throws IllegalArgumentException if it is negative
         */
        public Builder fallbackThreshold(int fallbackThreshold) {
            if (fallbackThreshold < 0) {
                throw new IllegalArgumentException("The fallback threshold is " + fallbackThreshold
                        + ", but cannot be negative. Use 0 or a greater number of distinct keys; the default is 8192.");
            }
            this.fallbackThreshold = fallbackThreshold;
            return this;
        }

        /** Later changes to this builder do not reach the result. */
        public PropertyDeduplicator build() {
            return new PropertyDeduplicator(this);
        }
    }
}
