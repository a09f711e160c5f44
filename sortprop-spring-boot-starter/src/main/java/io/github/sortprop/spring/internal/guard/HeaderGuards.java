package io.github.sortprop.spring.internal.guard;

/** The guard for each direction. */
public record HeaderGuards(RequestGuard requests, ResponseGuard responses) {}
