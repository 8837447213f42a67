package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.amsp.analysis.Results;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;
import org.apache.commons.lang3.StringUtils;

/** Figures and names as sentences need them. */
final class Words {
    /** Of the page's text, in the units of drawings. */
    static final double FULL_WIDTH = 760;

    static final int MOST_NAMES = 6;
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_TICK = 12;

    private Words() {}

    /** A difference of costs, or 0 where it is no more than their rounding. */
    static double significant(double difference, double cost) {
        return Math.abs(difference) <= 1e-9 * Math.max(1, Math.abs(cost)) ? 0 : difference;
    }

    /** Such as " (3.2%)". Empty where the whole is no positive amount. */
    static String shareOf(double part, double whole) {
        return whole > 0 ? " (" + finePercent(100 * part / whole) + ")" : "";
    }

    static String finePercent(double value) {
        if (value > 0 && value < 0.005) {
            return "under 0.01%";
        }
        return Math.abs(value) >= 1 || value == 0
                ? Figures.percent(value)
                : String.format(Locale.ROOT, "%.2f%%", value);
    }

    /** Rounded up, like every gap, but with no more digits than a reader can use. */
    static String gap(Answer answer) {
        return answer.gap() > 0 && answer.gap() < 1e-6 ? Figures.gap(1e-6) : Figures.gap(answer);
    }

    static String name(String name) {
        return StringUtils.abbreviate(name, LONGEST_NAME);
    }

    /** A stage's name where space is short. */
    static String tick(String name) {
        return StringUtils.abbreviate(name, LONGEST_TICK);
    }

    /** How many names of stages an axis of this width has room for. */
    static int stageTicks(Wording wording, double width) {
        int longest = wording.stageNames().names().stream()
                .mapToInt(name -> tick(name).length())
                .max()
                .orElse(2);
        return Math.max(1, (int) (width / (7 * longest + 10)));
    }

    /** Such as "a, b and c", cut short where there are many. */
    static String list(List<String> items) {
        List<String> shown = new ArrayList<>(
                items.stream().limit(MOST_NAMES).map(Words::name).toList());
        if (items.size() > MOST_NAMES) {
            shown.add(String.format(Locale.ROOT, "%,d more", items.size() - MOST_NAMES));
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    static String whereAll(Results results) {
        return results.fileName("commitments.csv") + " has every commitment.";
    }

    static int mostRevisions(Answer answer) {
        return answer.schedule().values().stream().mapToInt(List::size).max().orElse(0);
    }

    /** The decisions that have each set of revisions. Those without any come last. */
    static Map<List<Integer>, List<String>> byRevisions(Map<String, List<Integer>> schedule) {
        Map<List<Integer>, List<String>> groups = new LinkedHashMap<>();
        schedule.entrySet().stream()
                .sorted(Comparator.comparing(decision -> decision.getValue().isEmpty()))
                .forEach(decision -> groups.computeIfAbsent(decision.getValue(), added -> new ArrayList<>())
                        .add(decision.getKey()));
        return groups;
    }

    /** For a cell, such as "setup[A]: 2, 4; setup[B]: 3". */
    static String brief(Map<String, List<Integer>> schedule, Wording wording) {
        List<String> parts = schedule.entrySet().stream()
                .filter(decision -> !decision.getValue().isEmpty())
                .map(decision -> name(decision.getKey()) + ":\u00a0" + wording.joined(decision.getValue(), ", "))
                .toList();
        return parts.isEmpty()
                ? "no revisions"
                : String.join("; ", parts.subList(0, Math.min(parts.size(), MOST_NAMES)))
                        + (parts.size() > MOST_NAMES ? "; and " + (parts.size() - MOST_NAMES) + " more" : "");
    }

    /** When to revise what. */
    static String instructions(Map<String, List<Integer>> schedule, Wording wording) {
        List<String> sentences = new ArrayList<>();
        byRevisions(schedule)
                .forEach((stages, decisions) -> sentences.add(
                        stages.isEmpty()
                                ? "Keep to the first plan for " + list(decisions) + "."
                                : "Revise " + list(decisions) + " in " + wording.stages(stages) + "."));
        return String.join(" ", sentences.subList(0, Math.min(sentences.size(), MOST_NAMES)))
                + (sentences.size() > MOST_NAMES ? " The grid below has more." : "");
    }
}
