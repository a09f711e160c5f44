/**
 * The rules for repeated HTTP headers, free of any framework. Start at
 * {@link io.github.sortprop.http.HeaderNormalizer}.
 */
@NullMarked
package io.github.sortprop.http;

import org.jspecify.annotations.NullMarked;
