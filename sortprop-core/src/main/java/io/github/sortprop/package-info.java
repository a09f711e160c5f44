/** Removes repeats from key-value properties. Start at {@link io.github.sortprop.PropertyDeduplicator}. */
@NullMarked
package io.github.sortprop;

import org.jspecify.annotations.NullMarked;
