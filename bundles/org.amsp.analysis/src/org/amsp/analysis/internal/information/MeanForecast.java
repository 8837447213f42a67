package org.amsp.analysis.internal.information;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.analysis.internal.SideSolves;
import org.amsp.common.Spelling;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;
import org.amsp.engine.Risk;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.model.tree.Tree;

/**
 * What it costs if every decision keeps, at all nodes, its values from the path of stage means, and the rest adapts.
 *
 * @param infeasible the probability of the scenarios that have no policy then; NaN if that is not known
 */
record MeanForecast(Outcome outcome, double infeasible) {
    /** A plan that is merely near the best for its path may do very differently on the tree. */
    private static final double PATH_GAP = 1e-6;

    static MeanForecast of(StochasticProgram program, SideSolves solves) {
        solves.begin("the mean forecast", 0.5);
        Settings settings = solves.plainSettings();
        Optional<Answer> planned = solves.solve(
                Paths.ofStageMeans(program),
                settings.withRisk(Risk.NEUTRAL).withGap(Math.min(settings.gap(), PATH_GAP)));
        if (planned.flatMap(Answer::policy).isEmpty()) {
            return new MeanForecast(
                    planned.map(answer -> Outcome.none(
                                    "no plan",
                                    "The path of stage means is itself "
                                            + answer.status().word() + ", so the mean forecast gives no plan."))
                            .orElseGet(() -> Outcome.of("The mean forecast", planned, solves)),
                    Double.NaN);
        }
        HeldPlan plan = new HeldPlan(program, planned.get().policy().get());
        Optional<Answer> played = solves.solve(plan.heldIn(program), settings);
        if (played.filter(answer -> answer.status() == Status.INFEASIBLE).isEmpty()) {
            return new MeanForecast(
                    Outcome.of("The mean forecast's plan", played, solves), played.isPresent() ? 0 : Double.NaN);
        }
        return Scenarios.optima(program, leaf -> true, path -> plan.heldIn(path).withoutCosts(), solves)
                .map(optima -> failing(program.tree(), optima))
                .orElseGet(() -> infeasible(
                        "on this tree. Its scenarios were not all tried. " + solves.whyUnsolved(), Double.NaN));
    }

    private static MeanForecast failing(Tree tree, double[] optima) {
        int first = tree.stageStart(tree.stageCount());
        List<Integer> failed = IntStream.range(first, tree.nodeCount())
                .filter(leaf -> optima[leaf - first] == Double.POSITIVE_INFINITY)
                .boxed()
                .toList();
        if (failed.isEmpty()) {
            return infeasible(
                    "on this tree: it could serve each scenario that is known in advance, but not all of them at once.",
                    Double.NaN);
        }
        double probability =
                Math.min(1, failed.stream().mapToDouble(tree::pathProbability).sum());
        return infeasible(
                "with a probability of " + Figures.probability(probability) + ": in " + failed.size() + " of "
                        + Spelling.count(optima.length, "scenario") + (failed.size() > 1 ? ", such as" : ",")
                        + " the one that ends at node " + Spelling.quote(tree.name(failed.get(0))) + ".",
                probability);
    }

    private static MeanForecast infeasible(String where, double probability) {
        return new MeanForecast(
                Outcome.none(
                        "infeasible" + (probability > 0 ? " in " + Figures.probability(probability) : ""),
                        "The mean forecast's plan is infeasible " + where),
                probability);
    }
}
