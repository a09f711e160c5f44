/** The normalized view of a servlet request. */
@NullMarked
package io.github.sortprop.spring.internal.servlet.request;

import org.jspecify.annotations.NullMarked;
