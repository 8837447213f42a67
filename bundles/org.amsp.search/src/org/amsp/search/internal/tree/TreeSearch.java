package org.amsp.search.internal.tree;

import static org.amsp.search.internal.core.Constants.FIRST_MIP_WORK;
import static org.amsp.search.internal.core.Constants.LEAST_TREE_WEIGHT;
import static org.amsp.search.internal.core.Constants.WIDE_NODE;

import java.util.List;
import java.util.Optional;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.search.internal.branching.Branching;
import org.amsp.search.internal.branching.Loss;
import org.amsp.search.internal.branching.ScheduleSet;
import org.amsp.search.internal.core.Budget;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Part;
import org.amsp.search.internal.heuristic.Rounding;
import org.amsp.search.internal.heuristic.SubtreeMips;
import org.amsp.search.internal.relaxation.HullLps;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;
import org.amsp.search.internal.relaxation.ScheduleMips;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Stop;

/**
 * Branch and bound over schedules. More revisions never cost more, so allowing every stage that a search node has not
 * forbidden is a relaxation of all its schedules. Nodes are closed by proven bounds alone.
 */
public final class TreeSearch implements Part {
    static final String NAME = "branch and bound";

    private final Context context;
    private final Job job;
    private final ScheduleLps lps;
    private final Optional<HullLps> hull;
    private final ScheduleMips mips;
    private final Rounding rounding;
    private final SubtreeMips subtreeMips;
    private final Frontier frontier;
    private final Targets targets = new Targets();
    private final Stop stop;

    /** @param hull bounds the nodes in place of the schedules' LPs, if it is there */
    public TreeSearch(
            Context context,
            ScheduleLps lps,
            Optional<HullLps> hull,
            ScheduleMips mips,
            Rounding rounding,
            SubtreeMips subtreeMips) {
        this.subtreeMips = subtreeMips;
        this.context = context;
        this.lps = lps;
        this.hull = hull;
        this.mips = mips;
        this.rounding = rounding;
        job = context.job();
        frontier = new Frontier(context);

        stop = context::isOver;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean hasWork() {
        return frontier.hasOpenNodes();
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public double leastWeight() {
        return LEAST_TREE_WEIGHT;
    }

    @Override
    public double bound() {
        return frontier.bound();
    }

    /** Whether every node is closed. */
    public boolean isFinished() {
        return frontier.isEmpty();
    }

    @Override
    public void work(Budget budget) {
        do {
            frontier.take().ifPresent(this::process);
        } while (!budget.isSpent()
                && !stop.isDue()
                && hasWork()
                && !context.crew().help());
    }

    private void process(SearchNode node) {
        double known = Math.max(
                node.bound(),
                Math.max(lps.knownBound(node.rules().allowed()) + node.paid(), context.knownBound(node.rules())));
        if (known >= job.cutoff()) {
            frontier.close(node, known);
        } else if (node.step() == SearchNode.Step.BRANCH) {
            frontier.replace(node, node.raisedTo(known).split());
        } else if (node.step() == SearchNode.Step.MIP && known > node.bound()) {
            frontier.replace(node, List.of(node.raisedTo(known)));
        } else if (node.step() == SearchNode.Step.MIP) {
            boundByMip(node);
        } else if (hull.isPresent() && !node.rules().isSettled()) {
            boundByHull(node, hull.get());
        } else if (lps.isSplit()
                && node.guide()
                        .filter(loss -> Branching.expectsLoss(node.rules(), loss))
                        .isPresent()) {
            boundByVerdict(node, node.guide().get());
        } else {
            boundByLp(node);
        }
    }

    /** Under a hull, a node's basis is the hull's. */
    private Lp solveLp(SearchNode node, Accuracy accuracy) {
        double cutoff = accuracy == Accuracy.VERDICT ? targets.above(node.bound(), job.cutoff()) : job.cutoff();
        return lps.solve(
                node.rules().allowed(),
                accuracy,
                hull.isPresent() ? Optional.empty() : node.basis(),
                cutoff - node.paid(),
                stop);
    }

    /** Puts back a node whose solve was stopped, or closes one that its bound rules out. Says whether it did. */
    private boolean isDealtWith(SearchNode node, SolveStatus status, double bound) {
        frontier.raise(node, bound);
        if (bound >= job.cutoff() || status == SolveStatus.CUT_OFF) {
            frontier.close(node, bound);
            return true;
        }
        if (status == SolveStatus.STOPPED) {
            frontier.replace(node, List.of(node.raisedTo(bound)));
        }
        return status == SolveStatus.STOPPED;
    }

    private SearchNode bounded(SearchNode node, double bound, Lp lp) {
        return node.bounded(bound, lp.basis().filter(basis -> frontier.hasRoomForBases()));
    }

    private void branchBy(SearchNode node, SearchNode bounded, Solution solution) {
        frontier.replace(node, List.of(bounded.toBranchBy(Loss.at(context.program(), solution))));
    }

    private void boundByLp(SearchNode node) {
        Rules rules = node.rules();
        Lp lp = solveLp(node, rules.isSettled() ? Accuracy.FINE : Accuracy.ROUGH);
        SearchNode bounded = bounded(node, lp.solution().bound() + node.paid(), lp);
        if (isDealtWith(node, lp.solution().status(), bounded.bound())) {
            return;
        }
        Optional<Schedule> fitted = lp.best(context.program(), rules);
        if (rules.isSettled() || fitted.isPresent()) {
            if (context.lpIsTight() && bounded.bound() + context.shortfall() < job.cutoff()) {
                fitted.ifPresent(schedule -> rounding.round(schedule, lp, stop));
            }
            frontier.replace(node, List.of(bounded));
        } else {
            branchBy(node, bounded, lp.solution());
        }
    }

    /** A node that will be split anyway needs no solution of its own, where that costs more than a bound. */
    private void boundByVerdict(SearchNode node, Loss guide) {
        Solution verdict = solveLp(node, Accuracy.VERDICT).solution();
        SearchNode bounded = node.raisedTo(verdict.bound() + node.paid());
        if (bounded.bound() >= job.cutoff()) {
            frontier.close(node, bounded.bound());
        } else if (verdict.status() == SolveStatus.CUT_OFF && bounded.bound() > node.bound()) {
            frontier.replace(node, List.of(bounded));
        } else if (verdict.hasPoint()) {
            branchBy(node, bounded, verdict);
        } else if (deservesOwnGuide(node)) {
            boundByLp(node);
        } else {
            frontier.replace(node, List.of(bounded.toBranchBy(guide)));
        }
    }

    /** What a decision loses depends on the others' schedules. With far to go, a wrong split of a wide node is dear. */
    private boolean deservesOwnGuide(SearchNode node) {
        return Targets.isFar(node.bound(), job.cutoff())
                && revisionCount(node.rules()) >= WIDE_NODE * revisionCount(job.rules());
    }

    private static int revisionCount(Rules rules) {
        return rules.allowed().revisions().stream().mapToInt(Stages::size).sum();
    }

    private void boundByHull(SearchNode node, HullLps hullLps) {
        Lp lp = hullLps.solve(node.rules(), node.basis(), job.cutoff(), stop, bound -> frontier.raise(node, bound));
        Solution solution = lp.solution();
        SearchNode bounded = bounded(node, solution.bound(), lp);
        if (isDealtWith(node, solution.status(), bounded.bound())) {
            return;
        }
        List<ScheduleSet> children = solution.hasPoint()
                ? new Branching(node.schedules(), Loss.at(context.program(), solution))
                        .onFractional(hullLps.revisions(solution.values()))
                : List.of();
        frontier.replace(node, List.of(children.isEmpty() ? bounded : bounded.toBranch(children)));
        if (solution.hasPoint()) {
            rounding.trySchedule(hullLps.favoured(node.rules(), solution.values()), stop);
        }
    }

    private void boundByMip(SearchNode node) {
        Rules rules = node.rules();
        // Keeping every open node's solution would take more memory than finding it again takes time.
        Lp lp = solveLp(node, Accuracy.FINE);
        SearchNode bounded = node.raisedTo(lp.solution().bound() + node.paid());
        Optional<Schedule> fitted = lp.fitted(context.program(), rules);
        if (context.lpIsTight()
                || bounded.bound() + context.shortfall() / 2 < job.cutoff()
                || context.incumbent().isEmpty()) {
            fitted.ifPresent(schedule -> rounding.round(schedule, lp, stop));
        }
        if (isDealtWith(node, lp.solution().status(), bounded.bound())) {
            return;
        }
        if (fitted.isEmpty() && !rules.isSettled()) {
            branchBy(node, bounded, lp.solution());
            return;
        }
        improveBeforeLargeMip(bounded.bound());
        if (!isDealtWith(node, lp.solution().status(), bounded.bound())) {
            solveMip(node, bounded, lp.solution());
        }
    }

    private void improveBeforeLargeMip(double bound) {
        boolean goesOn = mips.leastWork() > FIRST_MIP_WORK;
        while (goesOn && bound < job.cutoff() && !stop.isDue()) {
            goesOn = subtreeMips.stepIfCheap();
        }
    }

    /** A node that has not had all that it needs goes back, to wait until its bound is the lowest again. */
    private void solveMip(SearchNode node, SearchNode bounded, Solution lp) {
        boolean isAlone = job.rules().isSettled();
        double gap = isAlone || node.mipAttempts() > 0 ? job.solverGap() : context.aim();
        double cutoff = gap > job.solverGap() && context.incumbent().isPresent()
                ? context.cost() - gap * Math.abs(context.cost())
                : job.cutoff();
        SolveOptions options = SolveOptions.EXACT
                .withGap(gap)
                .withStop(stop)
                .withCutoff(Math.min(cutoff, job.cutoff()))
                .withThreads(isAlone ? context.setup().threads() : 1);
        Solution mip = mips.solve(
                node.rules(),
                lp,
                context.incumbent().isPresent() && !isAlone ? options.withBoundFirst() : options,
                isAlone ? Double.POSITIVE_INFINITY : mips.budget(node.mipAttempts()),
                bound -> frontier.raise(node, bound));
        SearchNode after = bounded.raisedTo(mip.bound());
        if (after.bound() >= job.cutoff()) {
            frontier.close(node, after.bound());
        } else if (mip.status() == SolveStatus.STOPPED || gap > job.solverGap()) {
            frontier.replace(node, List.of(after.attempted()));
        } else if (mip.status() != SolveStatus.CUT_OFF && !node.rules().isSettled()) {
            branchBy(node, after, mip);
        } else {
            if (mip.status() == SolveStatus.UNBOUNDED) {
                job.bracket().markUnbounded();
            }
            frontier.close(node, after.bound());
        }
    }
}
