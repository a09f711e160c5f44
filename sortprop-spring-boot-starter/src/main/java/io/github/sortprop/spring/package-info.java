/** The settings and the auto-configuration that every kind of app gets. */
@NullMarked
package io.github.sortprop.spring;

import org.jspecify.annotations.NullMarked;
