package org.amsp.model.options;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;

/**
 * The values that an option takes, and their text.
 *
 * @param noun what a text that cannot be read is not
 * @param fix what to write instead
 */
record ValueForm<T extends Comparable<T>>(
        Class<T> type,
        String parameter,
        Function<String, Optional<T>> reader,
        String noun,
        Predicate<T> range,
        String fix) {
    static final ValueForm<Boolean> FLAG = new ValueForm<>(
            Boolean.class,
            "",
            text -> Optional.of(Boolean.valueOf(text)).filter(on -> text.equalsIgnoreCase(on.toString())),
            "valid here",
            on -> true,
            "Write the option alone.");

    static ValueForm<String> text(String parameter) {
        return new ValueForm<>(String.class, parameter, Optional::of, "", text -> true, "");
    }

    static ValueForm<Double> number(String parameter, Predicate<Double> range, String fix) {
        return new ValueForm<>(Double.class, parameter, ValueForm::number, "a number", range, fix);
    }

    static ValueForm<Integer> whole(Predicate<Integer> range, String fix) {
        return new ValueForm<>(
                Integer.class,
                "N",
                text -> number(text).filter(value -> value == Math.rint(value)).map(Double::intValue),
                "a whole number",
                range,
                fix);
    }

    private static Optional<Double> number(String text) {
        // Adding zero turns -0 into the zero that equals a default.
        return Optional.of(Numbers.parse(text) + 0.0).filter(value -> !value.isNaN());
    }

    /** It reads back as the same value. */
    static String format(Object value) {
        if (!(value instanceof Double number)) {
            return value.toString();
        }
        if (number == Double.POSITIVE_INFINITY) {
            return "1e999";
        }
        String brief = Numbers.brief(number);
        return Numbers.parse(brief) == number ? brief : Numbers.exact(number);
    }

    T parse(String text, Location where) {
        return reader.apply(text)
                .map(value -> check(value, text, where))
                .orElseThrow(() -> new BadInputException(where, Spelling.quote(text) + " is not " + noun + ".", fix));
    }

    T check(T value, Location where) {
        return check(value, format(value), where);
    }

    private T check(T value, String written, Location where) {
        if (!range.test(value)) {
            throw new BadInputException(where, written + " is out of range.", fix);
        }
        return value;
    }
}
