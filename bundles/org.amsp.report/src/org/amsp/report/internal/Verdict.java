package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.analysis.Explanation;
import org.amsp.analysis.Plan;
import org.amsp.analysis.Results;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Exposure;
import org.amsp.engine.Figures;
import org.amsp.engine.Status;
import org.amsp.engine.Wording;
import org.amsp.model.tree.Tree;
import org.apache.commons.lang3.StringUtils;

/** An answer in plain sentences. */
final class Verdict {
    private final Results results;
    private final Wording wording;
    private final Answer answer;
    private final Sense sense;
    private final Tree tree;
    private final List<String> imposed;

    Verdict(Results results) {
        CommittedStudy study = results.study();
        this.results = results;
        wording = results.wording();
        answer = results.answer();
        sense = answer.sense();
        tree = study.program().tree();
        imposed = study.decisionNames().stream()
                .filter(decision -> results.replan().isEmpty())
                .filter(decision -> !study.rules()
                        .get(study.scheduleIndex(decision))
                        .required()
                        .isEmpty())
                .toList();
    }

    String headline() {
        if (!Double.isFinite(answer.objective())) {
            return switch (answer.status()) {
                case INFEASIBLE -> "No policy keeps all the constraints and commitments";
                case UNBOUNDED -> "The study has policies of any " + sense.choose("low cost", "high profit");
                default ->
                    answer.whyUnproven().isEmpty()
                            ? "The solve was stopped before it found a policy"
                            : "No policy was found";
            };
        }
        int most = Words.mostRevisions(answer);
        boolean alike = answer.schedule().values().stream().allMatch(stages -> stages.size() == most);
        String revisions = (alike ? "" : "up to ")
                + Spelling.count(most, "revision")
                + (answer.schedule().size() > 1 ? " per decision" : "");
        if (most > 0 && answer.vams().filter(vams -> vams.value() > 0).isPresent()) {
            return StringUtils.capitalize(revisions) + (most == 1 ? " keeps " : " keep ")
                    + Figures.percent(answer.vams().get().value()) + " of the value of full flexibility";
        }
        String plan = answer.schedule().isEmpty()
                ? "The"
                : most == 0 ? "With no revision, the" : "With " + revisions + ", the";
        return plan + " " + answer.risk().noun(sense) + " is " + wording.money(answer.modelObjective());
    }

    List<Fields> points() {
        Optional<Explanation> why = Explanation.of(results);
        if (why.isPresent()) {
            return List.of(
                    point("Why there is no plan", why.get().finding() + confirmation()),
                    point("What to do", why.get().advice()));
        }
        if (!Double.isFinite(answer.objective())) {
            return List.of(point(
                    "What to do",
                    switch (answer.status()) {
                                case INFEASIBLE ->
                                    "The study is infeasible. Allow more revisions, or look at capacities and demands.";
                                case UNBOUNDED ->
                                    "The study is unbounded. Look for " + Figures.causeOfUnbounded(sense) + ".";
                                default ->
                                    answer.whyUnproven().isEmpty()
                                            ? "Allow more time: it ran for " + Figures.seconds(answer.seconds()) + "."
                                            : answer.whyUnproven();
                            }
                            + confirmation()));
        }
        List<Fields> points = new ArrayList<>();
        points.add(point(
                "When to revise",
                answer.schedule().isEmpty()
                        ? "Nothing is committed in this study, so every variable may adapt in every stage."
                        : Words.instructions(answer.schedule(), wording)));
        results.plan().ifPresent(plan -> points.add(point("What to do now", now(plan))));
        String dates = WorthSection.sentence(results).strip();
        if (!dates.isEmpty()) {
            points.add(point("Which dates are firm", dates));
        }
        points.add(point("What the commitment costs", cost()));
        if (!answer.risk().isNeutral()) {
            points.add(point("The bad scenarios", caution()));
        }
        results.information()
                .ifPresent(found ->
                        points.add(point("What information is worth", String.join(" ", found.sentences(answer)))));
        points.add(point("How sure this is", certainty()));
        return points;
    }

    static Fields point(String topic, String text) {
        return Fields.of("topic", topic).and("text", text);
    }

    private String now(Plan plan) {
        Map<String, Double> values = plan.atRoot();
        List<String> set = values.keySet().stream()
                .filter(name -> values.get(name) != 0)
                .map(name -> plan.shortName(name) + " to " + wording.amount(name, values.get(name)))
                .toList();
        List<String> zeros = values.keySet().stream()
                .filter(name -> values.get(name) == 0)
                .map(plan::shortName)
                .toList();
        String root = wording.stage(plan.stageNow());
        if (set.isEmpty()) {
            return zeros.isEmpty()
                    ? StringUtils.capitalize(root) + " has nothing to decide."
                    : "In " + root + ", leave " + Words.list(zeros) + " at 0.";
        }
        return "In " + root + ", set " + Words.list(set)
                + (set.size() > Words.MOST_NAMES ? " (see " + results.fileName("policy.csv") + ")." : ".")
                + (zeros.isEmpty()
                        ? ""
                        : " Leave " + (zeros.size() > 3 ? zeros.size() + " others" : Words.list(zeros)) + " at 0.");
    }

    private String cost() {
        String expected = "The " + answer.risk().noun(sense) + " is " + wording.money(answer.modelObjective()) + ".";
        return expected
                + answer.vams()
                        .map(vams -> " That is " + compared(vams.multistage()) + " with a revision in every stage, and "
                                + compared(vams.twoStage()) + " with none.")
                        .orElse(
                                answer.whyNoVams().isEmpty()
                                        ? " It was not compared with never or always revising."
                                        : " The share of the value of flexibility that it keeps is undefined: "
                                                + answer.whyNoVams() + ".");
    }

    private String caution() {
        Exposure exposure = answer.exposure().orElse(Exposure.UNKNOWN);
        return answer.risk().meaning(sense) + " The mean is " + wording.money(sense.signed(exposure.mean()))
                + ", and CVaR " + wording.money(sense.signed(exposure.cvar())) + "."
                + results.neutral()
                        .map(plan -> " " + String.join(" ", plan.sentences()))
                        .orElse("");
    }

    private String compared(double otherCost) {
        double other = sense.signed(otherCost);
        double excess = Words.significant(answer.modelObjective() - other, other);
        return excess == 0
                ? "the same as"
                : wording.brief(Math.abs(excess), answer.objective())
                        + Words.shareOf(Math.abs(excess), other)
                        + (excess > 0 ? " more than" : " less than");
    }

    private String certainty() {
        String proof;
        if (!Double.isFinite(answer.bound())) {
            proof = "No bound is proven, so a much " + sense.choose("cheaper", "more profitable")
                    + " policy may exist.";
        } else if (answer.gap() == 0) {
            proof = "It is proven that no policy under the same rules "
                    + sense.choose("costs less.", "has a higher profit.");
        } else {
            proof = "It is proven that no policy under the same rules is " + sense.choose("cheaper", "more profitable")
                    + " by more than " + Words.gap(answer) + ".";
        }
        String range = answer.vams()
                .filter(vams -> !Figures.percent(vams.low()).equals(Figures.percent(vams.high())))
                .map(vams -> " The share of the value kept lies between " + Figures.percent(vams.low()) + " and "
                        + Figures.percent(vams.high()) + ".")
                .orElse("");
        String shortfall = answer.whyUnproven().isEmpty()
                ? "The solve was stopped early, and this is the best policy so far. "
                : "This is the best policy found. " + answer.whyUnproven() + " ";
        return (answer.status() == Status.OPTIMAL ? "" : shortfall) + proof + confirmation()
                + (imposed.isEmpty() ? "" : " The rules impose revisions of " + Words.list(imposed) + ".")
                + range + " This holds for the study's "
                + Spelling.count(tree.stageSize(tree.stageCount()), "scenario")
                + "; another tree may favour another schedule.";
    }

    private String confirmation() {
        return answer.confirmedBy()
                .map(solver -> " A second solver, " + solver + ", confirmed this.")
                .orElse("");
    }

    List<Fields> tiles() {
        if (!Double.isFinite(answer.objective())) {
            return List.of();
        }
        List<Fields> tiles = new ArrayList<>(List.of(
                tile(wording.money(answer.modelObjective()), answer.risk().noun(sense))));
        answer.vams().ifPresent(vams -> {
            double saved = Words.significant(vams.twoStage() - answer.objective(), vams.twoStage());
            double lost = Words.significant(answer.objective() - vams.multistage(), vams.multistage());
            tiles.add(tile(
                    wording.brief(Math.abs(saved), answer.objective()),
                    (saved >= 0 ? sense.choose("saved over", "gained over") : sense.choose("more than", "less than"))
                            + " never revising"));
            tiles.add(tile(wording.brief(lost, answer.objective()), "the price of committing"));
        });
        if (Double.isFinite(answer.bound())) {
            tiles.add(tile(Words.gap(answer), "proven gap to the best"));
        }
        return tiles;
    }

    static Fields tile(String figure, String meaning) {
        return Fields.of("figure", figure).and("meaning", meaning);
    }
}
