package io.github.sortprop.http;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Links each line to the next one of its name.
 *
 * <p>For the names {@code A, B, a}, line 0 leads to line 2, and lines 0 and 1 are the first of their names.
 */
final class NameLinks {

    /** Follows a name's last line. */
    static final int END = -1;

    /** So few lines cost little even if a client makes each name look like the others. */
    private static final int FEW_LINES = 48;

    // Both stay null while no name repeats. No line leads to line 0, so 0 stands for none.
    private int @Nullable [] next;
    private boolean @Nullable [] later;

    NameLinks(HeaderLines lines) {
        if (lines.size() <= FEW_LINES) {
            linkFew(lines);
            return;
        }
        Map<String, Integer> latest = new HashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            Integer earlier = latest.put(Ascii.lower(lines.name(line).toString()), line);
            if (earlier != null) {
                link(earlier, line, lines.size());
            }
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

    /** Allocates nothing. A bit for each hash tells which names may have come before, and only those are looked for. */
    private void linkFew(HeaderLines lines) {
        long seen = 0;
        for (int line = 0; line < lines.size(); line++) {
            long bit = 1L << Ascii.roughHash(lines.name(line));
            int earlier = (seen & bit) == 0 ? END : line - 1;
            while (earlier != END && !Ascii.equalsIgnoringCase(lines.name(line), lines.name(earlier))) {
                earlier--;
            }
            if (earlier != END) {
                link(earlier, line, lines.size());
            }
            seen |= bit;
        }
    }
}
