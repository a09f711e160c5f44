/** What the servers share. A hook is our code inside a server, which corrects the headers before the server reads them. */
@NullMarked
package io.github.sortprop.spring.internal.server;

import org.jspecify.annotations.NullMarked;
