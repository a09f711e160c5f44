package io.github.sortprop.spring.internal;

import java.util.Locale;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Users configure one logger, and read one spelling, whichever class writes. */
public final class Logs {

    public static final Log LOG = LogFactory.getLog("io.github.sortprop");

    private Logs() {}

    /** A constant as settings, logs and tags spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
