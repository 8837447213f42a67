package org.amsp.report.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The values for a template, by name. Templates see maps and lists alone, so they need no reflection. */
public final class Fields {
    private final Map<String, Object> values = new HashMap<>();

    static Fields of(String name, Object value) {
        return new Fields().and(name, value);
    }

    /** An empty optional, list or text makes a template skip the section of that name. */
    public Fields and(String name, Object value) {
        values.put(name, plain(value));
        return this;
    }

    private static Object plain(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? plain(Objects.requireNonNull(optional.get())) : Boolean.FALSE;
        }
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(item -> plain(Objects.requireNonNull(item)))
                    .toList();
        }
        return value instanceof Fields fields ? fields.values : value;
    }

    Map<String, Object> values() {
        return values;
    }
}
