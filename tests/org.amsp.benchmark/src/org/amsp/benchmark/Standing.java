package org.amsp.benchmark;

import java.util.List;
import org.amsp.common.Numbers;
import org.amsp.formulation.method.Bracket;

/** The best policy's cost and the bound at some moment of a solve. Each is NaN where there is none. */
record Standing(double objective, double bound) {
    static final Standing NONE = new Standing(Double.NaN, Double.NaN);

    /** By the last line that the log of --verbose has for the study itself, up to this moment. */
    static Standing in(List<String> log, double seconds, boolean maximises) {
        double sign = maximises ? -1 : 1;
        return log.stream()
                .dropWhile(line -> !line.equals("Solve: the study"))
                .skip(2)
                .takeWhile(line -> !line.isEmpty())
                .map(line -> line.strip().replace(",", "").split(" +"))
                .filter(cells -> Numbers.parse(cells[0]) <= seconds)
                .reduce((earlier, later) -> later)
                .map(cells -> new Standing(sign * Numbers.parse(cells[3]), sign * Numbers.parse(cells[4])))
                .orElse(NONE);
    }

    /** Infinite without a policy. */
    double cost() {
        return Double.isNaN(objective) ? Double.POSITIVE_INFINITY : objective;
    }

    /** Infinite without a policy or a bound. */
    double gap() {
        return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : Bracket.gap(cost(), bound);
    }
}
