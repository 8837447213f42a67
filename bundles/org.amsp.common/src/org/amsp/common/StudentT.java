package org.amsp.common;

/** Student's t distribution, for 95% confidence intervals. */
public final class StudentT {
    private static final double LEVEL = 0.95;
    private static final int BISECTIONS = 60;

    private StudentT() {}

    /** How many standard errors an interval reaches to either side. */
    public static double quantile(int freedom) {
        double below = 0;
        double above = Math.PI / 2;
        for (int i = 0; i < BISECTIONS; i++) {
            double angle = (below + above) / 2;
            if (within(angle, freedom) < LEVEL) {
                below = angle;
            } else {
                above = angle;
            }
        }
        return Math.sqrt(freedom) * Math.tan(below);
    }

    /**
     * That |t| stays under sqrt(freedom) tan(angle) has this probability, a finite sum for whole degrees of freedom.
     */
    private static double within(double angle, int freedom) {
        double cosine = Math.cos(angle);
        boolean odd = freedom % 2 == 1;
        double term = odd ? cosine : 1;
        double sum = 0;
        for (int power = odd ? 1 : 0; power <= freedom - 2; power += 2) {
            sum += term;
            term *= cosine * cosine * (power + 1) / (power + 2);
        }
        return odd ? 2 / Math.PI * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
    }
}
