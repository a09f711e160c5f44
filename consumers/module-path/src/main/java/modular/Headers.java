package modular;

import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderNormalizer;
import java.util.List;

final class Headers {

    private Headers() {}

    static List<Property> normalize(Property... lines) {
        return HeaderNormalizer.forRequests(PropertyDeduplicator.create())
                .build()
                .normalize(List.of(lines))
                .lines();
    }
}
