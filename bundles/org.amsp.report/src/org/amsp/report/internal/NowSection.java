package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.amsp.analysis.Plan;
import org.amsp.analysis.Results;
import org.amsp.common.Spelling;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;

/** The commitments made now, as the table that a report opens with. */
final class NowSection {
    private static final int MOST_LINES = 12;
    private static final int MOST_STAGES = 9;

    private NowSection() {}

    /** Empty where nothing is committed at the root. */
    static Optional<Fields> of(Results results, Plan plan) {
        Wording wording = results.wording();
        List<Plan.Line> all = plan.linesNow();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<Plan.Line> shown = all.size() <= MOST_LINES
                ? all
                : all.stream()
                        .sorted(Comparator.comparing(Plan.Line::isZero))
                        .limit(MOST_LINES)
                        .toList();
        List<Integer> stages = shown.stream()
                .flatMap(line -> line.values().keySet().stream())
                .distinct()
                .sorted()
                .limit(MOST_STAGES)
                .toList();
        List<String> header = new ArrayList<>(List.of(""));
        stages.forEach(stage -> header.add(wording.stage(stage)));
        header.add(plan.stageNow() == 1 ? "First revision" : "Next revision");
        List<Fields> rows = new ArrayList<>();
        for (Plan.Line line : shown) {
            List<String> cells = new ArrayList<>(
                    List.of(Words.name(line.name()) + (line.unit().isEmpty() ? "" : " (" + line.unit() + ")")));
            stages.forEach(stage -> cells.add(
                    line.values().containsKey(stage)
                            ? Figures.amount(line.values().get(stage))
                            : ""));
            cells.add(results.answer().schedule().getOrDefault(line.decision(), List.of()).stream()
                    .filter(stage -> stage > plan.stageNow())
                    .findFirst()
                    .map(wording::stage)
                    .orElse("never"));
            rows.add(Tables.row("lr", false, cells));
        }
        long left = all.stream().mapToLong(line -> line.values().size()).sum()
                - shown.stream()
                        .flatMap(line -> line.values().keySet().stream())
                        .filter(stages::contains)
                        .count();
        return Optional.of(Fields.of("table", Tables.of("lr", header, rows))
                .and(
                        "note",
                        left == 0
                                ? ""
                                : "Not shown: " + Spelling.count(left, "further value") + ". "
                                        + Words.whereAll(results)));
    }
}
