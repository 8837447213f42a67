package org.amsp.search.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.Formulated;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.search.internal.core.Environment;
import org.amsp.solver.Basis;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/**
 * The LP of the hull formulation under a search node's rules. Where state variables are binary, their bounds make it
 * much tighter than allowing every open stage, because it holds each decision to its limit.
 */
public final class HullLps implements AutoCloseable {
    private static final String NAME = "hull LPs";

    private record Choice(int decision, int stage, int column) {}

    private final List<Choice> choices = new ArrayList<>();
    private final CutLoop<Rules> loop;
    private final Environment environment;
    private final CutPool cuts;
    private final CutPool firstCuts;
    private final AtomicBoolean started = new AtomicBoolean();

    /** It starts with the cuts of the schedules' LPs: the rounds that would find them are far slower on this one. */
    public HullLps(Environment environment, Formulated hull, Rules rules, ScheduleLps lps) {
        this.environment = environment;
        for (int decision = 0; decision < rules.decisionCount(); decision++) {
            for (int stage : rules.get(decision).isSettled()
                    ? List.<Integer>of()
                    : rules.get(decision).open().toList()) {
                choices.add(new Choice(
                        decision, stage, hull.revisionColumn(decision, stage).orElseThrow()));
            }
        }
        cuts = new CutPool(lps.sources());
        firstCuts = lps.cuts();
        loop = new CutLoop<>(
                environment.clock(),
                hull.program().relaxed(),
                () -> this::restrict,
                cuts,
                SolveOptions.EXACT.withManyPivots());
    }

    /** With one open decision, the search's own branching does as well on smaller LPs. */
    public static boolean suit(StochasticProgram program, Rules rules) {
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
    public Lp solve(Rules rules, Optional<Basis> start, double cutoff, Stop stop, DoubleConsumer bounds) {
        if (!started.getAndSet(true)) {
            cuts.add(firstCuts.all());
        }
        Lp lp = environment
                .ledger()
                .timed(
                        NAME,
                        () -> loop.solve(
                                rules, start, Accuracy.FINE, cutoff, stop, interim -> bounds.accept(interim.bound())),
                        Lp::rulesOut);
        environment.audit().bound(NAME, rules, lp.solution().bound());
        return lp;
    }

    public CutPool cuts() {
        return started.get() ? cuts : firstCuts;
    }

    /** The schedule that takes the revisions which the solution favours most. */
    public Schedule favoured(Rules rules, double[] solution) {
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

    /** How far a solution takes each revision that was open at the root, by decision and stage. */
    public double[][] revisions(double[] solution) {
        double[][] taken = new double[environment.program().decisions().size()]
                [environment.program().tree().stageCount() + 1];
        choices.forEach(choice -> taken[choice.decision()][choice.stage()] = solution[choice.column()]);
        return taken;
    }

    @Override
    public void close() {
        loop.close();
    }
}
