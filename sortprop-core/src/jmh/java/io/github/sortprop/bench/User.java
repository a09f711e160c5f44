package io.github.sortprop.bench;

import java.util.UUID;

/** An element for {@code distinctBy}, with one of its two keys set. */
public record User(Long id, UUID uuid) {

    static User parse(String key) {
        return key.contains("-") ? new User(null, UUID.fromString(key)) : new User(Long.valueOf(key), null);
    }

    public static User later(User earlier, User later) {
        return later;
    }

    Object key(boolean byUuid) {
        return byUuid ? uuid : id;
    }
}
