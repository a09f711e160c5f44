package io.github.sortprop.spring.internal.server;

/**
 * Notices a header name that comes twice, in any case, without keeping a name. It goes by hashes alone and gives up on
 * a crowd: a false alarm only sends the request the long way, which is linear too.
 */
final class SeenNames {

    private static final int SLOT_BITS = 6;
    private static final int MAX_NAMES = 48;

    private final int[] hashes = new int[1 << SLOT_BITS];
    private int count;

    /** Each {@code add} returns true only for a name that is new. */
    boolean add(CharSequence name) {
        int hash = 0;
        for (int i = 0; i < name.length(); i++) {
            hash = fold(hash, name.charAt(i));
        }
        return addHash(hash);
    }

    boolean add(byte[] name, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = fold(hash, name[i] & 0xFF);
        }
        return addHash(hash);
    }

    private static int fold(int hash, int character) {
        return 31 * hash + (character | 0x20);
    }

    private boolean addHash(int nameHash) {
        int hash = nameHash * 0x9E3779B9 | 1;
        int slot = hash >>> (Integer.SIZE - SLOT_BITS);
        while (hashes[slot] != 0 && hashes[slot] != hash) {
            slot = (slot + 1) % hashes.length;
        }
        if (hashes[slot] == hash || ++count > MAX_NAMES) {
            return false;
        }
        hashes[slot] = hash;
        return true;
    }
}
