package io.github.sortprop.spring.internal.settings;

import org.jspecify.annotations.Nullable;

/** A wrong setting, with what to do about it. */
final class InvalidSettingException extends RuntimeException {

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

    String description() {
        return description;
    }

    String fix() {
        return fix;
    }
}
