package io.github.sortprop.bench;

import io.github.sortprop.Strategy;
import java.util.List;

/** A method of ours that has a table, and the shapes that its mean is taken over. */
public enum Job {
    MAP("MAP"),
    SORT("SORT"),
    UNIQUE_BY("uniqueBy"),
    DISTINCT_BY("distinctBy"),
    MERGE_BY("mergeBy"),
    DUPLICATES_BY("duplicatesBy"),
    TO_DISTINCT_BY("toDistinctBy");

    final String label;

    Job(String label) {
        this.label = label;
    }

    public Strategy strategy() {
        return this == SORT ? Strategy.SORT : Strategy.MAP;
    }

    List<Shape> shapes() {
        return switch (this) {
            case MAP, SORT -> Shape.OF_TEXT;
            case UNIQUE_BY -> Shape.OF_TEXT_BY_FUNCTION;
            case DISTINCT_BY -> Shape.OF_ANY_KEY;
            default -> Shape.FOR_GROUPING;
        };
    }
}
