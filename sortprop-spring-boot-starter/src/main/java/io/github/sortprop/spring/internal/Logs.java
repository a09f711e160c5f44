package io.github.sortprop.spring.internal;

import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Users configure one logger, whichever class writes. */
public final class Logs {

    public static final Log LOG = LogFactory.getLog("io.github.sortprop");

    private Logs() {}
}
