package org.amsp.mathprog;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;

/**
 * A number or a symbol. The number 1 and the symbol '1' differ.
 *
 * @param number NaN for a symbol
 * @param symbol empty for a number
 */
public record Value(double number, String symbol) {
    private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d_+.-]+");

    public static Value of(double number) {
        return new Value(number + 0.0, "");
    }

    public static Value of(String symbol) {
        return new Value(Double.NaN, symbol);
    }

    /** Such as {@code flow[a,'old town',3]}, for messages. */
    public static String member(String name, List<Value> subscripts) {
        return subscripts.isEmpty()
                ? name
                : subscripts.stream().map(Value::toString).collect(Collectors.joining(",", name + "[", "]"));
    }

    public boolean isNumber() {
        return !Double.isNaN(number);
    }

    /** With no quotes; a number has 15 significant digits at most, as MathProg turns it into text. */
    public String text() {
        if (!isNumber()) {
            return symbol;
        }
        if (Double.isInfinite(number) || number == (long) number && Math.abs(number) < 1e15) {
            return Numbers.exact(number);
        }
        BigDecimal rounded = new BigDecimal(number, DIGITS).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < DIGITS.getPrecision()
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                        + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    /** As a data section would have it. */
    @Override
    public String toString() {
        return isNumber() || PLAIN.matcher(symbol).matches() && Double.isNaN(Numbers.parse(symbol))
                ? text()
                : "'" + Spelling.printable(symbol).replace("'", "''") + "'";
    }
}
