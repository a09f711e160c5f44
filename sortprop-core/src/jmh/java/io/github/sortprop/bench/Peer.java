package io.github.sortprop.bench;

import io.github.sortprop.Property;
import io.github.sortprop.Strategy;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.eclipse.collections.impl.utility.ListIterate;

/**
 * What a team would write instead. A set cannot keep the last in the first's place, so for that a peer uses its library's
 * map. Peers share no helper where they can avoid it, since one's profile would slow the other down.
 */
enum Peer {
    LINKED_HASH_MAP(Strategy.MAP, "LinkedHashMap") {
        @Override
        List<Property> uniqueKeys(List<Property> input, boolean first) {
            Map<String, Property> map = new LinkedHashMap<>(capacity(input));
            for (Property property : input) {
                if (first) {
                    map.putIfAbsent(property.key(), property);
                } else {
                    map.put(property.key(), property);
                }
            }
            return new ArrayList<>(map.values());
        }
    },
    HASH_SET(Strategy.MAP, "HashSet") {
        @Override
        List<Property> uniqueKeys(List<Property> input, boolean first) {
            if (!first) {
                return lastsWithHashMap(input);
            }
            Set<String> seen = new HashSet<>(capacity(input));
            List<Property> result = new ArrayList<>(input.size());
            for (Property property : input) {
                if (seen.add(property.key())) {
                    result.add(property);
                }
            }
            return result;
        }
    },
    FASTUTIL(Strategy.MAP, "fastutil") {
        @Override
        List<Property> uniqueKeys(List<Property> input, boolean first) {
            if (!first) {
                return lastsWithFastutil(input);
            }
            Set<String> seen = new ObjectOpenHashSet<>(input.size());
            List<Property> result = new ArrayList<>(input.size());
            for (Property property : input) {
                if (seen.add(property.key())) {
                    result.add(property);
                }
            }
            return result;
        }
    },
    ECLIPSE(Strategy.MAP, "Eclipse") {
        @Override
        List<Property> uniqueKeys(List<Property> input, boolean first) {
            return first
                    ? ListIterate.distinctBy(input, Property::key)
                    : lasts(new ObjectIntHashMap<String>(input.size())::getIfAbsentPut, input);
        }
    },
    TREE_MAP(Strategy.SORT, "TreeMap") {
        @Override
        List<Property> uniqueKeys(List<Property> input, boolean first) {
            Map<String, Property> map = new TreeMap<>();
            for (Property property : input) {
                if (first) {
                    map.putIfAbsent(property.key(), property);
                } else {
                    map.put(property.key(), property);
                }
            }
            return new ArrayList<>(map.values());
        }
    },
    SORT_AND_SCAN(Strategy.SORT, "sort, scan") {
        @Override
        List<Property> uniqueKeys(List<Property> input, boolean first) {
            Property[] sorted = input.toArray(new Property[0]);
            Arrays.sort(sorted, Property.BY_KEY);
            List<Property> result = new ArrayList<>(sorted.length);
            String previous = null;
            for (Property property : sorted) {
                if (!property.key().equals(previous)) {
                    result.add(property);
                    previous = property.key();
                } else if (!first) {
                    result.set(result.size() - 1, property);
                }
            }
            return result;
        }
    },
    HASH_SET_AND_SORT(Strategy.SORT, "HashSet, sort") {
        @Override
        List<Property> uniqueKeys(List<Property> input, boolean first) {
            Set<String> seen = new HashSet<>(capacity(input));
            List<Property> result = new ArrayList<>(input.size());
            for (int i = 0; i < input.size(); i++) {
                Property property = input.get(first ? i : input.size() - 1 - i);
                if (seen.add(property.key())) {
                    result.add(property);
                }
            }
            result.sort(Property.BY_KEY);
            return result;
        }
    },
    FASTUTIL_AND_SORT(Strategy.SORT, "fastutil, sort") {
        @Override
        List<Property> uniqueKeys(List<Property> input, boolean first) {
            Property[] distinct = FASTUTIL.uniqueKeys(input, first).toArray(new Property[0]);
            ObjectArrays.unstableSort(distinct, Property.BY_KEY);
            return Arrays.asList(distinct);
        }
    },
    ECLIPSE_AND_SORT(Strategy.SORT, "Eclipse, sort") {
        @Override
        List<Property> uniqueKeys(List<Property> input, boolean first) {
            List<Property> distinct = ECLIPSE.uniqueKeys(input, first);
            distinct.sort(Property.BY_KEY);
            return distinct;
        }
    };

    final Strategy strategy;
    final String label;

    Peer(Strategy strategy, String label) {
        this.strategy = strategy;
        this.label = label;
    }

    static List<Peer> of(Strategy strategy) {
        return Stream.of(values()).filter(peer -> peer.strategy == strategy).toList();
    }

    abstract List<Property> uniqueKeys(List<Property> input, boolean first);

    private static int capacity(List<Property> input) {
        return input.size() * 4 / 3 + 1;
    }

    private static List<Property> lastsWithHashMap(List<Property> input) {
        Map<String, Integer> places = new HashMap<>(capacity(input));
        return lasts(
                (key, next) -> {
                    Integer place = places.putIfAbsent(key, next);
                    return place == null ? next : place;
                },
                input);
    }

    private static List<Property> lastsWithFastutil(List<Property> input) {
        Object2IntOpenHashMap<String> places = new Object2IntOpenHashMap<>(input.size());
        places.defaultReturnValue(-1);
        return lasts(
                (key, next) -> {
                    int place = places.putIfAbsent(key, next);
                    return place < 0 ? next : place;
                },
                input);
    }

    private interface Places {
        int getOrPut(String key, int next);
    }

    private static List<Property> lasts(Places places, List<Property> input) {
        List<Property> result = new ArrayList<>(input.size());
        for (Property property : input) {
            int place = places.getOrPut(property.key(), result.size());
            if (place == result.size()) {
                result.add(property);
            } else {
                result.set(place, property);
            }
        }
        return result;
    }
}
