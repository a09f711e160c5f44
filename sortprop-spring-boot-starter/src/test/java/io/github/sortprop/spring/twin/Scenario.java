package io.github.sortprop.spring.twin;

/**
 * A call, and the same call with its repeats resolved. The second follows from how the first was made, or from a case
 * file, and never from sortprop.
 *
 * @param lossless whether every value of the first is still in the second
 */
record Scenario(Call sent, Call normalized, boolean lossless) {}
