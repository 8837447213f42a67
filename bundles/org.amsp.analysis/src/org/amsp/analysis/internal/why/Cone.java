package org.amsp.analysis.internal.why;

import java.util.Arrays;
import org.amsp.solver.LinearProgram;

/** The directions in which a program is open. */
final class Cone {
    private Cone() {}

    /** With steps of at most the given size. */
    static LinearProgram of(LinearProgram source, double longest) {
        return source.relaxed()
                .withBounds(open(source.lowers(), longest), open(source.uppers(), longest))
                .withSides(
                        open(source.rowLowers(), Double.POSITIVE_INFINITY),
                        open(source.rowUppers(), Double.POSITIVE_INFINITY));
    }

    private static double[] open(double[] bounds, double longest) {
        return Arrays.stream(bounds)
                .map(bound -> Double.isFinite(bound) ? 0 : Math.copySign(longest, bound))
                .toArray();
    }
}
