package org.amsp.domain.mathprog.internal;

import static org.amsp.common.Spelling.quote;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Node;
import org.amsp.mathprog.Value;

/** The periods of a model, and the stage of each. */
final class Periods {
    /** The stage of what is no period, and lies neither before nor after them. */
    static final int NO_STAGE = 0;

    private final Node root;
    private final Problems problems;
    private final List<Value> periods;
    private final Map<Value, Integer> ranks = new HashMap<>();
    private final int[] stages;

    /** Rows of the table that name no period. They may place a member such as 'opening'. */
    private final Set<String> others = new LinkedHashSet<>();

    private final Set<String> othersUsed = new HashSet<>();

    /** @param periods empty if the study names none */
    Periods(List<Value> periods, Node root, Problems problems) {
        this.root = root;
        this.problems = problems;
        this.periods = periods;
        periods.forEach(period -> ranks.put(period, ranks.size()));
        stages = new int[periods.size()];
        List<String> rows = root.members(MathProgTables.PERIOD);
        if (!periods.isEmpty() && rows.isEmpty()) {
            giveEachAStage();
        } else if (!periods.isEmpty()) {
            readTable(rows);
        } else if (!rows.isEmpty()) {
            problems.error(
                    locationOf(rows.get(0)),
                    "the study has a table of periods, but does not say which set they are of.",
                    "Add the setting \"stages\" to the table \"study\", such as stages,YEAR.");
        }
    }

    private void giveEachAStage() {
        int spare = root.stageCount() - periods.size();
        if (spare == 0 || spare == 1) {
            Arrays.setAll(stages, rank -> rank + 1 + spare);
        } else {
            problems.error(
                    root.location(MathProgTables.STAGES),
                    quote(root.text(MathProgTables.STAGES)) + " has " + Spelling.count(periods.size(), "period")
                            + ", and the tree " + Spelling.count(root.stageCount(), "stage") + ".",
                    "Give the tree one stage for each period, or one more. Or add a table \"periods\" (periods.csv)"
                            + " with the columns period and stage, which may put many periods in a stage.");
        }
    }

    private void readTable(List<String> rows) {
        Lookup<Value> lookup = Lookup.ofValues(periods);
        for (String row : rows) {
            double stage = root.value(MathProgTables.PERIOD_STAGE, row);
            if (stage > root.stageCount()) {
                problems.error(
                        locationOf(row),
                        "the tree has no stage " + Numbers.brief(stage) + ".",
                        "Write a stage from 1 to " + root.stageCount() + ".");
            }
            int rank = lookup.find(row).map(ranks::get).orElse(-1);
            if (rank < 0) {
                others.add(row);
            } else if (stages[rank] != NO_STAGE) {
                problems.error(locationOf(row), "the period " + quote(row) + " is repeated.", "Keep one of the rows.");
            } else {
                stages[rank] = (int) stage;
            }
        }
        List<String> missing = periods.stream()
                .filter(period -> stages[ranks.get(period)] == NO_STAGE)
                .map(Value::text)
                .toList();
        if (!missing.isEmpty()) {
            problems.error(
                    Location.of(locationOf(rows.get(0)).source()),
                    "the table gives no stage to the " + (missing.size() == 1 ? "period " : "periods ")
                            + Spelling.list(missing) + ".",
                    "Add a row for each period.");
            reportUnusedRows();
        } else {
            warnOfDisorder(rows.get(0));
        }
    }

    private void warnOfDisorder(String anyRow) {
        IntStream.range(1, stages.length)
                .filter(rank -> stages[rank] < stages[rank - 1])
                .findFirst()
                .ifPresent(rank -> problems.warning(
                        Location.of(locationOf(anyRow).source()),
                        "the period " + quote(periods.get(rank).text()) + " follows "
                                + quote(periods.get(rank - 1).text()) + " in the model, but has an earlier stage.",
                        "If the model's order is that of time, correct the stage."));
    }

    /** Call it once all members have their stages. */
    void reportUnusedRows() {
        others.stream()
                .filter(row -> !othersUsed.contains(row))
                .forEach(row -> problems.error(
                        locationOf(row).inColumn(MathProgTables.PERIOD.name()),
                        quote(row) + " is no period of " + quote(root.text(MathProgTables.STAGES)) + ".",
                        Lookup.ofValues(periods).suggest(row)));
    }

    private Location locationOf(String row) {
        return root.location(MathProgTables.PERIOD_STAGE, row);
    }

    boolean isEmpty() {
        return periods.isEmpty();
    }

    boolean hasAnyIn(int stage) {
        return IntStream.of(stages).anyMatch(each -> each == stage);
    }

    int stage(Value period) {
        int rank = ranks.getOrDefault(period, -1);
        if (rank >= 0) {
            return stages[rank];
        }
        if (!others.isEmpty() && others.contains(period.text())) {
            othersUsed.add(period.text());
            return (int) root.value(MathProgTables.PERIOD_STAGE, period.text());
        }
        double beyond = beyond(periods, period);
        return beyond < 0 ? 1 : beyond > 0 ? root.stageCount() : NO_STAGE;
    }

    /** How far a number lies before the first period, as a negative, or after the last; otherwise 0. */
    static double beyond(List<Value> periods, Value period) {
        double first = periods.get(0).number();
        double last = periods.get(periods.size() - 1).number();
        double direction = first > last ? -1 : 1;
        double before = direction * (period.number() - first);
        double after = direction * (period.number() - last);
        return before < 0 ? before : after > 0 ? after : 0;
    }

    /** From early to late. */
    Comparator<Value> order() {
        return Comparator.comparingInt(this::stage).thenComparingDouble(this::rank);
    }

    private double rank(Value period) {
        int rank = ranks.getOrDefault(period, -1);
        if (rank >= 0) {
            return rank;
        }
        double beyond = beyond(periods, period);
        return beyond > 0 ? periods.size() + beyond : beyond - 1;
    }
}
