package org.amsp.io.number;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.Numbers;

/** Reads one number as people and spreadsheets write it, given which mark is the decimal one. */
public final class WrittenNumber {
    /** Not the cent sign, which would change the value. */
    private static final String CURRENCY =
            "[\\p{Sc}&&[^¢]]|(?:US|CA?|AU?|NZ|HK|R)\\$|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr|zł|Kč";

    private static final Pattern DRESS =
            Pattern.compile("(?<open>\\()?\\h*+(?<sign>[-+])?\\h*+(?:" + CURRENCY + ")?\\h*+"
                    + "(?<innerSign>[-+(])?(?<digits>[\\d.,][\\d.,'\\h]*?)"
                    + "(?<exponent>[eE][-+]?\\d{1,3})?\\h*+(?<unit>%|" + CURRENCY + ")?\\h*+(?<close>[)-])?");
    private static final Pattern WITH_POINT = digits("\\.", ",");
    private static final Pattern WITH_COMMA = digits(",", ".");
    private static final int LONGEST = 64;

    private WrittenNumber() {}

    /** Groups are of three digits, or in India of two before the last. */
    private static Pattern digits(String decimalMark, String groupMark) {
        String mark = "[" + groupMark + "'\\h]";
        return Pattern.compile("(?=.*\\d)(\\d*|[1-9]\\d{0,2}(?:" + mark + "\\d{3})+|[1-9]\\d?(?:" + mark + "\\d{2})+"
                + mark + "\\d{3})(?:" + decimalMark + "(\\d*))?");
    }

    public static boolean isNumber(String written) {
        return plain(written, false).isPresent() || plain(written, true).isPresent();
    }

    /** The number in the plain form that {@link Numbers#parse} reads. Empty if it is none under this mark. */
    public static Optional<String> plain(String written, boolean decimalComma) {
        // Normalising would turn a footnote mark or a power, as in 10², into a digit.
        if (written.length() > LONGEST
                || written.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
            return Optional.empty();
        }
        Matcher dress = DRESS.matcher(Normalizer.normalize(written, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-')
                .replace('’', '\''));
        if (!dress.matches()) {
            return Optional.empty();
        }
        Matcher digits = (decimalComma ? WITH_COMMA : WITH_POINT).matcher(dress.group("digits"));
        String signs = Stream.of("open", "sign", "innerSign", "close")
                .map(dress::group)
                .filter(Objects::nonNull)
                .collect(Collectors.joining());
        if (!digits.matches() || !List.of("", "+", "-", "()").contains(signs)) {
            return Optional.empty();
        }
        String whole = digits.group(1).replaceAll("\\D", "");
        BigDecimal value = new BigDecimal("0" + whole + "." + Objects.toString(digits.group(2), "")
                + Objects.toString(dress.group("exponent"), ""));
        value = "%".equals(dress.group("unit")) ? value.movePointLeft(2) : value;
        return Optional.of((signs.equals("-") || signs.equals("()") ? value.negate() : value)
                .stripTrailingZeros()
                .toPlainString());
    }
}
