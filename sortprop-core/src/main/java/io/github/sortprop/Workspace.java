package io.github.sortprop;

/** The two arrays that sorting needs. One call's sorts take turns with them, which bounds its memory. */
final class Workspace {

    final long[] entries;
    final long[] scratch;

    Workspace(int length) {
        entries = new long[length];
        scratch = new long[length];
    }
}
