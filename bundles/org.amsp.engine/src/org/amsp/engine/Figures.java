package org.amsp.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.amsp.domain.Sense;

/** Costs, amounts and shares as every front end shows them. */
public final class Figures {
    private static final Pattern PLURAL =
            Pattern.compile("^([a-z]{2,}?)(?:(?<=x|ch|sh|ss)es|(?<![aisu]|[iosvz]e|bp)s)(?=$|[ /])");

    private static final Pattern TRAILING_ZEROS = Pattern.compile("\\.?0+$");

    private Figures() {}

    /** About seven significant digits, and never fewer than the whole part has. */
    public static String cost(double value) {
        return difference(value, value);
    }

    /** What a bound on the cost proves, such as "no policy costs less than 12.50". */
    public static String claim(double bound, Sense sense) {
        return Wording.PLAIN.claim(bound, sense);
    }

    /** Where to look if a study is unbounded. */
    public static String causeOfUnbounded(Sense sense) {
        return sense.choose("a negative cost", "a profit") + " on a variable without a bound";
    }

    /** A difference between costs, with the decimals that such a cost has. */
    public static String difference(double value, double cost) {
        if (!Double.isFinite(value)) {
            return "none";
        }
        double size = Math.abs(cost == 0 ? value : cost);
        int decimals =
                size >= 1e5 || size == 0 ? 0 : size >= 100 ? 2 : Math.min(9, 4 - (int) Math.floor(Math.log10(size)));
        return String.format(Locale.ROOT, "%,." + decimals + "f", value + 0.0);
    }

    /** The value of a variable, without trailing zeros. */
    public static String amount(double value) {
        String figure = cost(value);
        String trimmed = figure.contains(".") ? TRAILING_ZEROS.matcher(figure).replaceFirst("") : figure;
        return trimmed.equals("-0") ? "0" : trimmed;
    }

    /** Such as "2 units" and "1 unit". Only a unit that starts with a regular English plural is changed. */
    public static String inUnit(String figure, String unit) {
        boolean isOne = figure.equals("1") || figure.equals("-1");
        return (figure + " " + (isOne ? PLURAL.matcher(unit).replaceFirst("$1") : unit)).strip();
    }

    /** Three significant digits, with an exponent where that is shorter: 0.25, 1,480, 1e12, 2.5e-7. */
    public static String size(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(3)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 6
                ? amount(rounded.doubleValue())
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A figure that is in percent already. */
    public static String percent(double value) {
        return String.format(Locale.ROOT, "%.1f%%", Math.abs(value) < 0.05 ? 0 : value);
    }

    /** A probability from 0 to 1, in percent. One that is not 0 never reads as 0. */
    public static String probability(double value) {
        return value > 0 && value < 0.0005 ? "under 0.1%" : percent(100 * value);
    }

    /** A relative gap in percent, rounded up, so that it claims no more than is proven. */
    public static String gap(double relative) {
        if (!Double.isFinite(relative)) {
            return "unknown";
        }
        BigDecimal percent = new BigDecimal(100 * relative, new MathContext(12));
        return percent.round(new MathContext(2, RoundingMode.CEILING))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    /** An answer's gap in percent. Where the cost is 0, and so has no share, it is an amount. */
    public static String gap(Answer answer) {
        if (Double.isFinite(answer.gap())) {
            return gap(answer.gap());
        }
        return Double.isFinite(answer.bound())
                ? answer.wording().inCurrency(amount(answer.objective() - answer.bound()))
                : "no bound";
    }

    public static String seconds(double value) {
        return String.format(Locale.ROOT, value < 1 ? "%.2f s" : "%.1f s", value);
    }

    /** Such as "2, 4 and 5". */
    public static String stages(List<Integer> stages) {
        return Wording.PLAIN.listed(stages);
    }
}
