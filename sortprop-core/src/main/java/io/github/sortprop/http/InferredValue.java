package io.github.sortprop.http;

import java.util.List;

/**
 * What the app reads a header as, where nobody has said which of two values to choose. So only a join of equal copies is
 * undone. Any other line stays whole, and the app's converter refuses it as it would without us.
 */
enum InferredValue {
    COMMA_FREE,
    DECIMAL;

    private static final int DIGITS_IN_A_GROUP = 3;

    List<String> split(String line) {
        List<String> parts = HeaderSyntax.COMMA.values(line);
        return HeaderSyntax.COMMA.agree(parts) && !isOneNumber(line, parts) ? parts : List.of(line);
    }

    /** {@code 100,100} may group thousands, and {@code 5,5} may be five and a half. */
    private boolean isOneNumber(String line, List<String> copies) {
        return line.strip().chars().allMatch(c -> c == ',' || (c >= '0' && c <= '9'))
                && (copies.get(0).length() == DIGITS_IN_A_GROUP || (this == DECIMAL && copies.size() == 2));
    }
}
