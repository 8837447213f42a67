package org.amsp.solver;

/**
 * For adapters. Costs weighted by small probabilities fall under a solver's absolute dual tolerance, and costs in
 * billions drown it, so an adapter multiplies the objective by this factor and divides what it reports.
 */
public final class ObjectiveScale {
    private static final int TYPICAL_EXPONENT = 3;
    private static final int LARGEST_EXPONENT = 30;

    /** No more than this share of the costs should lie under this exponent, if the largest can stay under that. */
    private static final double LOW_SHARE = 0.02;

    private static final int LOW_EXPONENT = -8;
    private static final int LIFTED_EXPONENT = 22;

    private ObjectiveScale() {}

    /**
     * A power of two, so that scaling is exact. It brings the median cost near 10, or higher where that would leave
     * many costs faint, as when most are penalties. It keeps all below 2e9.
     */
    public static double of(LinearProgram program) {
        int[] countByExponent = new int[Double.MAX_EXPONENT - Double.MIN_EXPONENT + 3];
        int zero = 1 - Double.MIN_EXPONENT;
        int count = 0;
        int largest = -zero;
        for (double cost : program.cost) {
            if (cost != 0) {
                countByExponent[zero + Math.getExponent(cost)]++;
                largest = Math.max(largest, Math.getExponent(cost));
                count++;
            }
        }
        if (count == 0) {
            return 1;
        }
        int median = quantile(countByExponent, count / 2.0) - zero;
        int low = quantile(countByExponent, count * LOW_SHARE) - zero;
        int wanted = Math.max(TYPICAL_EXPONENT - median, Math.min(LOW_EXPONENT - low, LIFTED_EXPONENT - largest));
        return Math.scalb(1.0, Math.min(200, Math.min(wanted, LARGEST_EXPONENT - largest)));
    }

    private static int quantile(int[] counts, double wanted) {
        int place = 0;
        for (int seen = counts[0]; seen < wanted; seen += counts[place]) {
            place++;
        }
        return place;
    }
}
