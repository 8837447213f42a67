package org.amsp.benchmark;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The default method against its rivals on one problem. For each figure, the best rival counts. */
record Contest(Problem problem, Measurement ours, List<Measurement> rivals) {
    /** A policy that costs this share more than another is no worse. */
    private static final double SAME_POLICY = 2e-4;

    private static final double NEAR_KNOWN = 1e-3;

    Optional<Measurement> best(Function<Measurement, Double> figure) {
        return rivals.stream().min(Comparator.comparing(figure));
    }

    /** The first to prove; if none does, the first to be stopped. */
    Optional<Measurement> fastest() {
        return rivals.stream()
                .min(Comparator.comparing((Measurement rival) -> !rival.isProven())
                        .thenComparingDouble(Measurement::leastSeconds));
    }

    boolean isProvenBy(double seconds) {
        return ours.isProven() && ours.seconds() <= seconds;
    }

    /** A proven policy is within the gap of any other. */
    Verdict policy(double seconds, Function<Measurement, Standing> moment) {
        if (isProvenBy(seconds)) {
            return Verdict.MET;
        }
        return best(moment.andThen(Standing::cost))
                .map(rival -> Verdict.of(isWithin(
                        SAME_POLICY,
                        moment.apply(ours).cost(),
                        moment.apply(rival).cost())))
                .orElse(Verdict.NOT_SHOWN);
    }

    Verdict nearKnown() {
        return Double.isNaN(problem.upper())
                ? Verdict.NOT_SHOWN
                : Verdict.of(isWithin(NEAR_KNOWN, ours.last().cost(), problem.upper()));
    }

    private static boolean isWithin(double share, double cost, double other) {
        return cost <= other + share * Math.abs(other);
    }

    Verdict halfTheGap() {
        if (ours.isProven()) {
            return Verdict.MET;
        }
        double gap = ours.last().gap();
        return best(rival -> rival.last().gap())
                .map(rival ->
                        Verdict.of(Double.isFinite(gap) && gap <= rival.last().gap() / 2))
                .orElse(Verdict.NOT_SHOWN);
    }

    /** @param exempt a rival that proves within so many seconds need not be beaten */
    Verdict faster(double times, double exempt) {
        double needed = ours.isProven() ? times * ours.seconds() : Double.POSITIVE_INFINITY;
        if (needed <= exempt) {
            return Verdict.MET;
        }
        Optional<Measurement> quick = fastest().filter(rival -> rival.isProven() && rival.seconds() < needed);
        if (quick.isPresent()) {
            return Verdict.of(quick.get().seconds() <= exempt);
        }
        boolean shown = !rivals.isEmpty() && rivals.stream().allMatch(rival -> rival.leastSeconds() >= needed);
        return shown ? Verdict.MET : Verdict.NOT_SHOWN;
    }

    /** Where neither proves, the smaller gap counts as the faster. */
    Verdict noSlower() {
        return fastest()
                .map(rival -> ours.isProven() || rival.isProven()
                        ? faster(1, 0)
                        : Verdict.of(ours.last().gap() <= rival.last().gap()))
                .orElse(Verdict.NOT_SHOWN);
    }

    /** Whether the fastest rival takes at most so many times as long. */
    Verdict keepsUp(double times) {
        double allowed = times * ours.seconds();
        return fastest()
                .filter(rival -> ours.isProven() && (rival.isProven() || rival.timeLimit() >= allowed))
                .map(rival -> Verdict.of(rival.isProven() && rival.seconds() <= allowed))
                .orElse(Verdict.NOT_SHOWN);
    }
}
