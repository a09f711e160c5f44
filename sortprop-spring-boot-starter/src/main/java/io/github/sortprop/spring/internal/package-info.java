/** What the two web adapters share. Public only to cross packages: not API, and free to change in any release. */
@NullMarked
package io.github.sortprop.spring.internal;

import org.jspecify.annotations.NullMarked;
