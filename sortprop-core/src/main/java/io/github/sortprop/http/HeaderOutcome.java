package io.github.sortprop.http;

/** What a policy did about a repeated header. */
public enum HeaderOutcome {
    /** Equal copies became one. */
    COLLAPSED,
    /** Lines or members were joined, by {@link HeaderPolicy#MERGE} or {@link HeaderPolicy#UNIQUE}. */
    MERGED,
    /** A different value was lost: to {@link HeaderPolicy#FIRST} or {@link HeaderPolicy#LAST}, as a later media type's parameter, or as a later value of a name that a list holds once. */
    DROPPED,
    /** Different values were left as they came, by {@link HeaderPolicy#COLLAPSE}. */
    KEPT,
    /** The request must be refused. Its lines for this name were left as they came. */
    REJECTED;

    /** Whether the header's lines differ from those that came: false for {@link #KEPT} and {@link #REJECTED}. */
    public boolean changesLines() {
        return this != KEPT && this != REJECTED;
    }
}
