package org.amsp.analysis.internal.information;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.amsp.analysis.internal.SideSolves;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.Risk;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.formulation.method.Workers;
import org.amsp.model.tree.Tree;

/** Solves each scenario of a program by itself. */
final class Scenarios {
    /** One path is far easier than the tree, and foresight is often worth little more than the gap. */
    private static final double SHARE_OF_GAP = 0.1;

    private Scenarios() {}

    /**
     * For each leaf in turn: infinite where it is infeasible, minus infinity where it is unbounded, and NaN where it is
     * not wanted. Empty unless all are proven.
     *
     * @param change is made to each scenario's program
     */
    static Optional<double[]> optima(
            StochasticProgram program,
            IntPredicate isWanted,
            UnaryOperator<StochasticProgram> change,
            SideSolves solves) {
        Tree tree = program.tree();
        int first = tree.stageStart(tree.stageCount());
        double[] optima = new double[tree.nodeCount() - first];
        Arrays.fill(optima, Double.NaN);
        List<Integer> leaves = IntStream.range(first, tree.nodeCount())
                .filter(isWanted)
                .boxed()
                .toList();
        Settings settings = solves.plainSettings()
                .withRisk(Risk.NEUTRAL)
                .withThreads(1)
                .withGap(SHARE_OF_GAP * solves.settings().gap());
        AtomicBoolean missing = new AtomicBoolean();
        Workers.each(solves.threads(), leaves, leaf -> {
            if (!missing.get()) {
                solves.solve(change.apply(Paths.to(program, leaf)), settings)
                        .filter(answer -> answer.status() != Status.FEASIBLE
                                || !answer.whyUnproven().isEmpty())
                        .ifPresentOrElse(answer -> optima[leaf - first] = optimum(answer), () -> missing.set(true));
            }
        });
        return missing.get() ? Optional.empty() : Optional.of(optima);
    }

    private static double optimum(Answer answer) {
        return answer.status() == Status.UNBOUNDED ? Double.NEGATIVE_INFINITY : answer.objective();
    }
}
