package org.amsp.mathprog.internal.eval;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.amsp.common.BadInputException;
import org.amsp.common.Spelling;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Position;

/** {@code time2str} and {@code str2time}: seconds since 1970 in UTC, and formats in the style of C's. */
final class Times {
    private static final long EARLIEST = LocalDateTime.of(1, 1, 1, 0, 0).toEpochSecond(ZoneOffset.UTC);
    private static final long LATEST =
            LocalDateTime.of(4000, 12, 31, 23, 59, 59).toEpochSecond(ZoneOffset.UTC);
    private static final Pattern TWO_DIGITS = Pattern.compile(" *(\\d{1,2})");
    private static final Pattern YEAR = Pattern.compile(" *(\\d{1,4})");
    private static final Pattern WORD = Pattern.compile(" *([a-zA-Z]{3,9})");
    private static final Pattern ZONE = Pattern.compile(" *(Z|[+-]\\d\\d:?\\d\\d)");
    private static final Pattern SPACES = Pattern.compile("( *)");

    private final String text;
    private final Position at;
    private final Map<Character, Integer> fields = new HashMap<>();
    private int read;

    private Times(String text, Position at) {
        this.text = text;
        this.at = at;
    }

    static String format(double seconds, String format, Position at) {
        if (seconds < EARLIEST || seconds > LATEST) {
            throw at.error(
                    Value.of(seconds) + " is no time in the years 1 to 4000.", "Give the seconds since 1970 began.");
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < format.length(); i++) {
            text.append(format.charAt(i) == '%' ? field(time, specifier(format, ++i), at) : format.charAt(i));
        }
        return text.toString();
    }

    private static char specifier(String format, int index) {
        return index < format.length() ? format.charAt(index) : ' ';
    }

    private static String field(LocalDateTime time, char specifier, Position at) {
        int weekday = time.getDayOfWeek().getValue();
        return switch (specifier) {
            case '%' -> "%";
            case 'C' -> twoDigits(time.getYear() / 100);
            case 'g' -> twoDigits(time.get(IsoFields.WEEK_BASED_YEAR) % 100);
            case 'G' -> String.format(Locale.ROOT, "%04d", time.get(IsoFields.WEEK_BASED_YEAR));
            case 'P' -> time.getHour() < 12 ? "am" : "pm";
            case 'u' -> Integer.toString(weekday);
            case 'w' -> Integer.toString(weekday % 7);
            case 'U' -> twoDigits((time.getDayOfYear() + 6 - weekday % 7) / 7);
            case 'V' -> twoDigits(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case 'W' -> twoDigits((time.getDayOfYear() + 7 - weekday) / 7);
            default ->
                DateTimeFormatter.ofPattern(pattern(specifier, at), Locale.US).format(time);
        };
    }

    private static String pattern(char specifier, Position at) {
        return switch (specifier) {
            case 'a' -> "EEE";
            case 'A' -> "EEEE";
            case 'b', 'h' -> "MMM";
            case 'B' -> "MMMM";
            case 'd' -> "dd";
            case 'D' -> "MM/dd/uu";
            case 'e' -> "ppd";
            case 'F' -> "uuuu-MM-dd";
            case 'H' -> "HH";
            case 'I' -> "hh";
            case 'j' -> "DDD";
            case 'k' -> "ppH";
            case 'l' -> "pph";
            case 'm' -> "MM";
            case 'M' -> "mm";
            case 'p' -> "a";
            case 'R' -> "HH:mm";
            case 'S' -> "ss";
            case 'T' -> "HH:mm:ss";
            case 'y' -> "uu";
            case 'Y' -> "uuuu";
            default -> throw unknown(specifier, at);
        };
    }

    private static String twoDigits(int number) {
        return String.format(Locale.ROOT, "%02d", number);
    }

    private static BadInputException unknown(char specifier, Position at) {
        return at.error(
                "this function has no format " + Spelling.quote("%" + specifier) + ".",
                "Use such as %Y, %m, %d, %H, %M and %S.");
    }

    static double parse(String text, String format, Position at) {
        try {
            return new Times(text, at).parse(format);
        } catch (DateTimeException e) {
            throw at.error(
                    Spelling.quote(text) + " is no time in the format " + Spelling.quote(format) + ".",
                    "Correct one of the two.");
        }
    }

    private double parse(String format) {
        for (int i = 0; i < format.length(); i++) {
            if (format.charAt(i) == '%') {
                readField(specifier(format, ++i));
            } else if (format.charAt(i) != ' ') {
                literal(format.charAt(i));
            }
        }
        int day = fields.getOrDefault('d', 1);
        // Second 60 is a leap second.
        long seconds = LocalDate.of(fields.getOrDefault('Y', 1970), fields.getOrDefault('m', 1), day)
                .atTime(fields.getOrDefault('H', 0), fields.getOrDefault('M', 0))
                .toEpochSecond(ZoneOffset.ofTotalSeconds(fields.getOrDefault('z', 0)));
        return seconds + fields.getOrDefault('S', 0);
    }

    private void readField(char specifier) {
        switch (specifier) {
            case '%' -> literal('%');
            case 'd', 'm', 'H', 'M', 'S' -> fields.put(specifier, Integer.parseInt(next(TWO_DIGITS)));
            case 'Y' -> fields.put('Y', Integer.parseInt(next(YEAR)));
            case 'y' -> fields.put('Y', (Integer.parseInt(next(TWO_DIGITS)) + 31) % 100 + 1969);
            case 'z' -> fields.put('z', ZoneOffset.of(next(ZONE)).getTotalSeconds());
            case 'b', 'h' -> fields.put('m', month(next(WORD).toUpperCase(Locale.ROOT)));
            default -> throw unknown(specifier, at);
        }
    }

    private static int month(String start) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(start)) {
                return month.getValue();
            }
        }
        throw new DateTimeException(start);
    }

    private void literal(char wanted) {
        next(SPACES);
        if (read == text.length() || text.charAt(read++) != wanted) {
            throw new DateTimeException(text);
        }
    }

    private String next(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(read, text.length());
        if (!matcher.lookingAt()) {
            throw new DateTimeException(text);
        }
        read = matcher.end();
        return matcher.group(1);
    }
}
