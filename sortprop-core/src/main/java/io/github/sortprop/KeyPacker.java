package io.github.sortprop;

/**
 * Packs four characters of a key into the top of a non-negative {@code long}, which sorts as they do. Past its end, a key
 * reads as zeros.
 *
 * <p>A character takes 8, 13 or 18 bits, in a code that keeps the order as UTF-8 does. So any text sorts exactly, and a
 * wide character costs no other key anything. Wide ones may not all fit, and then more keys tie.
 *
 * <pre>
 * below U+0080   0 and 7 bits      "ab" packs to  0 01100001 01100010 00000000 00000000 0...
 * below U+0800   10 and 11 bits    "éa" packs to 0 10_00011101001 01100001 00000000 00000000 0...
 * any other      11 and 16 bits
 * </pre>
 *
 * The first bit is the sign. The low bits are left to the caller, for a row number.
 */
final class KeyPacker {

    private static final int CHARS = 4;
    private static final int TOP = Long.SIZE - 1;
    private static final int ASCII_SHIFT = TOP - CHARS * Byte.SIZE;

    /** Of four characters side by side, the bits that only a wide one has. */
    private static final long ABOVE_ASCII = 0xFF80_FF80_FF80_FF80L;

    /** The low half of each 32 bits, where two neighbouring ASCII characters meet. */
    private static final long PAIRS = 0x0000_FFFF_0000_FFFFL;

    /** The bits at which four ASCII codes would start. The first wide code sets one of them. */
    private static final long WIDE_MARKS = 0x8080_8080L << ASCII_SHIFT;

    private static final int FIRST_MEDIUM = 0x80;
    private static final int FIRST_LARGE = 0x800;
    private static final int MEDIUM_BITS = 13;
    private static final int LARGE_BITS = 18;
    private static final int MEDIUM_MARK = 0b10 << (MEDIUM_BITS - 2);
    private static final int LARGE_MARK = 0b11 << (LARGE_BITS - 2);

    private KeyPacker() {}

    static long pack(String key, int at) {
        long chars = read(key, at);
        if ((chars & ABOVE_ASCII) == 0) {
            long pairs = (chars | chars >>> 8) & PAIRS;
            return ((pairs | pairs >>> 16) & 0xFFFF_FFFFL) << ASCII_SHIFT;
        }
        long packed = 0;
        for (int fromLast = 0; fromLast < CHARS; fromLast++) {
            int c = (char) (chars >>> (fromLast * Character.SIZE));
            int bits = c < FIRST_MEDIUM ? Byte.SIZE : c < FIRST_LARGE ? MEDIUM_BITS : LARGE_BITS;
            long code = c < FIRST_MEDIUM ? c : c < FIRST_LARGE ? MEDIUM_MARK | c : LARGE_MARK | c;
            packed = code << (TOP - bits) | packed >>> bits;
        }
        return packed;
    }

    /** How many characters are sure to be the same in keys that packed alike, above any row number. */
    static int covered(long packed) {
        return (packed & WIDE_MARKS) == 0 ? CHARS : 1;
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
