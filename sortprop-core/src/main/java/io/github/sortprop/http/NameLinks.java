package io.github.sortprop.http;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Links each line to the next one of its name, in one pass and without making a string.
 *
 * <p>For the names {@code A, B, a}, line 0 leads to line 2, and lines 0 and 1 are the first of their names.
 */
final class NameLinks {

    /** Follows a name's last line. */
    static final int END = -1;

    /** A client that knew it could choose names that crowd the table. */
    private static final int SEED = ThreadLocalRandom.current().nextInt();

    /** So few names cost little however they crowd. */
    private static final int MAX_LINES_FOR_ROUGH_HASH = 32;

    // Both stay null while no name repeats. No line leads to line 0, so 0 stands for none.
    private int @Nullable [] next;
    private boolean @Nullable [] later;

    NameLinks(HeaderLines lines) {
        // Open addressing, under half full. A slot holds one more than the latest line of its name.
        int[] slots = new int[Integer.highestOneBit(lines.size() | 1) * 4];
        int mask = slots.length - 1;
        for (int line = 0; line < lines.size(); line++) {
            CharSequence name = lines.name(line);
            int slot = (lines.size() <= MAX_LINES_FOR_ROUGH_HASH ? Ascii.roughHash(name) : hash(name)) & mask;
            while (slots[slot] != 0 && !Ascii.equalsIgnoringCase(name, lines.name(slots[slot] - 1))) {
                slot = (slot + 1) & mask;
            }
            if (slots[slot] != 0) {
                link(slots[slot] - 1, line, lines.size());
            }
            slots[slot] = line + 1;
        }
    }

    boolean isFirst(int line) {
        return later == null || !later[line];
    }

    int next(int line) {
        return next == null || next[line] == 0 ? END : next[line];
    }

    private void link(int earlier, int line, int size) {
        if (next == null || later == null) {
            next = new int[size];
            later = new boolean[size];
        }
        next[earlier] = line;
        later[line] = true;
    }

    private static int hash(CharSequence name) {
        int hash = SEED;
        for (int i = 0; i < name.length(); i++) {
            hash = Integer.rotateLeft((hash ^ Ascii.lower(name.charAt(i))) * Ascii.SPREAD, 15);
        }
        return hash;
    }
}
