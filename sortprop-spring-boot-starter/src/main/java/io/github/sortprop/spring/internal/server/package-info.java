/** The hooks that correct a server's own copy of the headers, and all else that needs a server's own types. */
@NullMarked
package io.github.sortprop.spring.internal.server;

import org.jspecify.annotations.NullMarked;
