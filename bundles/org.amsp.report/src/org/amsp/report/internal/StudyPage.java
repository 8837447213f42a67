package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.analysis.Explanation;
import org.amsp.analysis.Results;
import org.amsp.common.Numbers;
import org.amsp.common.Problem;
import org.amsp.common.Product;
import org.amsp.common.ShellWords;
import org.amsp.common.Spelling;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Figures;
import org.amsp.engine.Sweep;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.tree.Tree;
import org.amsp.report.Recipe;
import org.amsp.view.ScheduleGrid;

/** Puts the sections of a solve's or sweep's report together. */
public final class StudyPage {
    private final Results results;
    private final CommittedStudy study;
    private final Recipe recipe;
    private final Tree tree;

    public StudyPage(Results results, Recipe recipe) {
        this.results = results;
        study = results.study();
        this.recipe = recipe;
        tree = study.program().tree();
    }

    public Fields ofSolve() {
        Answer answer = results.answer();
        List<Fields> points = new ArrayList<>(new Verdict(results).points());
        results.replan()
                .ifPresent(replan ->
                        points.add(0, Verdict.point("Where this starts", replan.sentence(results.wording()))));
        if (Stream.concat(study.compiled().rules().stream(), study.addedRules().stream())
                .anyMatch(
                        rule -> rule.kind() == RuleKind.LIMIT && rule.decision().equals(Rule.EVERY_DECISION))) {
            ownLimits("the limit for all decisions does").ifPresent(points::add);
        }
        return page(answer, points, "solve", List.of(answer), study)
                .and("value", ValueSection.ofSolve(answer, tree.stageCount()));
    }

    public Fields ofSweep(Sweep sweep, int limit) {
        List<Answer> answers = sweep.answers();
        Answer answer = results.answer();
        boolean found = Double.isFinite(answer.objective());
        List<Fields> points = new ArrayList<>();
        if (found) {
            points.add(Verdict.point("How often to revise", advice(sweep, limit)));
        }
        ownLimits("the sweep's limits do").ifPresent(points::add);
        points.addAll(new Verdict(results).points());
        return page(answer, points, "sweep", answers, study.and(List.of(Rule.limit(answers.size() - 1))))
                .and("value", found ? ValueSection.ofSweep(sweep, limit) : Boolean.FALSE);
    }

    private static String advice(Sweep sweep, int shown) {
        int advised = sweep.advised();
        return "A limit of " + Spelling.count(advised, "revision") + " is the lowest that "
                + (sweep.enough().isPresent()
                        ? "keeps " + Numbers.brief(Sweep.ENOUGH) + "% of the value of full flexibility."
                        : "reaches the " + sweep.answers().get(shown).sense().choose("least cost", "highest profit")
                                + " found.")
                + (sweep.enough().isEmpty() || sweep.enoughIsProven() ? "" : " The gaps are too wide to prove that.")
                + " This report shows the plan under "
                + (shown == advised ? "that limit." : "a limit of " + shown + ".");
    }

    private Optional<Fields> ownLimits(String overruled) {
        return study.ownLimits().isEmpty()
                ? Optional.empty()
                : Optional.of(Verdict.point(
                        "Limits of their own",
                        "A decision's own rule prevails, so " + overruled + " not apply to "
                                + Words.list(study.ownLimits()) + "."));
    }

    /** @param freest the study under the highest limit that was tried */
    private Fields page(
            Answer answer, List<Fields> points, String command, List<Answer> solved, CommittedStudy freest) {
        double seconds = solved.stream().mapToDouble(Answer::seconds).sum();
        Verdict verdict = new Verdict(results);
        int scenarios = tree.stageSize(tree.stageCount());
        int all = results.wholeStudy().program().tree().stageSize(tree.stageCount());
        return Fields.of("subject", study.name())
                .and(
                        "scope",
                        Spelling.count(tree.stageCount(), "stage") + ", "
                                + (scenarios < all ? String.format(Locale.ROOT, "%,d of ", scenarios) : "")
                                + Spelling.count(all, "scenario") + ", "
                                + Spelling.count(study.decisionNames().size(), "decision"))
                .and("headline", verdict.headline())
                .and("warnings", WarningsSection.of(warnings(answer, solved, freest)))
                .and("now", results.plan().flatMap(plan -> NowSection.of(results, plan)))
                .and("cause", Explanation.of(results).flatMap(CauseSection::of))
                .and("prices", results.prices().map(prices -> PricesSection.of(results, prices)))
                .and("root", results.wording().stage(1))
                .and("contingent", results.plan().flatMap(plan -> ContingentSection.of(results, plan)))
                .and("money", results.costs().map(costs -> MoneySection.of(costs, answer)))
                .and("worth", WorthSection.of(results))
                .and("points", points)
                .and("tiles", verdict.tiles())
                .and(
                        "grid",
                        answer.schedule().isEmpty()
                                ? Boolean.FALSE
                                : GridSection.of(
                                        new ScheduleGrid(answer.schedule(), tree.stageCount()), results.wording()))
                .and("fans", results.plan().map(plan -> FanSection.of(answer, plan)))
                .and("spread", SpreadSection.of(results, scenarios))
                .and("ladder", results.information().map(found -> LadderSection.of(found, answer)))
                .and("trees", answer.policy().map(policy -> TreeSection.of(tree, answer.schedule(), results.wording())))
                .and("unsaved", recipe.source().isEmpty())
                .and("command", commandLine(command))
                .and("facts", facts(answer, seconds));
    }

    /** Why the shown answer is unproven stands in its verdict. */
    private List<String> warnings(Answer shown, List<Answer> solved, CommittedStudy freest) {
        List<String> warnings = new ArrayList<>(
                study.compiled().warnings().stream().map(Problem::toString).toList());
        freest.branchingWarning().ifPresent(warnings::add);
        solved.forEach(answer -> warnings.addAll(answer.warnings()));
        for (int limit = 0; limit < solved.size(); limit++) {
            String why = solved.get(limit).whyUnproven();
            if (!why.isEmpty() && !why.equals(shown.whyUnproven())) {
                warnings.add("Limit " + limit + ": " + why);
            }
        }
        return warnings;
    }

    private String commandLine(String command) {
        List<String> words =
                new ArrayList<>(List.of("amsp", command, recipe.source().isEmpty() ? "STUDY" : recipe.source()));
        words.addAll(recipe.arguments());
        return ShellWords.join(words);
    }

    private List<Fields> facts(Answer answer, double seconds) {
        List<Fields> facts = new ArrayList<>(List.of(
                Verdict.point("Version", Product.NAME + " " + Product.VERSION),
                Verdict.point(
                        "Domain",
                        study.compiled().domain()
                                + study.compiled()
                                        .domainBundle()
                                        .map(bundle -> ", from the plug-in " + bundle)
                                        .orElse("")),
                Verdict.point("Input (SHA-256)", recipe.inputHash()),
                Verdict.point(
                        "Solve",
                        answer.status().word() + ", by the method " + answer.method() + ", on "
                                + Spelling.count(tree.nodeCount(), "node") + ", in " + Figures.seconds(seconds)),
                Verdict.point(
                        answer.sense().choose("Cost", "Profit") + " and bound",
                        results.wording().cost(answer.modelObjective()) + " and "
                                + results.wording().cost(answer.modelBound()))));
        List<Rule> own = results.wholeStudy().compiled().rules();
        if (!own.isEmpty()) {
            facts.add(Verdict.point(
                    "The study's own rules",
                    Words.list(own.stream()
                            .map(rule -> ShellWords.join(rule.asArguments()))
                            .toList())));
        }
        return facts;
    }
}
