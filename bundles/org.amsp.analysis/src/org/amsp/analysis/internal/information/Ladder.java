package org.amsp.analysis.internal.information;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.Information;
import org.amsp.analysis.internal.SideSolves;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.Policy;
import org.amsp.engine.Risk;
import org.amsp.engine.Vams;
import org.amsp.model.tree.Tree;

/** Finds the rungs around an answer, and solves only what the answer does not have. */
public final class Ladder {
    private static final List<String> NAMES =
            List.of("Mean forecast", "Never revise", "This schedule", "Always revise", "Perfect foresight");

    private final StochasticProgram program;
    private final Answer answer;
    private final Risk risk;
    private final SideSolves solves;

    /** @param answer with a policy */
    public Ladder(StochasticProgram program, Answer answer, SideSolves solves) {
        this.program = program;
        this.answer = answer;
        risk = answer.risk();
        this.solves = solves;
    }

    public Information information() {
        MeanForecast forecast = MeanForecast.of(program, solves);
        Outcome never = answer.vams()
                .map(vams -> Outcome.of(vams.twoStage()))
                .orElseGet(() -> end("Never revising", answer.twoStagePolicy(), 0));
        Outcome always = answer.vams().map(Vams::multistage).map(Outcome::of).orElseGet(this::alwaysRevising);
        List<Outcome> outcomes =
                List.of(forecast.outcome(), never, Outcome.of(answer.objective()), always, foresight(always));
        return new Information(
                IntStream.range(0, NAMES.size())
                        .mapToObj(i -> new Information.Rung(
                                NAMES.get(i),
                                outcomes.get(i).cost(),
                                outcomes.get(i).note()))
                        .toList(),
                forecast.infeasible(),
                outcomes.stream()
                        .map(Outcome::finding)
                        .filter(finding -> !finding.isEmpty())
                        .toList());
    }

    /** It is solved only to the gap, and the answer's own policy is open to it too. */
    private Outcome alwaysRevising() {
        Outcome solved =
                end("Always revising", answer.multistagePolicy(), program.tree().stageCount() - 1);
        double ours = risk.measure(risk.exposure(answer.policy().orElseThrow()));
        return new Outcome(Math.min(solved.cost(), ours), solved.note(), solved.finding());
    }

    private Outcome end(String subject, Optional<Policy> known, int limit) {
        solves.begin(limit == 0 ? "two-stage" : "multistage", 0.3);
        return known.map(policy -> Outcome.of(risk.measure(risk.exposure(policy))))
                .orElseGet(() -> Outcome.of(
                        subject,
                        solves.solve(SideSolves.studyOf(program).withRevisions(limit), solves.settings()),
                        solves));
    }

    private Outcome foresight(Outcome always) {
        solves.begin("perfect foresight", 1);
        Tree tree = program.tree();
        Optional<double[]> found =
                Scenarios.optima(program, leaf -> tree.pathProbability(leaf) > 0, path -> path, solves);
        if (found.isEmpty()) {
            return Outcome.of("Perfect foresight", Optional.empty(), solves);
        }
        double[] optima = found.get();
        // Each was solved only to the gap, and so a known policy may do better there.
        Stream.of(answer.policy(), answer.multistagePolicy())
                .flatMap(Optional::stream)
                .map(Policy::scenarioCosts)
                .forEach(costs -> Arrays.setAll(optima, i -> Math.min(optima[i], costs[i])));
        double cost = risk.measure(risk.exposure(tree, optima));
        return Double.isFinite(cost)
                ? Outcome.of(always.cost() < cost ? always.cost() : cost)
                : Outcome.none("unbounded", "With perfect foresight, some scenario is unbounded.");
    }
}
