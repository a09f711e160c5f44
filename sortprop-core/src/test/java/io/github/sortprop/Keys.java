package io.github.sortprop;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Families of keys that stress different parts of the algorithms. */
enum Keys {
    NUMBERED,
    TINY_ALPHABET,
    EVERY_WIDTH,
    LATIN_1,
    CYRILLIC,
    CHINESE,
    PADDED_WITH_ZEROS,
    SHARED_PREFIX,
    NESTED_PREFIXES,
    ONE_HASH,
    FEW_HASHES,
    ONE_SLOT;

    private static final String[] WIDTHS = {
        "\0", "a", "~", "\u007f", "\u0080", "\u00ff", "\u0100", "\ud83d\ude00", "\ud83d\ude01", "\ue000", "\uffff"
    };

    /** Always a new string, so that identity cannot stand in for equality. */
    String key(int id) {
        String key = switch (this) {
            case NUMBERED -> "k" + id;
            case TINY_ALPHABET -> spell(id, "\0", "a");
            case EVERY_WIDTH -> spell(id, WIDTHS);
            case LATIN_1 -> spell(id, "\0", "a", "\u0080", "\u00ff", "0123456");
            case CYRILLIC -> spell(id, "абвгдежзиклмнопрстуя -".split("", 0));
            case CHINESE -> String.valueOf((char) ('一' + id * 7919 % 20_000)) + (char) ('一' + id / 20_000) + "市";
            case PADDED_WITH_ZEROS -> spell(id / 11, "a", "\u07ff", "\u0800") + "\0".repeat(id % 11);
            case SHARED_PREFIX -> "https://shop.example/".repeat(7) + (id % 7) + "/catalog/items/" + id;
            case NESTED_PREFIXES -> "abcdefghi".repeat(id % 40) + (id / 40);
            case ONE_HASH ->
                Integer.toBinaryString(id | 1 << 16)
                        .substring(1)
                        .replace("0", "Aa")
                        .replace("1", "BB");
            case FEW_HASHES -> spell(id, "Aa", "BB", "C#", "x");
            case ONE_SLOT -> withHash(id * inverse(Deduplication.SPREAD));
        };
        return new String(key.toCharArray());
    }

    List<Property> distinct(int count) {
        List<Property> properties = new ArrayList<>();
        for (int id = 0; id < count; id++) {
            properties.add(new Property(key(id), "v"));
        }
        return properties;
    }

    List<Property> random(int size, int ids, Random random) {
        List<Property> properties = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            properties.add(new Property(key(random.nextInt(ids)), key(random.nextInt(ids))));
        }
        return properties;
    }

    /** Bijective numbering: 0 is the empty string, and no two ids share a spelling. */
    private static String spell(int id, String... letters) {
        return id == 0 ? "" : spell((id - 1) / letters.length, letters) + letters[(id - 1) % letters.length];
    }

    private static String withHash(int hash) {
        char[] chars = new char[7];
        long rest = Integer.toUnsignedLong(hash);
        for (int i = chars.length - 1; i >= 0; i--) {
            chars[i] = (char) (rest % 31);
            rest /= 31;
        }
        return new String(chars);
    }

    private static int inverse(int odd) {
        return BigInteger.valueOf(odd).modInverse(BigInteger.ONE.shiftLeft(32)).intValue();
    }
}
