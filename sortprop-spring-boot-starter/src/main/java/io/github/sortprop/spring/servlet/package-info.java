/** Header normalization for servlet apps. */
@NullMarked
package io.github.sortprop.spring.servlet;

import org.jspecify.annotations.NullMarked;
