package io.github.sortprop;

/** The two arrays that sorting needs. One call's sorts take turns with them, which bounds its memory. */
final class Workspace {

    private static final long[] NONE = {};

    long[] entries = NONE;
    long[] scratch = NONE;

    /** Whatever the arrays hold may be lost. */
    void reserve(int length) {
        if (entries.length < length) {
            entries = new long[length];
            scratch = new long[length];
        }
    }
}
