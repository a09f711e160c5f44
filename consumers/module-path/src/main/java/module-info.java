module modular {
    requires io.github.sortprop;
}
