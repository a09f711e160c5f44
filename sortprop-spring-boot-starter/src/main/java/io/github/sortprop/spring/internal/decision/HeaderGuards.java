package io.github.sortprop.spring.internal.decision;

/** The guard for each direction. */
public record HeaderGuards(RequestDecider requests, ResponseDecider responses) {}
