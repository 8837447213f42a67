package org.amsp.engine;

/**
 * A distribution of total costs, as a {@link Risk} sees it. All are costs, also for a profit.
 *
 * @param threshold the cost at which the tail begins, or value at risk
 */
public record Exposure(double mean, double cvar, double threshold) {
    public static final Exposure UNKNOWN = new Exposure(Double.NaN, Double.NaN, Double.NaN);

    /** With a cost that every scenario pays. */
    public Exposure plus(double certain) {
        return new Exposure(mean + certain, cvar + certain, threshold + certain);
    }
}
