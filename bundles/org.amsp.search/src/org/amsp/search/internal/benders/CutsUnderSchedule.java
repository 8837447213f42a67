package org.amsp.search.internal.benders;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** One subtree's pool of Benders cuts, with their constants under one schedule. Not thread-safe. */
final class CutsUnderSchedule {
    record Highest(BendersCut cut, double value) {}

    private final BendersCutPool pool;
    private final int[] depths;
    private BendersCut[] cuts = {};
    private double[] constants = {};

    CutsUnderSchedule(BendersCutPool pool, int[] depths) {
        this.pool = pool;
        this.depths = depths;
    }

    /** The highest of the wanted cuts at some inputs, if it lies above a value. */
    Optional<Highest> highestAt(double[] inputs, double above, Predicate<BendersCut> isWanted) {
        update();
        int[] used = BendersCut.used(inputs);
        double highest = above;
        int best = -1;
        for (int i = 0; i < cuts.length; i++) {
            double value = constants[i] + cuts[i].rise(inputs, used);
            if (value > highest && isWanted.test(cuts[i])) {
                highest = value;
                best = i;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(new Highest(cuts[best], highest));
    }

    /** A cut keeps its place in the pool until another takes it. */
    private void update() {
        BendersCut[] now = pool.all();
        if (now.length > constants.length) {
            constants = Arrays.copyOf(constants, now.length);
        }
        for (int i = 0; now != cuts && i < now.length; i++) {
            if (i >= cuts.length || now[i] != cuts[i]) {
                constants[i] = now[i].constant(depths);
            }
        }
        cuts = now;
    }
}
