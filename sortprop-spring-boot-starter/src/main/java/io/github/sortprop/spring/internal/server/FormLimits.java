package io.github.sortprop.spring.internal.server;

/** What a container allows a form. A negative limit is none. */
public record FormLimits(long bytes, int parameters) {}
