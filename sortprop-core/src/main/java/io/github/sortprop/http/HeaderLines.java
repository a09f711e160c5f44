package io.github.sortprop.http;

import io.github.sortprop.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The header lines of one message, in the order in which they came. Immutable; its string form holds no header value.
 *
 * <p>Names and values are {@link CharSequence}s, so that an adapter can hand over what its server has without making
 * strings. They must not change while these lines, or a result made from them, are in use.
 */
@SuppressWarnings("exports") // Users need no JSpecify to compile against this.
public final class HeaderLines {

    private final CharSequence[] namesAndValues;
    private final int size;

    private HeaderLines(CharSequence[] namesAndValues, int size) {
        this.namesAndValues = namesAndValues;
        this.size = size;
    }

    /** Takes each property's key as a name. */
    public static HeaderLines of(List<Property> lines) {
        Builder builder = builder(lines.size());
        lines.forEach(line -> builder.add(line.key(), line.value()));
        return builder.build();
    }

    /** Starts with no lines. More than the expected number only cost a copy. */
    public static Builder builder(int expectedLines) {
        return new Builder(expectedLines);
    }

    /** The number of lines. */
    public int size() {
        return size;
    }

    /** The name of the line with this index, from 0. */
    public CharSequence name(int index) {
        return namesAndValues[2 * Objects.checkIndex(index, size)];
    }

    /** The value of the line with this index, from 0. */
    public CharSequence value(int index) {
        return namesAndValues[2 * Objects.checkIndex(index, size) + 1];
    }

    /** A new unmodifiable list with each name's lines together under its first spelling, as web stacks show them. */
    public List<Property> groupedByName() {
        NameLinks links = new NameLinks(this);
        List<Property> grouped = new ArrayList<>(size);
        for (int first = 0; first < size; first++) {
            if (links.isFirst(first)) {
                String name = name(first).toString();
                for (int line = first; line != NameLinks.END; line = links.next(line)) {
                    grouped.add(new Property(name, value(line).toString()));
                }
            }
        }
        return Collections.unmodifiableList(grouped);
    }

    @Override
    public String toString() {
        return size + " header lines";
    }

    /** Collects lines. Not safe to share between threads. */
    public static final class Builder {

        private CharSequence[] namesAndValues;
        private int size;

        private Builder(int expectedLines) {
            namesAndValues = new CharSequence[2 * Math.max(1, expectedLines)];
        }

        /** Appends a line. A null value, which some servers give for an empty one, is empty. */
        public Builder add(CharSequence name, @Nullable CharSequence value) {
            if (2 * size == namesAndValues.length) {
                namesAndValues = Arrays.copyOf(namesAndValues, 4 * size);
            }
            namesAndValues[2 * size] = Objects.requireNonNull(name, "The header name is null");
            namesAndValues[2 * size + 1] = value == null ? "" : value;
            size++;
            return this;
        }

        /** Lines that are added later do not reach the result. */
        public HeaderLines build() {
            return new HeaderLines(namesAndValues, size);
        }
    }
}
