/** All that needs Tomcat's own types. */
@NullMarked
package io.github.sortprop.spring.internal.server.tomcat;

import org.jspecify.annotations.NullMarked;
