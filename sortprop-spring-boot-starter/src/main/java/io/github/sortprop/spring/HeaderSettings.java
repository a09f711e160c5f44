package io.github.sortprop.spring;

import java.util.ArrayList;
import java.util.List;

/** The settings that request and response headers share. */
public abstract sealed class HeaderSettings permits RequestHeaderSettings, ResponseHeaderSettings {

    /** Whether to apply the rules, or only to log and count what they would do. */
    private Mode mode = Mode.ENFORCE;

    /** Header names, or prefixes ending in *, whose values never hold a comma, so that a comma separates two values. */
    private List<String> commaFree = new ArrayList<>();

    /** Path patterns, within the application, to leave alone. */
    private List<String> excludePaths = new ArrayList<>();

    HeaderSettings() {}

    public Mode getMode() {
        return mode;
    }

    public void setMode(Mode mode) {
        this.mode = mode;
    }

    public List<String> getCommaFree() {
        return commaFree;
    }

    public void setCommaFree(List<String> commaFree) {
        this.commaFree = commaFree;
    }

    public List<String> getExcludePaths() {
        return excludePaths;
    }

    public void setExcludePaths(List<String> excludePaths) {
        this.excludePaths = excludePaths;
    }

    /** Whether the header rules apply. */
    public enum Mode {
        /** Change and refuse as the rules say. */
        ENFORCE,
        /** Change and refuse nothing; log and count what {@link #ENFORCE} would do. */
        REPORT
    }
}
