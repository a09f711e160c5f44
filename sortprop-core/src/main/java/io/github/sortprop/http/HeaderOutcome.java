package io.github.sortprop.http;

/** What a policy did about a repeated header. */
public enum HeaderOutcome {
    /** Copies became one: equal values, or those that say nothing more than the one that stays. */
    COLLAPSED,
    /** Lines or members were joined, by {@link HeaderPolicy#MERGE} or {@link HeaderPolicy#UNIQUE}. */
    MERGED,
    /** A different value was lost: to {@link HeaderPolicy#FIRST} or {@link HeaderPolicy#LAST}, or as a later value of a name that a list holds once. */
    DROPPED,
    /** Different values were left as they came. Different lines of a list are no event. */
    KEPT,
    /** The request must be refused. Its lines for this name were left as they came. */
    REJECTED,
    /** What may be a repeat was left as it came, since it may also be one value, or data. */
    SUSPECTED
}
