package io.github.sortprop.spring.internal.settings;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** A wrong setting, with what to do about it. */
public final class InvalidSettingException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String description;
    private final String fix;

    InvalidSettingException(String key, @Nullable Object value, String fix) {
        this("Invalid setting " + key + " with the value '" + value + "'.", fix);
    }

    private InvalidSettingException(String description, String fix) {
        super(description + " " + fix);
        this.description = description;
        this.fix = fix;
    }

    /** Leaves the value out: under a key that is not ours, it may be a secret. */
    static InvalidSettingException ofKey(String key, String fix) {
        return new InvalidSettingException("Invalid setting " + key + ".", fix);
    }

    /** Keeps the cause, whose stack shows the line of code. */
    static InvalidSettingException ofRule(String description, IllegalArgumentException cause) {
        InvalidSettingException invalid = new InvalidSettingException(description, String.valueOf(cause.getMessage()));
        invalid.initCause(cause);
        return invalid;
    }

    /** Goes before Boot's analyzer of binding failures, which would bury the fix. */
    @Order(Ordered.HIGHEST_PRECEDENCE)
    public static final class Analyzer extends AbstractFailureAnalyzer<InvalidSettingException> {
        @Override
        protected FailureAnalysis analyze(Throwable rootFailure, InvalidSettingException cause) {
            return new FailureAnalysis(cause.description, cause.fix, cause);
        }
    }
}
