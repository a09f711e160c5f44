/** The one place that decides about a request or a response. Only it knows about excluded paths and report mode. */
@NullMarked
package io.github.sortprop.spring.internal.decision;

import org.jspecify.annotations.NullMarked;
