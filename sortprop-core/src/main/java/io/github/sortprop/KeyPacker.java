package io.github.sortprop;

/**
 * Packs four characters of a key into the top of a non-negative {@code long}, which sorts as they do. Past its end, a key
 * reads as zeros.
 *
 * <p>A character takes 8, 13 or 18 bits, in a code that keeps the order as UTF-8 does. So any text sorts exactly, and a
 * wide character costs no other key anything. Wide ones may not all fit, and then more keys tie.
 */
final class KeyPacker {

    private static final int CHARS = 4;
    private static final int TOP = Long.SIZE - 1;
    private static final int ASCII_SHIFT = TOP - CHARS * Byte.SIZE;

    private KeyPacker() {}

    static long pack(String key, int at) {
        long chars = read(key, at);
        if ((chars & 0xFF80_FF80_FF80_FF80L) == 0) {
            long pairs = (chars | chars >>> 8) & 0x0000_FFFF_0000_FFFFL;
            return ((pairs | pairs >>> 16) & 0xFFFF_FFFFL) << ASCII_SHIFT;
        }
        long packed = 0;
        for (int fromLast = 0; fromLast < CHARS; fromLast++) {
            int c = (char) (chars >>> (fromLast * Character.SIZE));
            int bits = c < 0x80 ? 8 : c < 0x800 ? 13 : 18;
            long code = c < 0x80 ? c : c < 0x800 ? 0x1000 | c : 0x30000 | c;
            packed = code << (TOP - bits) | packed >>> bits;
        }
        return packed;
    }

    /** How many characters are sure to be the same in keys that packed alike, above any row number. */
    static int covered(long packed) {
        return (packed & 0x8080_8080L << ASCII_SHIFT) == 0 ? CHARS : 1;
    }

    /** Sixteen bits for each. A loop would branch on every character. */
    private static long read(String key, int at) {
        int left = key.length() - at;
        if (left >= CHARS) {
            return join(key.charAt(at), key.charAt(at + 1), key.charAt(at + 2), key.charAt(at + 3));
        }
        return left <= 0
                ? 0
                : join(key.charAt(at), key.charAt(at + left / 2), key.charAt(at + left - 1), 0)
                        & -1L << ((CHARS - left) * Character.SIZE);
    }

    private static long join(long first, long second, long third, long fourth) {
        return first << 48 | second << 32 | third << 16 | fourth;
    }
}
