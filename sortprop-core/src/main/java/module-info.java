/** Removes repeated properties and repeated HTTP headers. Needs nothing but {@code java.base} at run time. */
module io.github.sortprop {
    requires static org.jspecify;

    exports io.github.sortprop;
    exports io.github.sortprop.http;
}
