/** A fallback that runs only where no hook did. The container then still holds a repeated {@code Content-Type}, and parses the body by that copy. These classes keep such a body whole, or refuse it. */
@NullMarked
package io.github.sortprop.spring.internal.servlet.body;

import org.jspecify.annotations.NullMarked;
