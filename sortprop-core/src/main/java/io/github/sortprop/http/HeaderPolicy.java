package io.github.sortprop.http;

/** What becomes of a header that has more than one value. */
public enum HeaderPolicy {
    /** The first value stays. */
    FIRST,
    /** The last value stays. */
    LAST,
    /** Equal values become one; different ones refuse the request. Not for responses. */
    REJECT,
    /** Equal values become one; different ones are left as they came. The default for requests. */
    COLLAPSE,
    /** The non-empty lines are joined into one, in order. Equal copies of a list become one. */
    MERGE,
    /** As {@link #MERGE}, without repeated members. A built-in rule leaves a response's lines apart if none repeats. */
    UNIQUE,
    /** Every line is left as it came. */
    PRESERVE
}
