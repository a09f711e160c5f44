package io.github.sortprop;

import java.util.ArrayList;
import java.util.Collection;

/** Properties hold their own keys, so no second array is needed. */
final class PropertyRows extends Rows<Property> {

    private final Collection<Property> input;
    private final boolean byValue;

    private PropertyRows(Collection<Property> properties, boolean byValue) {
        super(properties);
        input = properties;
        this.byValue = byValue;
    }

    static PropertyRows byKey(Collection<Property> properties) {
        return new PropertyRows(properties, false);
    }

    static PropertyRows byValue(Collection<Property> properties) {
        return new PropertyRows(properties, true);
    }

    @Override
    String key(int row) {
        Property property = (Property) elements[row];
        if (property == null) {
            // Rows move, so only the input can tell the index. Every row is read, so no pass of its own is needed.
            throw nullElement(new ArrayList<>(input).indexOf(null));
        }
        return byValue ? property.value() : property.key();
    }
}
