/** Nothing here or below is API: types are public only to cross packages, and may change in any release. */
@NullMarked
package io.github.sortprop.spring.internal;

import org.jspecify.annotations.NullMarked;
