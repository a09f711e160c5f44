/** All that needs Netty's own types. */
@NullMarked
package io.github.sortprop.spring.internal.server.netty;

import org.jspecify.annotations.NullMarked;
