package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Statement;

/** Finds what a table names: exactly, or else in any letter case if only one does. */
final class Lookup<T> {
    private final Map<String, T> exact = new LinkedHashMap<>();
    private final Map<String, List<T>> anyCase = new HashMap<>();

    Lookup(Collection<? extends T> known, Function<T, String> name) {
        for (T each : known) {
            exact.putIfAbsent(name.apply(each), each);
            anyCase.computeIfAbsent(name.apply(each).toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                    .add(each);
        }
    }

    static <S extends Statement> Lookup<S> of(Collection<S> statements) {
        return new Lookup<>(statements, Statement::name);
    }

    static Lookup<Value> ofValues(Collection<Value> values) {
        return new Lookup<>(values, Value::text);
    }

    /** A number may be written in any way: 1.0 names 1. */
    Optional<T> find(String written) {
        double number = Numbers.parse(written);
        String name = exact.containsKey(written) || Double.isNaN(number)
                ? written
                : Value.of(number).text();
        if (exact.containsKey(name)) {
            return Optional.of(exact.get(name));
        }
        List<T> alike = inAnyCase(name);
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    List<T> inAnyCase(String written) {
        return anyCase.getOrDefault(written.toLowerCase(Locale.ROOT), List.of());
    }

    Set<String> names() {
        return exact.keySet();
    }

    /** The fix for a name that was not found. */
    String suggest(String written) {
        return inAnyCase(written).size() > 1
                ? "Several differ from it only in letter case. Write one exactly: "
                        + Spelling.list(names().stream()
                                .filter(written::equalsIgnoreCase)
                                .toList()) + "."
                : Spelling.suggest(written, names());
    }
}
