package org.amsp.domain.generation.internal;

import static org.amsp.domain.generation.internal.GenerationData.CAPACITY_FACTOR;
import static org.amsp.domain.generation.internal.GenerationData.DEMAND;
import static org.amsp.domain.generation.internal.GenerationData.EXISTING_UNITS;
import static org.amsp.domain.generation.internal.GenerationData.GENERATOR;
import static org.amsp.domain.generation.internal.GenerationData.SUBPERIOD;
import static org.amsp.domain.generation.internal.GenerationData.UNIT_MW;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.amsp.domain.Cuts;
import org.amsp.domain.Expression;
import org.amsp.domain.Node;
import org.amsp.domain.Sum;

/**
 * Mixed-integer rounding of a node's demand rows: the last unit that demand needs in part is either built in full, or
 * its part comes from somewhere else.
 */
final class WholeUnitCuts {
    /** Units below this share of the demand are rounded up at less cost than cuts would find. */
    private static final double LEAST_SHARE = 1e-3;
    /** Nearer to a whole number than this, a cut is weak and its coefficients are inexact. */
    private static final double LEAST_FRACTION = 0.01;

    private static final double NOTHING = 1e-6;
    private static final Function<Node, Boolean> HAS_LARGE_UNITS = root -> root.members(GENERATOR).stream()
            .anyMatch(generator -> root.members(SUBPERIOD).stream()
                    .allMatch(period -> root.value(UNIT_MW, generator) >= LEAST_SHARE * root.value(DEMAND, period)));

    /** A number of units that is whole and not negative in every policy, and its value in the fractional solution. */
    private record Count(Expression units, double value) {}

    /** A generator's units, as {@code base + added - left}: each build counts from the nearer of its bounds. */
    private record Fleet(String generator, double unitMw, boolean costsToRun, double base, Count added, Count left) {}

    /** Units, and the MW that each adds. */
    private record Term(Count count, double power) {}

    private final Node node;
    private final Cuts cuts;
    private final List<Fleet> fleets = new ArrayList<>();

    private WholeUnitCuts(Node node, Cuts cuts) {
        this.node = node;
        this.cuts = cuts;
        for (String generator : node.members(GENERATOR)) {
            fleets.add(fleet(generator));
        }
    }

    static void add(Node node, Cuts cuts) {
        if (node.derived(HAS_LARGE_UNITS)) {
            WholeUnitCuts own = new WholeUnitCuts(node, cuts);
            if (own.isFractional()) {
                for (String subperiod : node.members(SUBPERIOD)) {
                    own.roundDemand(subperiod);
                }
            }
        }
    }

    private Fleet fleet(String generator) {
        double base = node.value(EXISTING_UNITS, generator);
        Sum added = cuts.at(node, "units", generator).times(1).minus(base);
        Sum left = cuts.sum();
        for (Node earlier = node; cuts.value(added) > NOTHING; earlier = earlier.parent()) {
            Expression build = cuts.at(earlier, "build", generator);
            double most = GenerationExpansion.mostUnits(earlier, generator);
            if (cuts.value(build) > most - 1) {
                base += most;
                added.minus(build);
                left.plus(most).minus(build);
            }
            if (earlier.isRoot()) {
                break;
            }
        }
        return new Fleet(
                generator,
                node.value(UNIT_MW, generator),
                GenerationExpansion.runningCost(node, generator) != 0,
                base,
                new Count(added, cuts.value(added)),
                new Count(left, cuts.value(left)));
    }

    private boolean isFractional() {
        for (Fleet fleet : fleets) {
            if (isFractional(fleet.added().value()) || isFractional(fleet.left().value())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFractional(double value) {
        return Math.abs(value - Math.rint(value)) >= LEAST_FRACTION;
    }

    /** A generator with room to spare counts by its output, and any other by its units. */
    private void roundDemand(String subperiod) {
        double need = node.value(DEMAND, subperiod);
        Sum flexible = cuts.at(node, "unserved", subperiod).times(1);
        List<Term> terms = new ArrayList<>();
        for (Fleet fleet : fleets) {
            String generator = fleet.generator();
            double power = fleet.unitMw() * node.value(CAPACITY_FACTOR, generator, subperiod);
            double available =
                    power * (fleet.base() + fleet.added().value() - fleet.left().value());
            Optional<Expression> output =
                    fleet.costsToRun() ? Optional.of(cuts.at(node, "output", generator, subperiod)) : Optional.empty();
            if (output.isPresent() && cuts.value(output.get()) < available - NOTHING) {
                flexible.plus(output.get());
            } else {
                need -= power * fleet.base();
                terms.add(new Term(fleet.added(), power));
                terms.add(new Term(fleet.left(), -power));
            }
        }
        for (Term term : terms) {
            double size = Math.abs(term.power());
            if (size > 0 && isFractional(term.count().value()) && isFractional(need / size)) {
                round(terms, flexible, need / size, size);
            }
        }
    }

    /** @param need in units of this size */
    private void round(List<Term> terms, Sum flexible, double need, double size) {
        double part = need - Math.floor(need);
        Sum supply = flexible.times(1 / (size * part));
        for (Term term : terms) {
            double units = term.power() / size;
            supply.plus(term.count()
                    .units()
                    .times(Math.floor(units) + Math.min(1, (units - Math.floor(units)) / part)));
        }
        cuts.require().that(supply).atLeast(Math.ceil(need));
    }
}
