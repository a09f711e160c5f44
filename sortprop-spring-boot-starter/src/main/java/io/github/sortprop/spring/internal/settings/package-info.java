/** Binds and checks the settings, and builds the rules from them. */
@NullMarked
package io.github.sortprop.spring.internal.settings;

import org.jspecify.annotations.NullMarked;
