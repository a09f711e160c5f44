package io.github.sortprop;

import java.util.Collection;

/** Properties hold their own keys, so no second array is needed. */
final class PropertyRows extends Rows<Property> {

    private final boolean byValue;

    private PropertyRows(Collection<Property> properties, boolean byValue) {
        super(properties);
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
        return byValue ? property.value() : property.key();
    }
}
