package io.github.sortprop.bench;

import io.github.sortprop.Keep;
import io.github.sortprop.Property;
import io.github.sortprop.PropertyDeduplicator;
import io.github.sortprop.http.HeaderNormalizer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every call of the deduplicator. {@link BaselineLoader} loads this class again, linked to another commit. */
public final class Ours implements Methods {

    @Override
    public Function<List<Property>, List<?>> forText(Job job, int threshold, Keep keep) {
        PropertyDeduplicator deduplicator = deduplicator(job, threshold);
        return job == Job.UNIQUE_BY
                ? input -> deduplicator.uniqueBy(input, Property::key, keep)
                : input -> deduplicator.uniqueKeys(input, keep);
    }

    @Override
    public Function<List<User>, List<?>> forAnyKey(Job job, int threshold, boolean byUuid) {
        PropertyDeduplicator deduplicator = deduplicator(job, threshold);
        Function<User, ?> key = byUuid ? User::uuid : User::id;
        return switch (job) {
            case MERGE_BY -> input -> deduplicator.mergeBy(input, key, User::later);
            case DUPLICATES_BY -> input -> deduplicator.duplicatesBy(input, key);
            case TO_DISTINCT_BY -> input -> input.stream().collect(deduplicator.toDistinctBy(key));
            default -> input -> deduplicator.distinctBy(input, key);
        };
    }

    @Override
    public List<?> runTheRest(Job job, int threshold, List<Property> input) {
        PropertyDeduplicator deduplicator = deduplicator(job, threshold);
        return List.of(
                deduplicator.uniqueValues(input),
                deduplicator.uniqueBy(input, Property::key),
                deduplicator.distinctBy(input, Function.identity()));
    }

    @Override
    public List<?> normalizeHeaders() {
        HeaderNormalizer normalizer =
                HeaderNormalizer.forRequests(PropertyDeduplicator.create()).build();
        List<Property> headers =
                List.of(new Property("Accept", "a, b, a"), new Property("X-A", "1"), new Property("X-A", "2"));
        return Stream.generate(() -> normalizer.normalize(headers)).limit(300).toList();
    }

    private static PropertyDeduplicator deduplicator(Job job, int threshold) {
        return PropertyDeduplicator.builder()
                .strategy(job.strategy())
                .fallbackThreshold(threshold)
                .build();
    }
}
