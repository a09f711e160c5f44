/** What the request view and the response share. */
@NullMarked
package io.github.sortprop.spring.internal.servlet.support;

import org.jspecify.annotations.NullMarked;
