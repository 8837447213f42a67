package org.amsp.report.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.amsp.engine.Wording;
import org.amsp.view.Palette;
import org.amsp.view.ScheduleGrid;

/** Decisions by stages: a schedule, or how often each revision was chosen. */
final class GridSection {
    private static final int MOST_DECISIONS = 60;
    private static final int MOST_STAGES = 24;

    private GridSection() {}

    static Fields of(ScheduleGrid grid, Wording wording) {
        List<Integer> revised =
                grid.schedule().values().stream().flatMap(List::stream).toList();
        return fields(grid.decisions(), grid.stageCount(), revised, wording, (decision, stage) -> {
            ScheduleGrid.Mark mark = grid.mark(decision, stage);
            return Fields.of("kind", mark.name().toLowerCase(Locale.ROOT))
                    .and("shade", "")
                    .and(
                            "text",
                            switch (mark) {
                                case DECIDED -> grid.stageCount() > 12 ? "P" : "plan";
                                case REVISED -> grid.stageCount() > 12 ? "R" : "revise";
                                case HELD -> "";
                            });
        });
    }

    /** @param votes for each decision and stage from 1, the trees on which it is revised then */
    static Fields ofVotes(Map<String, List<Integer>> votes, int stageCount, int trees, Wording wording) {
        List<Integer> revised = IntStream.rangeClosed(1, stageCount)
                .filter(stage -> votes.values().stream().anyMatch(counts -> counts.get(stage - 1) > 0))
                .boxed()
                .toList();
        return fields(List.copyOf(votes.keySet()), stageCount, revised, wording, (decision, stage) -> {
            double share = votes.get(decision).get(stage - 1) / (double) trees;
            return Fields.of("kind", share > 0.7 ? "vote most" : "vote")
                    .and(
                            "shade",
                            Palette.BLUE
                                    .tint(share > 0.7 ? 0.5 * (1 - share) : 0.96 - 0.8 * share)
                                    .hex())
                    .and("text", share == 0 ? "" : Math.round(100 * share) + "%");
        });
    }

    private static Fields fields(
            List<String> decisions,
            int stageCount,
            List<Integer> revised,
            Wording wording,
            BiFunction<String, Integer, Fields> cell) {
        List<Integer> wanted = IntStream.rangeClosed(1, stageCount)
                .filter(stage -> stageCount <= MOST_STAGES || stage == 1 || revised.contains(stage))
                .boxed()
                .toList();
        List<Integer> stages = wanted.stream().limit(MOST_STAGES).toList();
        List<Fields> rows = decisions.stream()
                .limit(MOST_DECISIONS)
                .map(decision -> Fields.of("decision", Words.name(decision))
                        .and(
                                "marks",
                                stages.stream()
                                        .map(stage -> cell.apply(decision, stage))
                                        .toList()))
                .toList();
        String note = (stageCount > MOST_STAGES ? "Stages without a revision are left out. " : "")
                + (wanted.size() > MOST_STAGES
                        ? "So are those after " + wording.stage(stages.get(MOST_STAGES - 1)) + ". "
                        : "")
                + (decisions.size() > MOST_DECISIONS
                        ? "These are the first " + MOST_DECISIONS + " of " + decisions.size() + " decisions."
                        : "");
        return Fields.of("stages", stages.stream().map(wording::stageName).toList())
                .and("lines", rows)
                .and("note", note.strip());
    }
}
