package org.amsp.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;
import org.amsp.engine.Sweep;
import org.amsp.engine.Wording;
import org.amsp.view.SweepCurve;

/** What revisions are worth: the curve, and its figures as a table. */
final class ValueSection {
    private static final int MOST_ROWS = 60;

    private ValueSection() {}

    /** The three points that one solve gives. Empty without VAMS. */
    static Optional<Fields> ofSolve(Answer answer, int stageCount) {
        Sense sense = answer.sense();
        Wording wording = answer.wording();
        return answer.vams().map(vams -> {
            List<CurveChart.Mark> marks = List.of(
                    new CurveChart.Mark(0, 0, 0, 0, false),
                    new CurveChart.Mark(Words.mostRevisions(answer), vams.value(), vams.low(), vams.high(), true),
                    new CurveChart.Mark(stageCount - 1, 100, 100, 100, false));
            List<Fields> rows = List.of(
                    row(false, "Never revise (two-stage)", wording.cost(sense.signed(vams.twoStage())), 0),
                    row(true, "This schedule", wording.cost(answer.modelObjective()), vams.value()),
                    row(
                            false,
                            "Revise in every stage (multistage)",
                            wording.cost(sense.signed(vams.multistage())),
                            100));
            return Fields.of(
                            "lead",
                            meaning(sense) + " The curve shows the share of it that is kept"
                                    + " (VAMS). Limits along a dotted"
                                    + " line were not solved: amsp sweep solves them all.")
                    .and("drawing", CurveChart.ofValue(marks, Words.FULL_WIDTH))
                    .and("table", Tables.of("lrr", List.of("Plan", answer.risk().title(sense), "Value kept"), rows));
        });
    }

    private static String meaning(Sense sense) {
        return "The value of full flexibility is what revising in every stage " + sense.choose("saves", "gains")
                + " over never revising.";
    }

    private static Fields row(boolean chosen, String plan, String cost, double value) {
        return Tables.row("lrr", chosen, List.of(plan, cost, Figures.percent(value)));
    }

    /** @param chosen a limit with a policy */
    static Fields ofSweep(Sweep sweep, int chosen) {
        SweepCurve curve = SweepCurve.of(sweep);
        Answer shown = sweep.answers().get(chosen);
        Sense sense = shown.sense();
        boolean percent = curve.hasValue();
        List<CurveChart.Mark> marks = curve.points().stream()
                .map(step -> step.vams()
                        .filter(vams -> percent)
                        .map(vams -> new CurveChart.Mark(
                                step.revisions(), vams.value(), vams.low(), vams.high(), step.revisions() == chosen))
                        .orElse(new CurveChart.Mark(
                                step.revisions(),
                                sense.signed(step.cost()),
                                Math.min(sense.signed(step.bound()), sense.signed(step.cost())),
                                Math.max(sense.signed(step.bound()), sense.signed(step.cost())),
                                step.revisions() == chosen)))
                .toList();
        List<Fields> rows = IntStream.range(0, sweep.answers().size())
                .filter(limit -> limit < MOST_ROWS || limit == chosen)
                .mapToObj(limit -> Tables.row("rrrrrl", limit == chosen, cells(sweep, limit)))
                .toList();
        return Fields.of(
                        "lead",
                        percent
                                ? meaning(sense) + " The curve shows the share of it that each limit keeps (VAMS)."
                                : "The curve shows the " + shown.risk().noun(sense) + " under each limit.")
                .and(
                        "drawing",
                        percent
                                ? CurveChart.ofValue(marks, Words.FULL_WIDTH)
                                : CurveChart.ofObjective(marks, shown, Words.FULL_WIDTH))
                .and(
                        "table",
                        Tables.of(
                                "rrrrrl",
                                List.of(
                                        "Limit",
                                        shown.risk().title(sense),
                                        sense.choose("Saves", "Gains") + " a further",
                                        "Value kept",
                                        "Gap",
                                        "Stages revised"),
                                rows));
    }

    private static List<String> cells(Sweep sweep, int limit) {
        Answer answer = sweep.answers().get(limit);
        if (!Double.isFinite(answer.objective())) {
            return List.of(Integer.toString(limit), answer.status().word(), "", "", "", "");
        }
        double saving = limit == 0 ? Double.NaN : sweep.answers().get(limit - 1).objective() - answer.objective();
        return List.of(
                Integer.toString(limit),
                answer.wording().cost(answer.modelObjective()),
                Double.isFinite(saving)
                        ? answer.wording().difference(Words.significant(saving, answer.objective()), answer.objective())
                        : "",
                answer.vams().map(vams -> Figures.percent(vams.value())).orElse(""),
                Words.gap(answer),
                Words.brief(answer.schedule(), answer.wording()));
    }
}
