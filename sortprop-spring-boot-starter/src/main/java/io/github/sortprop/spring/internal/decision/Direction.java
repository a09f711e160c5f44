package io.github.sortprop.spring.internal.decision;

/** The way that a message goes. Each has settings of its own. */
public enum Direction {
    REQUEST,
    RESPONSE;

    /** The whole key of one of this direction's settings. */
    public String key(String setting) {
        return "sortprop." + this + "-headers." + setting;
    }

    @Override
    public String toString() {
        return this == REQUEST ? "request" : "response";
    }
}
