package org.amsp.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.Information;
import org.amsp.analysis.Results;
import org.amsp.common.Spelling;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Exposure;
import org.amsp.engine.Figures;
import org.amsp.engine.Risk;
import org.amsp.engine.Status;
import org.amsp.engine.Vams;
import org.amsp.engine.Wording;
import org.amsp.model.tree.Tree;

/** An answer on one screen, in the planner's words. */
final class AnswerText {
    private static final int MOST_STAGES_IN_GRID = 16;
    private static final int WIDEST_GRID = 64;

    private AnswerText() {}

    static String heading(CommittedStudy study) {
        Tree tree = study.program().tree();
        return study.name() + ": " + Spelling.count(tree.nodeCount(), "node") + ", "
                + Spelling.count(tree.stageCount(), "stage") + ", "
                + Spelling.count(study.decisionNames().size(), "decision");
    }

    /** For an answer that has a policy. */
    static List<String> lines(Results results) {
        CommittedStudy study = results.study();
        Answer answer = results.answer();
        List<String> lines = new ArrayList<>(List.of(heading(results.wholeStudy()), ""));
        results.replan().ifPresent(replan -> lines.add(1, replan.sentence(results.wording())));
        PlanText plan = new PlanText(results);
        lines.addAll(plan.commitments());
        if (!answer.schedule().isEmpty()) {
            lines.add("When to revise (R marks a revision)");
            lines.addAll(grid(answer, study.program().tree().stageCount()));
        }
        lines.addAll(plan.now());
        lines.addAll(plan.later());
        lines.add(answer.risk().title(answer.sense()));
        lines.addAll(results.information().map(found -> ladder(found, answer)).orElseGet(() -> costs(answer)));
        lines.add("");
        if (!answer.risk().isNeutral()) {
            lines.add(answer.risk().meaning(answer.sense()));
            Exposure exposure = answer.exposure().orElseThrow();
            lines.add("The mean is " + answer.wording().cost(answer.sense().signed(exposure.mean())) + ", and CVaR "
                    + answer.wording().cost(answer.sense().signed(exposure.cvar())) + ".");
            results.neutral().ifPresent(neutral -> lines.addAll(neutral.sentences()));
        }
        results.information().ifPresent(found -> lines.addAll(found.sentences(answer)));
        answer.vams().ifPresent(vams -> lines.add(sentence(vams)));
        lines.addAll(remarks(answer));
        if (answer.status() == Status.OPTIMAL) {
            lines.add("Optimal, " + proof(answer));
        }
        lines.add("Solved by " + answer.method() + " in " + Figures.seconds(answer.seconds()) + ", and checked."
                + answer.confirmedBy()
                        .map(solver -> " Confirmed by " + solver + ".")
                        .orElse(""));
        return lines;
    }

    /** What the user must hear even where the answer goes to a script. */
    static List<String> remarks(Answer answer) {
        List<String> lines = new ArrayList<>();
        if (!answer.whyNoVams().isEmpty()) {
            lines.add("VAMS is undefined: " + answer.whyNoVams() + ".");
        }
        switch (answer.status()) {
            case OPTIMAL -> {}
            case FEASIBLE ->
                lines.add((answer.whyUnproven().isEmpty() ? "The best policy so far, " : "The best policy found, ")
                        + proof(answer));
            case INFEASIBLE ->
                lines.add("The study is infeasible: no policy keeps all rows, bounds and commitment"
                        + " rules. Look at capacities and demands, and at any rule that limits revisions.");
            case UNBOUNDED ->
                lines.add("The study is unbounded: there are policies of any "
                        + answer.sense().choose("low cost", "high profit") + ". Look for "
                        + Figures.causeOfUnbounded(answer.sense()) + ".");
            case UNKNOWN ->
                lines.add(
                        answer.whyUnproven().isEmpty()
                                ? "Stopped after " + Figures.seconds(answer.seconds())
                                        + " with no policy. Allow more time."
                                : "No policy was found.");
        }
        if (!answer.whyUnproven().isEmpty()) {
            lines.add(answer.whyUnproven());
        }
        return lines;
    }

    /** For a table of solves, of which one speaks for all, unless some were stopped. */
    static List<String> remarks(List<Answer> answers, List<String> ofTypical) {
        Answer typical = answers.get(0);
        List<Answer> open = answers.stream()
                .filter(answer -> answer.status() == Status.FEASIBLE || answer.status() == Status.UNKNOWN)
                .toList();
        List<String> lines = new ArrayList<>(warnings(answers));
        if (open.isEmpty()) {
            lines.addAll(ofTypical);
        } else {
            lines.add(open.size() + " of " + Spelling.count(answers.size(), "solve")
                    + " stopped short of the gap, so " + typical.sense().noun() + "s and their order may still change. "
                    + open.stream()
                            .map(answer -> answer.whyUnproven().isEmpty() ? "Allow more time." : answer.whyUnproven())
                            .distinct()
                            .collect(Collectors.joining(" ")));
        }
        if (answers.stream().allMatch(answer -> answer.confirmedBy().isPresent())) {
            lines.add("Confirmed by " + typical.confirmedBy().orElseThrow() + ".");
        }
        return lines;
    }

    /** For standard error, each once. */
    static List<String> warnings(List<Answer> answers) {
        return answers.stream()
                .flatMap(answer -> answer.warnings().stream())
                .distinct()
                .map(AnswerText::warning)
                .toList();
    }

    static String warning(String sentence) {
        return "warning: " + sentence;
    }

    /** Cost, VAMS and gap, for a row of a table. */
    static List<String> figures(Answer answer) {
        if (answer.policy().isEmpty()) {
            return List.of(
                    answer.status() == Status.UNKNOWN
                            ? "stopped"
                            : answer.status().word(),
                    "",
                    "");
        }
        return List.of(
                answer.wording().cost(answer.modelObjective()),
                answer.vams().map(vams -> Figures.percent(vams.value())).orElse(""),
                Figures.gap(answer));
    }

    /** Each decision's revisions, for a row of a table. */
    static Stream<String> cells(Map<String, List<Integer>> schedule, Wording wording) {
        return schedule.values().stream().map(stages -> stages.isEmpty() ? "-" : wording.joined(stages, ","));
    }

    private static String proof(Answer answer) {
        return Double.isFinite(answer.bound())
                ? "with a proven gap of " + Figures.gap(answer) + ": "
                        + answer.wording().claim(answer.bound(), answer.sense()) + "."
                : "with no bound proven yet.";
    }

    private static String sentence(Vams vams) {
        String low = Figures.percent(vams.low());
        String high = Figures.percent(vams.high());
        return "This keeps " + Figures.percent(vams.value()) + " of the value of full flexibility (VAMS"
                + (low.equals(high) ? "" : ", " + low + " to " + high) + ").";
    }

    static List<String> grid(Answer answer, int stageCount) {
        Wording wording = answer.wording();
        boolean fits = stageCount <= MOST_STAGES_IN_GRID
                && IntStream.rangeClosed(1, stageCount)
                                .map(stage -> wording.stageName(stage).length() + 2)
                                .sum()
                        <= WIDEST_GRID;
        TextTable table = new TextTable(fits ? "lr" : "l");
        if (fits) {
            table.row(Stream.concat(
                            Stream.of("stage"),
                            IntStream.rangeClosed(1, stageCount).mapToObj(wording::stageName))
                    .toList());
        }
        answer.schedule().forEach((decision, stages) -> {
            Stream<String> cells = fits
                    ? IntStream.rangeClosed(1, stageCount).mapToObj(stage -> stages.contains(stage) ? "R" : ".")
                    : Stream.of(stages.isEmpty() ? "never" : "R in " + wording.listed(stages));
            table.row(Stream.concat(Stream.of(decision), cells).toList());
        });
        return table.lines();
    }

    private static List<String> ladder(Information information, Answer answer) {
        TextTable table = new TextTable("lr");
        information.ladder().forEach(rung -> table.row(rung.name().toLowerCase(Locale.ROOT), rung.figure(answer)));
        return table.lines();
    }

    /** Over a table of solves, what its figures are if they are not means. */
    static List<String> heading(CommittedStudy study, Risk risk) {
        return risk.isNeutral()
                ? List.of(heading(study), "")
                : List.of(heading(study), risk.meaning(study.program().sense()), "");
    }

    private static List<String> costs(Answer answer) {
        TextTable table = new TextTable("lr");
        answer.vams()
                .ifPresent(vams -> table.row(
                        "two-stage (never revise)",
                        answer.wording().cost(answer.sense().signed(vams.twoStage()))));
        table.row("this schedule", answer.wording().cost(answer.modelObjective()));
        answer.vams()
                .ifPresent(vams -> table.row(
                        "multistage (always revise)",
                        answer.wording().cost(answer.sense().signed(vams.multistage()))));
        return table.lines();
    }
}
