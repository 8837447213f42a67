package org.amsp.mathprog.internal.data;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.amsp.mathprog.Value;

/**
 * Numbers and symbols as longs, so that tuples hash and compare with no objects. A number is its bits, and a symbol
 * is its place in a list, in bits that no number has.
 */
public final class Atoms {
    private static final long FIRST_SYMBOL = 0x7FFC_0000_0000_0000L;

    private final List<String> symbols = new ArrayList<>();
    private final Map<String, Long> known = new HashMap<>();

    /** Adding 0 makes -0 and 0 one atom. */
    public static long of(double number) {
        return Double.doubleToRawLongBits(number + 0.0);
    }

    public static boolean isNumber(long atom) {
        return atom < FIRST_SYMBOL;
    }

    public static double number(long atom) {
        return Double.longBitsToDouble(atom);
    }

    public long of(String symbol) {
        return known.computeIfAbsent(symbol, added -> {
            symbols.add(added);
            return FIRST_SYMBOL + symbols.size() - 1;
        });
    }

    public long[] of(List<Value> tuple) {
        return tuple.stream()
                .mapToLong(value -> value.isNumber() ? of(value.number()) : of(value.symbol()))
                .toArray();
    }

    public int symbolCount() {
        return symbols.size();
    }

    public Value value(long atom) {
        return isNumber(atom) ? Value.of(number(atom)) : Value.of(text(atom));
    }

    public String text(long atom) {
        return isNumber(atom) ? value(atom).text() : symbols.get((int) (atom - FIRST_SYMBOL));
    }

    /** A view, which keeps the array. */
    public List<Value> values(long[] tuple) {
        return new AbstractList<>() {
            @Override
            public Value get(int index) {
                return value(tuple[index]);
            }

            @Override
            public int size() {
                return tuple.length;
            }
        };
    }

    /** Such as {@code flow[a,3]}. */
    public String member(String name, long[] subscripts) {
        return Value.member(name, values(subscripts));
    }

    /** Such as {@code a} or {@code (a,3)}. */
    public String tuple(long[] tuple) {
        String listed = member("", tuple);
        String inner = listed.substring(1, listed.length() - 1);
        return tuple.length == 1 ? inner : "(" + inner + ")";
    }

    /** Numbers come before symbols. */
    public int compare(long one, long other) {
        if (isNumber(one) || isNumber(other)) {
            return !isNumber(other) ? -1 : !isNumber(one) ? 1 : Double.compare(number(one), number(other));
        }
        return one == other ? 0 : text(one).compareTo(text(other));
    }
}
