package org.amsp.search.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.Formulated;
import org.amsp.formulation.Formulation;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.solver.Basis;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;
import org.amsp.solver.Stop;

/**
 * The LP of the hull formulation under a search node's rules. Where state variables are binary, their bounds make it
 * much tighter than allowing every open stage, because it holds each decision to its limit.
 */
final class HullLps implements AutoCloseable {
    private static final double WHOLE = 1e-4;

    private record Choice(int decision, int stage, int column) {}

    private final List<Choice> choices = new ArrayList<>();
    private final CutLoop<Rules> loop;

    /** @param cuts to start with: the rounds that would find them are far slower on this LP */
    HullLps(Setup setup, Rules rules, List<SparseRow> cuts) {
        Formulated hull = Formulation.installed().get("hull").build(setup.program(), rules, setup.tuning());
        for (int decision = 0; decision < rules.decisionCount(); decision++) {
            for (int stage : rules.get(decision).isSettled()
                    ? List.<Integer>of()
                    : rules.get(decision).open().toList()) {
                choices.add(new Choice(
                        decision, stage, hull.revisionColumn(decision, stage).orElseThrow()));
            }
        }
        loop = new CutLoop<>(
                setup.solver(),
                hull.program().relaxed(),
                () -> this::restrict,
                CutPool.of(setup.program()).startingWith(cuts));
    }

    /** With one open decision, the search's own branching does as well on smaller LPs. */
    static boolean suit(StochasticProgram program, Rules rules) {
        int[] open = IntStream.range(0, rules.decisionCount())
                .filter(decision -> !rules.get(decision).isSettled())
                .toArray();
        return open.length > 1 && Arrays.stream(open).allMatch(program::isBinary);
    }

    private void restrict(SolverModel model, Rules rules) {
        model.setColumnBounds(
                choices.stream().mapToInt(Choice::column).toArray(),
                choices.stream()
                        .mapToDouble(choice ->
                                rules.get(choice.decision()).required().contains(choice.stage()) ? 1 : 0)
                        .toArray(),
                choices.stream()
                        .mapToDouble(
                                choice -> rules.get(choice.decision()).allowed().contains(choice.stage()) ? 1 : 0)
                        .toArray());
    }

    /** Its objective includes the cost of the revisions. */
    Lp solve(Rules rules, Optional<Basis> start, double cutoff, Stop stop, DoubleConsumer bounds) {
        return loop.solve(rules, start, cutoff, stop, interim -> bounds.accept(interim.bound()));
    }

    /** The schedule that takes the revisions which the solution favours most. */
    Schedule favoured(Rules rules, double[] solution) {
        List<Choice> ranked = choices.stream()
                .sorted(Comparator.comparingDouble(choice -> -solution[choice.column()]))
                .toList();
        Schedule schedule = rules.required();
        for (Choice choice : ranked) {
            DecisionRules own = rules.get(choice.decision());
            Stages more = schedule.get(choice.decision()).with(choice.stage());
            schedule = own.allows(more) && (own.cost() == 0 || solution[choice.column()] > 0.5)
                    ? schedule.with(choice.decision(), more)
                    : schedule;
        }
        return schedule;
    }

    /** Requires and forbids the fractional revision on which most seems to hang. Empty if there is none. */
    List<Rules> children(Rules rules, double[] solution, Loss loss) {
        ToDoubleFunction<Choice> doubt = choice -> Math.min(solution[choice.column()], 1 - solution[choice.column()]);
        return choices.stream()
                .filter(choice -> doubt.applyAsDouble(choice) > WHOLE
                        && !rules.get(choice.decision()).isSettled())
                .max(Comparator.comparingDouble(choice -> doubt.applyAsDouble(choice)
                        * loss.of(
                                choice.decision(), rules.get(choice.decision()).required())))
                .map(choice -> {
                    DecisionRules own = rules.get(choice.decision());
                    return List.of(
                            rules.with(choice.decision(), own.requiring(Stages.of(choice.stage()))),
                            rules.with(choice.decision(), own.forbidding(Stages.of(choice.stage()))));
                })
                .orElse(List.of());
    }

    @Override
    public void close() {
        loop.close();
    }
}
