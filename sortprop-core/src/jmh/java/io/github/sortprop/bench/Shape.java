package io.github.sortprop.bench;

import io.github.sortprop.Keep;
import io.github.sortprop.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** An input, named as {@code size/share keys [sorted|last]}. The share is that of distinct keys. */
record Shape(String name) {

    static final List<String> KEY_KINDS = List.of("short", "long");

    private static final List<String> PREFIXES = List.of(
            "https://api.shop.example/v2/catalog/products/",
            "https://api.shop.example/v2/customers/accounts/",
            "spring.cloud.gateway.server.webflux.routes.",
            "spring.security.oauth2.client.registration.");
    private static final List<String> SUFFIXES = List.of("", ".id", ".uri", "/reviews", ".client-name");

    /** The shapes that the means are taken over. */
    static List<Shape> compared() {
        List<Shape> shapes = new ArrayList<>();
        for (String keys : KEY_KINDS) {
            for (String size : List.of(
                    "20/1.0", "50/0.1", "100/0.5", "1000/1.0", "1000/0.01", "10000/1.0", "100000/0.5", "1000000/0.5")) {
                shapes.add(new Shape(size + " " + keys));
            }
            shapes.add(new Shape("1000/1.0 " + keys + " sorted"));
            shapes.add(new Shape("1000/0.5 " + keys + " last"));
        }
        return shapes;
    }

    int size() {
        return Integer.parseInt(name.substring(0, name.indexOf('/')));
    }

    Keep keep() {
        return name.endsWith(" last") ? Keep.LAST : Keep.FIRST;
    }

    /** Enough differently shuffled inputs that the branch predictor cannot learn them; small ones vary their keys too. */
    List<List<Property>> inputs() {
        Random random = new Random(42);
        List<List<Property>> keySets = new ArrayList<>();
        for (int set = 0; set < Math.max(1, 2000 / size()); set++) {
            keySets.add(properties(random));
        }
        List<List<Property>> inputs = new ArrayList<>();
        for (int i = 0; i < Math.max(2, 200_000 / size()); i++) {
            List<Property> input = new ArrayList<>(keySets.get(i % keySets.size()));
            Collections.shuffle(input, random);
            if (name.endsWith(" sorted")) {
                input.sort(Property.BY_KEY);
            }
            inputs.add(input);
        }
        return inputs;
    }

    private List<Property> properties(Random random) {
        double share = Double.parseDouble(name.substring(name.indexOf('/') + 1, name.indexOf(' ')));
        int distinct = (int) Math.round(size() * share);
        int firstId = random.nextInt(1000);
        List<Property> properties = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            properties.add(new Property(key(firstId + i % distinct), "value"));
        }
        return properties;
    }

    /** A new string on each call, as a parser would make it. */
    private String key(int id) {
        if (name.contains(" colliding")) {
            return Integer.toBinaryString((id & 0xFFFF) | 0x10000)
                    .substring(1)
                    .replace("0", "Aa")
                    .replace("1", "BB");
        }
        return name.contains(" short")
                ? "key" + id
                : PREFIXES.get(id % PREFIXES.size()) + id + SUFFIXES.get(id % SUFFIXES.size());
    }
}
