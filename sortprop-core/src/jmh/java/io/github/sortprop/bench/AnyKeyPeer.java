package io.github.sortprop.bench;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.eclipse.collections.impl.set.mutable.UnifiedSet;
import org.eclipse.collections.impl.utility.ListIterate;

/** What a team would write instead of a method for any key. Each key type has its own call, as it would in an app. */
enum AnyKeyPeer {
    HASH_SET(Job.DISTINCT_BY, "HashSet") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            Set<Object> seen = new HashSet<>(users.size() * 4 / 3 + 1);
            List<User> result = new ArrayList<>(users.size());
            for (User user : users) {
                if (byUuid ? seen.add(user.uuid()) : seen.add(user.id())) {
                    result.add(user);
                }
            }
            return result;
        }
    },
    FASTUTIL(Job.DISTINCT_BY, "fastutil") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            Set<Object> seen = new ObjectOpenHashSet<>(users.size());
            List<User> result = new ArrayList<>(users.size());
            for (User user : users) {
                if (byUuid ? seen.add(user.uuid()) : seen.add(user.id())) {
                    result.add(user);
                }
            }
            return result;
        }
    },
    ECLIPSE(Job.DISTINCT_BY, "Eclipse") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            return byUuid ? ListIterate.distinctBy(users, User::uuid) : ListIterate.distinctBy(users, User::id);
        }
    },
    TO_MAP(Job.MERGE_BY, "toMap") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            return new ArrayList<>(users.stream()
                    .collect(Collectors.toMap(user -> user.key(byUuid), user -> user, User::later, LinkedHashMap::new))
                    .values());
        }
    },
    FASTUTIL_MERGE(Job.MERGE_BY, "fastutil") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            Object2IntOpenHashMap<Object> places = new Object2IntOpenHashMap<>(users.size());
            places.defaultReturnValue(-1);
            List<User> result = new ArrayList<>(users.size());
            for (User user : users) {
                int place = places.putIfAbsent(user.key(byUuid), result.size());
                if (place < 0) {
                    result.add(user);
                } else {
                    result.set(place, User.later(result.get(place), user));
                }
            }
            return result;
        }
    },
    ECLIPSE_MERGE(Job.MERGE_BY, "Eclipse") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            ObjectIntHashMap<Object> places = new ObjectIntHashMap<>(users.size());
            List<User> result = new ArrayList<>(users.size());
            for (User user : users) {
                int place = places.getIfAbsentPut(user.key(byUuid), result.size());
                if (place == result.size()) {
                    result.add(user);
                } else {
                    result.set(place, User.later(result.get(place), user));
                }
            }
            return result;
        }
    },
    GROUPING_BY(Job.DUPLICATES_BY, "groupingBy") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            return ofTwoOrMore(users.stream()
                    .collect(Collectors.groupingBy(user -> user.key(byUuid), LinkedHashMap::new, Collectors.toList()))
                    .values());
        }
    },
    FASTUTIL_GROUPS(Job.DUPLICATES_BY, "fastutil") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            Object2IntOpenHashMap<Object> places = new Object2IntOpenHashMap<>(users.size());
            places.defaultReturnValue(-1);
            List<List<User>> groups = new ArrayList<>();
            for (User user : users) {
                int place = places.putIfAbsent(user.key(byUuid), groups.size());
                if (place < 0) {
                    groups.add(new ArrayList<>(2));
                }
                groups.get(place < 0 ? groups.size() - 1 : place).add(user);
            }
            return ofTwoOrMore(groups);
        }
    },
    ECLIPSE_GROUPS(Job.DUPLICATES_BY, "Eclipse") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            ObjectIntHashMap<Object> places = new ObjectIntHashMap<>(users.size());
            List<List<User>> groups = new ArrayList<>();
            for (User user : users) {
                int place = places.getIfAbsentPut(user.key(byUuid), groups.size());
                if (place == groups.size()) {
                    groups.add(new ArrayList<>(2));
                }
                groups.get(place).add(user);
            }
            return ofTwoOrMore(groups);
        }
    },
    TO_MAP_OF_FIRSTS(Job.TO_DISTINCT_BY, "toMap") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            return new ArrayList<>(users.stream()
                    .collect(Collectors.toMap(user -> user.key(byUuid), user -> user, (a, b) -> a, LinkedHashMap::new))
                    .values());
        }
    },
    FASTUTIL_FILTER(Job.TO_DISTINCT_BY, "fastutil") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            Set<Object> seen = new ObjectOpenHashSet<>();
            return users.stream().filter(user -> seen.add(user.key(byUuid))).toList();
        }
    },
    ECLIPSE_FILTER(Job.TO_DISTINCT_BY, "Eclipse") {
        @Override
        List<?> run(List<User> users, boolean byUuid) {
            Set<Object> seen = new UnifiedSet<>();
            return users.stream().filter(user -> seen.add(user.key(byUuid))).toList();
        }
    };

    final Job job;
    final String label;

    AnyKeyPeer(Job job, String label) {
        this.job = job;
        this.label = label;
    }

    abstract List<?> run(List<User> users, boolean byUuid);

    private static List<List<User>> ofTwoOrMore(Collection<List<User>> groups) {
        List<List<User>> result = new ArrayList<>();
        for (List<User> group : groups) {
            if (group.size() > 1) {
                result.add(group);
            }
        }
        return result;
    }
}
