package io.github.sortprop.bench;

import io.github.sortprop.Keep;
import io.github.sortprop.Property;
import io.github.sortprop.Strategy;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Set;

/** Loads another commit's deduplicator beside this one's, so that the two take turns in one JVM on the same input. */
final class BaselineLoader extends URLClassLoader {

    private static final Set<String> SHARED =
            Set.of(Property.class.getName(), Keep.class.getName(), Strategy.class.getName());

    private BaselineLoader() throws IOException {
        super(new URL[0], Ours.class.getClassLoader());
        for (String folder : Jmh.BASELINE.split(File.pathSeparator, -1)) {
            addURL(new File(folder).toURI().toURL());
        }
        addURL(Ours.class.getProtectionDomain().getCodeSource().getLocation());
    }

    static Methods methods() {
        try {
            return (Methods) new BaselineLoader()
                    .loadClass(Ours.class.getName())
                    .getConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("Could not load the deduplicator from " + Jmh.BASELINE, e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean isAlgorithm = name.matches("io\\.github\\.sortprop\\.(http\\.)?[^.]+") && !SHARED.contains(name);
        if (!isAlgorithm && !name.startsWith(Ours.class.getName())) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
    }
}
