package org.amsp.engine.internal.verify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverUnavailableException;
import org.amsp.solver.Stop;

/** An LP whose bound, and whose verdict of infeasible or unbounded, is ours. Not thread-safe. */
final class VerifiedLp extends MirroredModel {
    private static final double[] NO_POINT = {};
    private static final int MOST_REFINEMENTS = 4;
    private static final int MOST_REFINEMENTS_OF_PRICES = 12;
    /** A price may be wrong by this share of the least cost. */
    private static final double PRICE_ERROR = 1e-8;

    private final double reach;
    private boolean failed;

    VerifiedLp(VerifiedSolver owner, LinearProgram program) {
        super(owner, program);
        reach = usualSide(program);
    }

    /** The geometric mean of the sides, as a measure of the amounts in play. */
    private static double usualSide(LinearProgram program) {
        double exponents = 0;
        int count = 0;
        for (int row = 0; row < program.rowCount(); row++) {
            double side = Double.isFinite(program.rowLower(row)) ? program.rowLower(row) : program.rowUpper(row);
            if (side != 0 && Double.isFinite(side)) {
                exponents += Math.getExponent(side);
                count++;
            }
        }
        return Math.max(1, Math.pow(2, exponents / Math.max(1, count)));
    }

    /** An optimum's bound may lie below its objective, and then that is all that is proven. */
    @Override
    public Solution solve(SolveOptions options) {
        Solution claimed;
        failed = false;
        try {
            claimed = claim(options);
        } catch (SolverUnavailableException e) {
            throw e;
        } catch (SolverException trouble) {
            failed = true;
            owner.noteDoubt();
            return secondOpinion(options, Optional.empty());
        }
        if (claimed.status() == SolveStatus.CUT_OFF && Double.isFinite(options.cutoff())) {
            DualBound proof = proofOf(claimed.certificate(), NO_POINT, options.cutoff());
            if (proof.value() >= options.cutoff()) {
                return Solution.withoutPoint(SolveStatus.CUT_OFF, proof.value());
            }
            return solve(options.withCutoff(Double.POSITIVE_INFINITY));
        }
        Solution checked = checked(claimed, options.stop());
        return isBacked(checked) ? checked : secondOpinion(options, Optional.of(checked));
    }

    @Override
    public Optional<Basis> basis() {
        return failed ? Optional.empty() : super.basis();
    }

    /** A verdict that is not backed comes with no bound at all. */
    private Solution checked(Solution claimed, Stop stop) {
        return switch (claimed.status()) {
            case OPTIMAL -> refined(claimed, stop);
            case INFEASIBLE ->
                provesInfeasible(claimed.certificate()) ? claimed : claimed.withBound(Double.NEGATIVE_INFINITY);
            case UNBOUNDED -> hasRay(current(), stop) ? claimed : withoutBound(SolveStatus.CUT_OFF);
            case CUT_OFF, STOPPED -> withoutBound(claimed.status());
        };
    }

    private static Solution withoutBound(SolveStatus status) {
        return Solution.withoutPoint(status, Double.NEGATIVE_INFINITY);
    }

    private boolean isBacked(Solution checked) {
        return switch (checked.status()) {
            case OPTIMAL -> checked.bound() >= checked.objective() - owner.room(checked.objective());
            case INFEASIBLE -> checked.bound() == Double.POSITIVE_INFINITY;
            case CUT_OFF -> false;
            case UNBOUNDED, STOPPED -> true;
        };
    }

    /** From scratch, with the tightest tolerances. Its point may lack the little that a big-M's column should rise. */
    private Solution secondOpinion(SolveOptions options, Optional<Solution> first) {
        Solution second;
        try {
            second = checked(
                    solveAside(
                            owner.unverified(),
                            HugeEntries.movedToSides(current()),
                            SolveOptions.EXACT.withCare().withStop(options.stop())),
                    options.stop());
        } catch (SolverException trouble) {
            second = first.filter(Solution::hasPoint).orElseThrow(() -> trouble);
        }
        if (isBacked(second)) {
            return second;
        }
        if (second.status() == SolveStatus.INFEASIBLE
                && first.filter(one -> one.status() == SolveStatus.INFEASIBLE).isPresent()) {
            return Solution.infeasible();
        }
        if (options.stop().isDue()) {
            return withoutBound(SolveStatus.STOPPED);
        }
        owner.noteDoubt();
        return Stream.concat(first.stream(), Stream.of(second))
                .filter(Solution::hasPoint)
                .max(Comparator.comparingDouble(Solution::bound))
                .orElseThrow(() -> new SolverException("The solver's verdict on an LP could not be verified."));
    }

    /** @param wanted the bound that makes a repair needless */
    private DualBound proofOf(double[] multipliers, double[] point, double wanted) {
        DualBound proof = new DualBound(this, multipliers, true, point, reach);
        double plain = proof.value();
        if (plain >= wanted) {
            return proof;
        }
        DualBound repaired = new DualBound(this, multipliers, true, point, reach);
        repaired.repair();
        return repaired.value() > plain ? repaired : proof;
    }

    private Solution proven(Solution optimum) {
        double objective = optimum.objective();
        DualBound proof = proofOf(optimum.rowDuals(), optimum.values(), objective - owner.room(objective));
        return Solution.ofLp(objective, optimum.values(), proof.multipliers(), proof.prices())
                .withBound(Math.min(objective, proof.value()));
    }

    private Solution refined(Solution optimum, Stop stop) {
        Solution best = proven(optimum);
        Solution latest = optimum;
        for (int round = 0; round < MOST_REFINEMENTS && !isBacked(best); round++) {
            Refinement refinement = refinementOf(latest);
            latest = refinement.solve(stop);
            if (latest.status() == SolveStatus.UNBOUNDED && hasRay(refinement.face(), stop)) {
                return latest;
            }
            if (!latest.hasPoint()) {
                break;
            }
            Solution next = proven(latest);
            best = next.bound() >= best.bound() ? next : best;
        }
        return best;
    }

    /** Refines an optimum until every price is right, also one that is too small to show in the objective. */
    Solution withAllPrices(Stop stop) {
        double allowed = PRICE_ERROR
                * Arrays.stream(program.costs())
                        .map(Math::abs)
                        .filter(cost -> cost > 0)
                        .min()
                        .orElse(1);
        Solution best = solve(SolveOptions.EXACT.withStop(stop));
        Solution latest = best;
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_REFINEMENTS_OF_PRICES && latest.hasPoint(); round++) {
            Refinement refinement = refinementOf(latest);
            if (refinement.worst() < least) {
                least = refinement.worst();
                best = latest;
            }
            if (least <= allowed) {
                break;
            }
            latest = refinement.solve(stop);
        }
        return best;
    }

    private Refinement refinementOf(Solution optimum) {
        return new Refinement(this, optimum, duals -> new DualBound(this, duals, true, NO_POINT, reach));
    }

    private boolean provesInfeasible(double[] ray) {
        for (int column = 0; column < lower.length; column++) {
            if (lower[column] > upper[column]) {
                return true;
            }
        }
        DualBound proof = new DualBound(this, ray, false, NO_POINT, reach);
        if (proof.value() <= 0) {
            proof.repair();
        }
        return proof.value() > 0;
    }

    /** Whether the best direction in which a program is open lowers this LP's own cost. */
    private boolean hasRay(LinearProgram open, Stop stop) {
        LinearProgram cone = open.withBounds(recession(open.lowers(), 1), recession(open.uppers(), 1))
                .withSides(
                        recession(open.rowLowers(), Double.POSITIVE_INFINITY),
                        recession(open.rowUppers(), Double.POSITIVE_INFINITY));
        Solution ray = solveAside(
                owner.unverified(), cone, SolveOptions.EXACT.withCare().withStop(stop));
        double change = 0;
        double size = 0;
        for (int column = 0; column < ray.values().length; column++) {
            change += program.cost(column) * ray.values()[column];
            size += Math.abs(program.cost(column) * ray.values()[column]);
        }
        return change < -DualBound.ROUNDING * size
                && Arrays.stream(ray.values()).anyMatch(step -> Math.abs(step) > 0.5)
                && cone.rowViolation(ray.values()) <= 1e-9;
    }

    private static double[] recession(double[] bounds, double open) {
        return Arrays.stream(bounds)
                .map(bound -> Double.isFinite(bound) ? 0 : Math.copySign(open, bound))
                .toArray();
    }
}
