package modular;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.sortprop.Property;
import java.lang.module.ModuleDescriptor.Requires;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModulePathTest {

    @Test
    void theCoreRunsAsANamedModuleWithNoOther() {
        assertEquals(List.of(new Property("Origin", "o")), Headers.normalize(new Property("Origin", "o, o")));
        assertEquals("io.github.sortprop", Property.class.getModule().getName());
        assertEquals(
                List.of("java.base"),
                Property.class.getModule().getDescriptor().requires().stream()
                        .filter(module -> !module.modifiers().contains(Requires.Modifier.STATIC))
                        .map(Requires::name)
                        .toList());
    }
}
