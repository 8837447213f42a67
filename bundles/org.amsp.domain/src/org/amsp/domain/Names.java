package org.amsp.domain;

import java.util.List;

/** The names of indexed columns, variables and rows. */
public final class Names {
    private Names() {}

    /** Such as {@code output[gas][peak]}. */
    public static String indexed(String name, String... keys) {
        return switch (keys.length) {
            case 0 -> name;
            case 1 -> name + "[" + keys[0] + "]";
            default -> name + "[" + String.join("][", keys) + "]";
        };
    }

    /** The keys in a name that {@link #indexed} made from this stem; empty for any other name. */
    public static List<String> keys(String stem, String indexed) {
        if (!indexed.startsWith(stem + "[") || !indexed.endsWith("]")) {
            return List.of();
        }
        return List.of(
                indexed.substring(stem.length() + 1, indexed.length() - 1).split("]\\[", -1));
    }
}
