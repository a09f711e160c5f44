package io.github.sortprop;

import java.util.List;

/** Counts reads of keys. Each hash, comparison and packing starts with one. */
final class CountingRows extends Rows<Property> {

    long reads;

    CountingRows(List<Property> properties) {
        super(properties, Source.PROPERTY_KEY, null);
    }

    @Override
    String propertyKey(Object element, int row) {
        reads++;
        return super.propertyKey(element, row);
    }
}
