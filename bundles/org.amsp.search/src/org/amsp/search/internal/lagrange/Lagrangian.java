package org.amsp.search.internal.lagrange;

import static org.amsp.search.internal.core.Constants.LEAST_WEIGHT;
import static org.amsp.search.internal.core.Constants.MOST_PRICE_ROUNDS;
import static org.amsp.search.internal.core.Constants.MOST_STALLED_ROUNDS;
import static org.amsp.search.internal.core.Constants.STALLED_ROUND;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.branching.Loss;
import org.amsp.search.internal.core.Budget;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Part;
import org.amsp.search.internal.heuristic.Rounding;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;

/**
 * Prices the rows that link the decisions, so that each part chooses its own schedule, and the work is a sum over
 * decisions and not a product. The parts' minima add up to a bound, and their choices are the next schedule to try.
 * Once better prices give no more, parts with integers are solved as MIPs.
 */
public final class Lagrangian implements Part {
    private static final String NAME = "Lagrangian";

    private final Context context;
    private final Rounding rounding;
    private final Trials trials;
    private final Rounds rounds;
    private final List<Subproblem> subproblems;
    private final WholeChoices wholeChoices;
    /** The latest mean prices, and their round. */
    private Prices prices;

    private int pricedRound;

    private volatile double bound = Double.NEGATIVE_INFINITY;
    private volatile boolean isPricing = true;
    private int stalls;

    /** Finds a first policy and first prices. */
    public Lagrangian(Context context, ScheduleLps lps, Partition partition, Rounding rounding, Lp root) {
        this.context = context;
        this.rounding = rounding;
        trials = new Trials(context, lps, partition, rounding, root.basis());
        trials.tryOut(Loss.at(context.program(), root.solution()).least(context.rules()));
        rounding.ensurePolicy(root.solution());
        prices = trials.meanPrices();
        subproblems = partition.components().stream()
                .map(component -> new Subproblem(context, component, lps.cuts().all()))
                .toList();
        rounds = new Rounds(subproblems);
        wholeChoices = new WholeChoices(context, subproblems);
        context.share(rounds::boundOf);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean hasWork() {
        return isPricing || wholeChoices.hasWork();
    }

    @Override
    public boolean usesOtherThreads() {
        return true;
    }

    private boolean hasIntegers() {
        return context.program().multistage().hasIntegers();
    }

    /** While it holds the bound, its slow steps are still the best hope. */
    @Override
    public double leastWeight() {
        return bound >= context.job().bracket().bound() ? 1 : LEAST_WEIGHT;
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public void work(Budget budget) {
        do {
            if (isPricing) {
                improvePrices();
            } else {
                solveAsMips();
            }
        } while (hasWork() && !budget.isSpent() && !context.isOver());
    }

    private void improvePrices() {
        double before = bound;
        double gap = context.job().cutoff() - bound;
        prices = trials.meanPrices();
        pricedRound = rounds.count();
        boolean isNew =
                solveParts(prices).map(this::joined).filter(trials::tryOut).isPresent();
        conclude(Double.NEGATIVE_INFINITY);
        stalls = bound - before < STALLED_ROUND * gap ? stalls + 1 : 0;
        boolean lacksIntegers = hasIntegers() && !context.lpIsTight() && stalls >= MOST_STALLED_ROUNDS;
        if (!trials.hasLinks() || lacksIntegers || rounds.count() >= MOST_PRICE_ROUNDS) {
            isPricing = false;
        } else if ((!isNew || stalls > 0) && !context.isOver()) {
            boolean hasLearned = tryBestCells();
            isPricing = hasLearned || isNew;
        }
    }

    /**
     * Tries the schedule that all rounds together bound lowest, and adds the round at its own duals, which bounds it
     * exactly. Says whether there was anything new to learn.
     */
    private boolean tryBestCells() {
        Optional<CellChoice> choice = CellChoice.of(context, rounds, bound);
        if (choice.isEmpty()) {
            return false;
        }
        conclude(Math.min(rounds.ofDropped(), choice.get().bound()));
        List<Cell> cells = choice.get().cells();
        if (cells.stream().anyMatch(cell -> !cell.rules().isSettled())) {
            splitAll(cells);
            return true;
        }
        Schedule schedule = joinedSchedules(
                cells.stream().map(cell -> cell.rules().allowed()).toList());
        boolean isNew = !context.isOver()
                && trials.tryOwnPrices(schedule).map(this::solveParts).isPresent();
        conclude(Double.NEGATIVE_INFINITY);
        return isNew;
    }

    private void splitAll(List<Cell> cells) {
        context.crew().times(cells.size(), i -> {
            if (!cells.get(i).rules().isSettled() && !cells.get(i).isDropped()) {
                try (Subproblem.Lps lps = subproblems.get(i).at(pricedRound, prices)) {
                    lps.split(cells.get(i));
                }
            }
        });
    }

    /** Empty unless every part has a choice. */
    private Optional<List<Subproblem.Choice>> solveParts(Prices at) {
        int round = rounds.count();
        List<Optional<Subproblem.Choice>> choices = context.crew().map(subproblems, subproblem -> {
            try (Subproblem.Lps lps = subproblem.at(round, at)) {
                return lps.choose();
            }
        });
        rounds.add(at);
        conclude(Double.NEGATIVE_INFINITY);
        return all(choices);
    }

    private static Optional<List<Subproblem.Choice>> all(List<Optional<Subproblem.Choice>> choices) {
        return Optional.of(choices.stream().flatMap(Optional::stream).toList())
                .filter(found -> found.size() == choices.size());
    }

    private void solveAsMips() {
        List<Optional<Subproblem.Choice>> best = wholeChoices.step(pricedRound, prices);
        conclude(Double.NEGATIVE_INFINITY);
        all(best).ifPresent(choices -> {
            double[] point = new double[context.program().multistage().columnCount()];
            IntStream.range(0, choices.size())
                    .forEach(i ->
                            subproblems.get(i).component().place(choices.get(i).values(), point));
            rounding.complete(NAME, joined(choices), point);
        });
        wholeChoices.endIfDone();
    }

    private void conclude(double proven) {
        rounds.dropCells(context.job().cutoff());
        bound = Math.max(Math.max(bound, proven), rounds.boundOf(context.rules()));
        context.raiseBound(NAME, bound);
    }

    private Schedule joined(List<Subproblem.Choice> choices) {
        return joinedSchedules(choices.stream().map(Subproblem.Choice::schedule).toList());
    }

    private Schedule joinedSchedules(List<Schedule> parts) {
        Schedule schedule = context.rules().required();
        for (int i = 0; i < parts.size(); i++) {
            List<Integer> decisions = subproblems.get(i).component().decisions();
            for (int own = 0; own < decisions.size(); own++) {
                schedule = schedule.with(decisions.get(own), parts.get(i).get(own));
            }
        }
        return schedule;
    }
}
