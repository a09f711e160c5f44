package io.github.sortprop;

/** Which of the elements that share a key stays. */
public enum Keep {
    /** The earliest in the input's order. */
    FIRST,
    /** The latest in the input's order. */
    LAST
}
