package org.amsp.scenarios;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads dates as people and spreadsheets write them. A date has a year: "Jan" alone is none. */
final class Dates {
    /** @param name completes "They are read with" */
    record Reading(String name, List<LocalDateTime> times) {}

    /** @param fields the meaning of each group: year, month, day, quarter or week */
    private record Form(Pattern pattern, String fields) {
        /** In the shorthand, Y is a year, y one that may have two digits, N a number, M a month's name, _ a mark. */
        static Form of(String shorthand, String fields) {
            return new Form(
                    Pattern.compile(shorthand
                            .replace("Y", "((?:1[89]|2[01])\\d\\d)")
                            .replace("y", "(\\d{4}|\\d\\d)")
                            .replace("N", "(\\d\\d?)")
                            .replace("M", "(\\p{L}{3,})")
                            .replace("_", "[-/.,' ]{1,2}")),
                    fields);
        }
    }

    /** @param isGuess whether its forms may mean something else, so that it counts only if it gives even steps */
    private record Custom(String name, List<Form> forms, boolean isGuess) {}

    private static final List<Form> CLEAR = List.of(
            Form.of("Y_N_N\\.?", "ymd"),
            Form.of("Y(\\d\\d)(\\d\\d)", "ymd"),
            Form.of("Y(?:[-/ ]|[- ]?m)N", "ym"),
            Form.of("N_Y", "my"),
            Form.of("M(?:_)?Y", "my"),
            Form.of("Y(?:_)?M", "ym"),
            Form.of("Y_M_N", "ymd"),
            Form.of("N(?:st|nd|rd|th)?(?:_)?M(?:_)?y", "dmy"),
            Form.of("M_N(?:st|nd|rd|th)?_y", "mdy"),
            Form.of("Y(?:_)?q(\\d)", "yq"),
            Form.of("q(\\d)_y", "qy"),
            Form.of("Y(?:_)?wN", "yw"),
            Form.of("wN_Y", "wy"));
    private static final List<Custom> CUSTOMS = List.of(
            new Custom("the day first", with(Form.of("N_N_y", "dmy")), false),
            new Custom("the month first", with(Form.of("N_N_y", "mdy")), false),
            new Custom("the year first", List.of(Form.of("(\\d\\d)-N-N", "ymd")), true),
            new Custom("the month last", List.of(Form.of("Y(\\d\\d)", "ym"), Form.of("Y\\.N", "ym")), true),
            new Custom("the year last", List.of(Form.of("M_(?!01)(\\d\\d)", "my")), true));

    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? +)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)? ?([ap]m)? ?(?:z|utc|([-+]\\d\\d(?::?\\d\\d)?))?$");
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +");
    private static final Pattern DAY_AND_MONTH = Pattern.compile("(0[1-9]|[12]\\d|3[01])\\.(0[1-9]|1[0-2])");
    private static final Map<String, Integer> MONTHS = monthNames();
    /** Years of two digits from here on are in the 1900s, as in POSIX. */
    private static final int FIRST_OLD_YEAR = 69;

    private Dates() {}

    private static List<Form> with(Form form) {
        return Stream.concat(CLEAR.stream(), Stream.of(form)).toList();
    }

    private static Map<String, Integer> monthNames() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3, "mär", 3));
        for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    months.putIfAbsent(
                            plain(month.getDisplayName(style, Locale.forLanguageTag(language))), month.getValue());
                }
            }
        }
        return Map.copyOf(months);
    }

    private static String plain(String month) {
        return month.toLowerCase(Locale.ROOT).replace(".", "");
    }

    /** From 1; 0 if this is not the name of a month. */
    static int month(String name) {
        return MONTHS.getOrDefault(plain(name), 0);
    }

    /** Each way in which all the texts are dates, with the day first before the month first. */
    static List<Reading> readings(List<String> texts) {
        List<Reading> readings = new ArrayList<>();
        for (Custom custom : CUSTOMS) {
            List<LocalDateTime> times = readWhilePossible(texts, custom);
            if (times.size() == texts.size()
                    && (!custom.isGuess() || firstUnevenStep(times).isEmpty())) {
                readings.add(new Reading(custom.name(), times));
            }
        }
        return readings;
    }

    /** Whether texts such as 25.01 and 01.02 are days and months, listed as in a calendar, rather than numbers. */
    static boolean areDaysOfAYear(List<String> texts) {
        if (!texts.stream().allMatch(DAY_AND_MONTH.asMatchPredicate())
                || texts.stream().noneMatch(text -> text.startsWith("0"))) {
            return false;
        }
        List<String> keys = texts.stream()
                .map(text -> text.substring(3) + text.substring(0, 2))
                .toList();
        // They may start anywhere in the year, so they fall once on the way round.
        return IntStream.range(0, keys.size())
                                .filter(i -> keys.get(i).compareTo(keys.get((i + 1) % keys.size())) > 0)
                                .count()
                        == 1
                && texts.stream().map(text -> text.substring(3)).distinct().count() > 1;
    }

    /** Of texts that have no reading: where the one that gets furthest fails. */
    static int firstMisfit(List<String> texts) {
        return CUSTOMS.stream()
                .filter(custom -> !custom.isGuess())
                .mapToInt(custom -> readWhilePossible(texts, custom).size())
                .max()
                .orElse(0);
    }

    /** Whether it is a date, or is written as one that does not exist, such as 2027-02-30. */
    static boolean looksLikeOne(String text) {
        return TIME.matcher(tidy(text))
                        .replaceFirst("")
                        .matches("\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2\\d{4}")
                || CUSTOMS.stream()
                        .anyMatch(custom ->
                                !custom.isGuess() && read(text, custom).isPresent());
    }

    /** The place, among the different times in their order, of the first that comes after a step unlike the first. */
    static OptionalInt firstUnevenStep(List<LocalDateTime> times) {
        List<LocalDateTime> sorted = times.stream().distinct().sorted().toList();
        int inMonths = firstChange(
                sorted.size(),
                i -> ChronoUnit.MONTHS.between(
                        sorted.get(i - 1).toLocalDate().withDayOfMonth(1),
                        sorted.get(i).toLocalDate().withDayOfMonth(1)));
        int inDays = firstChange(
                sorted.size(),
                i -> ChronoUnit.DAYS.between(
                        sorted.get(i - 1).toLocalDate(), sorted.get(i).toLocalDate()));
        int inSeconds = firstChange(
                sorted.size(),
                i -> Duration.between(sorted.get(i - 1), sorted.get(i)).toSeconds());
        int first = Math.max(inMonths, Math.max(inDays, inSeconds));
        return first < sorted.size() ? OptionalInt.of(first) : OptionalInt.empty();
    }

    private static int firstChange(int count, IntToLongFunction stepTo) {
        return IntStream.range(2, count)
                .filter(i -> stepTo.applyAsLong(i) == 0 || stepTo.applyAsLong(i) != stepTo.applyAsLong(1))
                .findFirst()
                .orElse(count);
    }

    private static List<LocalDateTime> readWhilePossible(List<String> texts, Custom custom) {
        return texts.stream()
                .map(text -> read(text, custom))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    private static String tidy(String text) {
        return WEEKDAY.matcher(text.toLowerCase(Locale.ROOT).replaceAll("\\h+", " "))
                .replaceFirst("");
    }

    private static Optional<LocalDateTime> read(String text, Custom custom) {
        String tidy = tidy(text);
        Matcher time = TIME.matcher(tidy);
        boolean hasTime = time.find();
        for (Form form : custom.forms()) {
            Matcher date = form.pattern().matcher(hasTime ? tidy.substring(0, time.start()) : tidy);
            if (date.matches()) {
                try {
                    LocalDate day = day(date, form.fields());
                    return Optional.of(hasTime ? at(day, time) : day.atStartOfDay());
                } catch (DateTimeException noSuchDate) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private static LocalDate day(Matcher date, String fields) {
        int year = field(date, fields, 'y');
        if (date.group(fields.indexOf('y') + 1).length() == 2) {
            year += year < FIRST_OLD_YEAR ? 2000 : 1900;
        }
        if (fields.contains("w")) {
            // The 4th of January is always in week 1.
            return LocalDate.of(year, 1, 4)
                    .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, field(date, fields, 'w'))
                    .with(DayOfWeek.MONDAY);
        }
        int month = fields.contains("q") ? 3 * field(date, fields, 'q') - 2 : field(date, fields, 'm');
        return LocalDate.of(year, month, fields.contains("d") ? field(date, fields, 'd') : 1);
    }

    private static int field(Matcher date, String fields, char field) {
        String text = date.group(fields.indexOf(field) + 1);
        return Character.isDigit(text.charAt(0)) ? Integer.parseInt(text) : month(text);
    }

    /** In universal time, if it has an offset. */
    private static LocalDateTime at(LocalDate day, Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        String half = Objects.toString(time.group(4), "");
        LocalTime clock = LocalTime.of(
                half.isEmpty() ? hour : hour % 12 + (half.equals("pm") ? 12 : 0),
                Integer.parseInt(time.group(2)),
                Integer.parseInt(Objects.toString(time.group(3), "0")));
        return day.atTime(clock)
                .minusSeconds(
                        ZoneOffset.of(Objects.toString(time.group(5), "Z")).getTotalSeconds());
    }
}
