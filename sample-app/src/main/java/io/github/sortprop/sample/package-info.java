/** A small app that shows the header filter and the deduplicator. */
@NullMarked
package io.github.sortprop.sample;

import org.jspecify.annotations.NullMarked;
