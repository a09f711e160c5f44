package io.github.sortprop.bench;

import java.util.List;
import java.util.Random;
import java.util.UUID;

/** Random keys of the kinds that apps have. Keys such as {@code key123} would hardly ever collide in a table. */
enum KeyKind {
    WORDS,
    URLS,
    UUIDS,
    /** No algorithm was tuned on these. */
    EMAILS,
    CYRILLIC,
    CHINESE,
    /** All with one {@code hashCode}. */
    COLLIDING,
    /** For {@code distinctBy}. */
    LONG,
    /** For {@code distinctBy}. */
    UUID;

    private static final List<String> PLACES =
            List.of("catalog/products/", "customers/accounts/", "orders/", "search/");
    private static final List<String> DOMAINS = List.of("mail.example", "shop.example", "post.example.org");
    private static final List<String> ENDINGS = List.of("", "", "/reviews", "/images", "?lang=en");

    boolean isText() {
        return this != LONG && this != UUID;
    }

    String next(Random random) {
        return switch (this) {
            case WORDS -> word(random, 'a', 26, 3, 12);
            case URLS ->
                "https://api.shop.example/v2/" + pick(PLACES, random) + word(random, 'a', 26, 4, 12) + "-"
                        + random.nextInt(100_000) + pick(ENDINGS, random);
            case UUIDS, UUID -> new java.util.UUID(random.nextLong(), random.nextLong()).toString();
            case EMAILS ->
                word(random, 'a', 26, 3, 9) + "." + word(random, 'a', 26, 4, 11) + "@" + pick(DOMAINS, random);
            case CYRILLIC -> word(random, 'а', 32, 3, 12);
            case CHINESE -> word(random, '一', 20_000, 2, 4);
            case COLLIDING -> word(random, '0', 2, 16, 16).replace("0", "Aa").replace("1", "BB");
            case LONG -> Long.toString(random.nextLong(10_000_000_000L));
        };
    }

    private static String word(Random random, char firstLetter, int letters, int shortest, int longest) {
        char[] word = new char[random.nextInt(shortest, longest + 1)];
        for (int i = 0; i < word.length; i++) {
            word[i] = (char) (firstLetter + random.nextInt(letters));
        }
        return new String(word);
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
