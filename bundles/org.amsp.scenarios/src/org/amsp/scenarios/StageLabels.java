package org.amsp.scenarios;

import static org.amsp.common.Spelling.quote;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;

/** Puts the labels of stages in order: numbers by size, dates by time, and any others as they are listed. */
final class StageLabels {
    record Label(String text, Location where) {}

    private enum Kind {
        NUMBERS,
        DATES,
        WORDS
    }

    private static final Pattern COUNTED = Pattern.compile("(\\D*)(\\d{1,9})(\\D*)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}&&[^eE]]");
    private static final Pattern MIDNIGHT = Pattern.compile("[T ]00:00(:00(\\.0+)?)?(Z|\\+00:00)?$");

    private final List<Label> labels;
    private final Problems found;
    private final Kind kind;
    /** For each label, from 0. Two spellings of a stage have the same. */
    private final int[] stageOf;
    /** The first spelling of each stage. */
    private final List<Label> stages = new ArrayList<>();

    private List<LocalDateTime> times = List.of();

    /** @param labels all different, in the order in which they are listed */
    StageLabels(List<Label> labels, Problems found) {
        this.labels = labels;
        this.found = found;
        List<String> texts = labels.stream().map(Label::text).toList();
        List<Dates.Reading> readings = Dates.readings(texts);
        if (!readings.isEmpty()) {
            kind = Kind.DATES;
            List<LocalDateTime> chosen = choose(readings).times();
            stageOf = ranks(chosen, Comparator.naturalOrder());
            times = chosen.stream().distinct().sorted().toList();
        } else if (texts.stream().allMatch(StageLabels::isNumber) && !Dates.areDaysOfAYear(texts)) {
            kind = Kind.NUMBERS;
            stageOf = ranks(texts, Comparator.comparingDouble(text -> Numbers.parse(text) + 0.0));
        } else {
            kind = Kind.WORDS;
            refuseImpossibleDates(texts);
            Map<String, Integer> places = new HashMap<>();
            texts.forEach(text -> places.putIfAbsent(text.toLowerCase(Locale.ROOT), places.size()));
            stageOf = ranks(texts, Comparator.comparing(text -> places.getOrDefault(text.toLowerCase(Locale.ROOT), 0)));
        }
        IntStream.range(0, stageOf.length)
                .boxed()
                .sorted(Comparator.comparingInt(label -> stageOf[label]))
                .forEachOrdered(label -> {
                    if (stageOf[label] == stages.size()) {
                        stages.add(labels.get(label));
                    }
                });
    }

    /** Whether these texts should be read as a table's numbers are, with its decimal mark. */
    static boolean mayBeNumbers(List<String> texts) {
        List<String> filled = texts.stream().filter(text -> !text.isEmpty()).toList();
        return filled.stream().noneMatch(WORD.asPredicate())
                && Dates.readings(filled).isEmpty()
                && !Dates.areDaysOfAYear(filled);
    }

    /** Whether all are numbers, or dates, or months, or one word with a count, such as week 7. */
    static boolean lookAlike(List<String> texts) {
        return texts.stream().allMatch(StageLabels::isNumber)
                || texts.stream().allMatch(Dates::looksLikeOne)
                || !Dates.readings(texts).isEmpty()
                || counts(texts).isPresent();
    }

    private static boolean isNumber(String text) {
        return Double.isFinite(Numbers.parse(text));
    }

    private static <T> int[] ranks(List<T> keys, Comparator<T> order) {
        List<Integer> sorted = IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get, order))
                .toList();
        int[] ranks = new int[keys.size()];
        for (int i = 1; i < ranks.length; i++) {
            int step = order.compare(keys.get(sorted.get(i - 1)), keys.get(sorted.get(i))) == 0 ? 0 : 1;
            ranks[sorted.get(i)] = ranks[sorted.get(i - 1)] + step;
        }
        return ranks;
    }

    /** Where the readings differ in their order, points mean that the day is first; else the listing must decide. */
    private Dates.Reading choose(List<Dates.Reading> readings) {
        List<int[]> orders = readings.stream()
                .map(reading -> ranks(reading.times(), Comparator.naturalOrder()))
                .toList();
        OptionalInt differing = orders.stream()
                .mapToInt(order -> Arrays.mismatch(order, orders.get(0)))
                .filter(label -> label >= 0)
                .findFirst();
        if (differing.isEmpty()) {
            return readings.stream()
                    .filter(reading -> Dates.firstUnevenStep(reading.times()).isEmpty())
                    .findFirst()
                    .orElse(readings.get(0));
        }
        Label label = labels.get(differing.getAsInt());
        OptionalInt chosen = IntStream.range(0, readings.size())
                .filter(reading -> label.text().matches("\\d+\\. ?\\d+\\..*")
                        || Arrays.equals(
                                orders.get(reading),
                                IntStream.range(0, labels.size()).toArray()))
                .findFirst();
        String doubt = "day and month could be swapped in dates such as " + quote(label.text())
                + ", and the order of the stages depends on it";
        Dates.Reading reading = readings.get(chosen.orElse(0));
        if (chosen.isPresent()) {
            found.warning(
                    label.where(),
                    doubt + ". They are read with " + reading.name() + ".",
                    "To leave no doubt, write them as year-month-day, such as 2027-01-31.");
        } else {
            found.error(label.where(), doubt + ".", "Write them as year-month-day, such as 2027-01-31.");
        }
        return reading;
    }

    private void refuseImpossibleDates(List<String> texts) {
        if (!texts.stream().allMatch(Dates::looksLikeOne)) {
            return;
        }
        Label odd = labels.get(Dates.firstMisfit(texts));
        found.error(
                odd.where(),
                quote(odd.text()) + " is no date, if it is read as the others are.",
                "Write all dates in one way, best as year-month-day, such as 2027-01-31.");
    }

    int count() {
        return stages.size();
    }

    int stageOf(int label) {
        return stageOf[label];
    }

    Label label(int stage) {
        return stages.get(stage);
    }

    boolean areDates() {
        return kind == Kind.DATES;
    }

    boolean goAsListed() {
        return kind == Kind.WORDS;
    }

    private List<String> texts() {
        return stages.stream().map(Label::text).toList();
    }

    /** Of a stage that may be missing, out of place, or no stage at all. */
    void warnOfOddSteps(Location where) {
        List<String> texts = texts();
        if (kind == Kind.WORDS) {
            warnOfOddListing(texts, where);
            return;
        }
        double[] numbers = texts.stream().mapToDouble(Numbers::parse).toArray();
        OptionalInt uneven = kind == Kind.DATES
                ? Dates.firstUnevenStep(times)
                : IntStream.range(2, numbers.length)
                        .filter(i -> Math.abs((numbers[i] - numbers[i - 1]) / (numbers[1] - numbers[0]) - 1) > 1e-6)
                        .findFirst();
        uneven.ifPresent(i -> found.warning(
                where,
                "the stages go in uneven steps: " + Spelling.printable(Spelling.list(texts.subList(i - 2, i + 1)))
                        + ".",
                "They are taken as stages that follow each other. If one is missing, add it."));
    }

    private void warnOfOddListing(List<String> texts, Location where) {
        List<String> words = texts.stream()
                .filter(text -> !isNumber(text) && !Dates.looksLikeOne(text))
                .toList();
        String listing =
                "the stages go in the order in which they are listed: " + Spelling.printable(Spelling.list(texts));
        if (!words.isEmpty() && 2 * words.size() < texts.size()) {
            found.warning(
                    where,
                    quote(words.get(0)) + " is no number or date, as the others are, so " + listing + ".",
                    "If it is no stage, remove it.");
        }
        // Months and weeks may start anywhere in the year, so their count may fall once on the way round.
        counts(texts)
                .filter(counts -> IntStream.range(0, counts.length)
                                .filter(i -> counts[i] > counts[(i + 1) % counts.length])
                                .count()
                        > 1)
                .ifPresent(counts -> found.warning(
                        where, listing + ".", "If that is not their order in time, sort the rows or the columns."));
    }

    /** The numbers of months, or those in labels that differ in nothing else. */
    private static Optional<int[]> counts(List<String> texts) {
        if (texts.stream().allMatch(text -> Dates.month(text) > 0)) {
            return Optional.of(texts.stream().mapToInt(Dates::month).toArray());
        }
        List<Matcher> parts = texts.stream().map(COUNTED::matcher).toList();
        boolean alike = parts.stream().allMatch(Matcher::matches)
                && parts.stream()
                                .map(part -> part.group(1) + "#" + part.group(3))
                                .distinct()
                                .count()
                        == 1;
        return alike
                ? Optional.of(parts.stream()
                        .mapToInt(part -> Integer.parseInt(part.group(2)))
                        .toArray())
                : Optional.empty();
    }

    /** As the setting stage_names takes them: no name holds what separates names there. */
    Optional<String> names() {
        List<String> names = texts().stream()
                .map(text -> kind == Kind.NUMBERS ? Numbers.brief(Numbers.parse(text)) : text)
                .map(text -> MIDNIGHT.matcher(text).replaceFirst(""))
                .map(text -> text.replaceAll("(?:[,;\"\\s\\h\\p{Cc}]|\\.{2,})+", "-"))
                .toList();
        if (names.stream().distinct().count() < names.size()) {
            return Optional.empty();
        }
        boolean isRange = kind == Kind.NUMBERS
                && names.stream().allMatch(name -> name.matches("\\d{1,9}"))
                && Integer.parseInt(names.get(names.size() - 1)) - Integer.parseInt(names.get(0)) == names.size() - 1;
        if (!isRange) {
            return Optional.of(String.join(" ", names));
        }
        return names.get(0).equals("1")
                ? Optional.empty()
                : Optional.of(names.get(0) + ".." + names.get(names.size() - 1));
    }
}
