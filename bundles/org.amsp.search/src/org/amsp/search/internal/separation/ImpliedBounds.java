package org.amsp.search.internal.separation;

import java.util.ArrayList;
import java.util.List;

/** Variable bounds with their slopes cut down to the amount's limit: a shipment is at most the demand times "open". */
final class ImpliedBounds implements CutFamily {
    /** A slope that is cut by less than this share gives no cut worth having. */
    private static final double LEAST_GAIN = 0.01;

    private record Candidate(int column, VariableBound bound, double limit) {}

    private final Amounts amounts;
    private final List<Candidate> candidates = new ArrayList<>();

    ImpliedBounds(Amounts amounts, VariableBounds bounds, Limits limits) {
        this.amounts = amounts;
        for (int column = 0; column < amounts.count(); column++) {
            for (VariableBound bound : bounds.uppers(column)) {
                double limit = limits.of(column);
                double room = limit - Math.max(0, bound.constant());
                if (room > 0 && room < (1 - LEAST_GAIN) * bound.steepest()) {
                    candidates.add(new Candidate(column, bound, limit));
                }
            }
        }
    }

    @Override
    public boolean occurs() {
        return !candidates.isEmpty();
    }

    @Override
    public void find(double[] at, FoundCuts found) {
        Inequality cut = new Inequality(amounts);
        for (Candidate candidate : candidates) {
            if (at[candidate.column()] > candidate.bound().cappedValue(candidate.limit(), amounts, at)) {
                cut.clear();
                cut.add(candidate.column(), -1);
                candidate.bound().addCappedTo(cut, 1, candidate.limit());
                found.offer(cut);
            }
        }
    }
}
