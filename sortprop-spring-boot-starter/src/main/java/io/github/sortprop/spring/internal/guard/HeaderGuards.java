package io.github.sortprop.spring.internal.guard;

/**
 * The guard for each direction.
 *
 * @param requests guards request headers
 * @param responses guards response headers
 */
public record HeaderGuards(HeaderGuard requests, HeaderGuard responses) {}
