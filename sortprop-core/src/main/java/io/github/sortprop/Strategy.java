package io.github.sortprop;

/** The order of a deduplicated list. */
public enum Strategy {
    /** Sorted by the deduplicated string, as {@link String#compareTo} has it. */
    SORT,
    /** Insertion order, as {@link java.util.LinkedHashMap} has it: each key stands where it first appeared. */
    MAP
}
