package io.github.sortprop.bench;

import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.collections.impl.utility.ListIterate;

/** What a team would write instead of {@code distinctBy}. Each key type has its own call, as it would in an app. */
enum AnyKeyPeer {
    HASH_SET("HashSet") {
        @Override
        List<User> distinct(List<User> users, boolean byUuid) {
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
    FASTUTIL("fastutil") {
        @Override
        List<User> distinct(List<User> users, boolean byUuid) {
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
    ECLIPSE("Eclipse") {
        @Override
        List<User> distinct(List<User> users, boolean byUuid) {
            return byUuid ? ListIterate.distinctBy(users, User::uuid) : ListIterate.distinctBy(users, User::id);
        }
    };

    final String label;

    AnyKeyPeer(String label) {
        this.label = label;
    }

    abstract List<User> distinct(List<User> users, boolean byUuid);
}
