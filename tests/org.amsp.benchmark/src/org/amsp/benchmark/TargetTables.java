package org.amsp.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.amsp.common.Numbers;
import org.amsp.engine.Figures;

/** Prints contests as Markdown tables with their verdicts, and at the end the count of those for each target. */
final class TargetTables {
    /** On the built-in domains, a peer that proves within so many seconds need not be beaten. */
    static final double EXEMPT_SECONDS = 5;

    static final double BUILT_IN_LEAD = 10;

    private static final double MOST_TEXT_TIME = 2;
    private static final double MOST_MEMORY = 1.5;
    private static final double THREAD_GAIN = 1.6;
    private static final double SHARE_OF_PROCESS_GAIN = 0.9;

    private final double earlySeconds;
    private final double lastSeconds;
    private final Map<String, List<Verdict>> verdicts = new LinkedHashMap<>();

    /** One problem on an otherwise idle machine: on one thread, on two, and in two processes at once. */
    record Threads(Problem problem, Measurement one, Measurement two, List<Measurement> pair) {
        double threadGain() {
            return one.seconds() / two.seconds();
        }

        double processGain() {
            return pair.stream()
                    .mapToDouble(each -> one.seconds() / each.seconds())
                    .sum();
        }
    }

    TargetTables(double earlySeconds, double lastSeconds) {
        this.earlySeconds = earlySeconds;
        this.lastSeconds = lastSeconds;
    }

    /** How many times as fast as the peer an outside model is to be proven. Empty where its gap counts instead. */
    static Optional<Double> lead(Problem model) {
        if (model.name().startsWith("units")) {
            return Optional.of(2.0);
        }
        return model.name().matches("(supply|crews).*") ? Optional.of(10.0) : Optional.empty();
    }

    private Verdict count(String target, Verdict verdict) {
        verdicts.computeIfAbsent(target, first -> new ArrayList<>()).add(verdict);
        return verdict;
    }

    private static void begin(String title, String... columns) {
        System.out.println("\n### " + title);
        Tables.printHeader(List.of(columns));
    }

    void models(List<Contest> contests) {
        standings(contests, earlySeconds, Measurement::early);
        standings(contests, lastSeconds, Measurement::last);
        begin(
                "Outside models: proofs",
                "Study",
                "Seconds",
                "Peer's seconds",
                "Peer takes",
                "Target",
                "Verdict",
                "Above the best known",
                "Within 0.1%");
        for (Contest contest : contests) {
            Optional<Double> lead = lead(contest.problem());
            String target = lead.map(times -> "Proven, " + Numbers.brief(times) + " times as fast as the peer")
                    .orElse("At most half the peer's gap");
            Verdict verdict = lead.map(times -> contest.ours().isProven() ? contest.faster(times, 0) : Verdict.MISSED)
                    .orElseGet(contest::halfTheGap);
            double upper = contest.problem().upper();
            Tables.printRow(List.of(
                    contest.problem().name(),
                    time(contest.ours()),
                    contest.fastest().map(TargetTables::namedTime).orElse(""),
                    ratio(contest),
                    target,
                    count(target, verdict),
                    Double.isNaN(contest.ours().objective() + upper)
                            ? ""
                            : Tables.decimals(100 * (contest.ours().objective() - upper) / Math.abs(upper), 3) + "%",
                    count("Within 0.1% of the best known policy", contest.nearKnown())));
        }
    }

    private void standings(List<Contest> contests, double seconds, Function<Measurement, Standing> moment) {
        String when = "after " + Numbers.brief(seconds) + " s";
        begin("Outside models " + when, "Study", "Policy", "Peer's policy", "No worse", "Gap", "Peer's gap");
        for (Contest contest : contests) {
            Standing ours = moment.apply(contest.ours());
            boolean proven = contest.isProvenBy(seconds);
            Tables.printRow(List.of(
                    contest.problem().name(),
                    Figures.cost(ours.cost()),
                    proven ? "" : best(contest, moment.andThen(Standing::cost), Figures::cost),
                    count("A policy no worse than the peer's " + when, contest.policy(seconds, moment)),
                    proven ? "proven" : Figures.gap(ours.gap()),
                    proven ? "" : best(contest, moment.andThen(Standing::gap), Figures::gap)));
        }
    }

    private static String best(Contest contest, Function<Measurement, Double> figure, Function<Double, String> text) {
        return contest.best(figure)
                .map(rival -> text.apply(figure.apply(rival))
                        + (Double.isFinite(figure.apply(rival)) ? " (" + rival.method() + ")" : ""))
                .orElse("");
    }

    void againstPeers(List<Contest> contests) {
        String target = "10 times as fast as the peer, where that takes over 5 s";
        begin("Built-in domains against the peer", "Study", "Seconds", "Peer's seconds", "Peer takes", "Verdict");
        contests.forEach(contest ->
                race(contest, count(target, contest.faster(BUILT_IN_LEAD, EXEMPT_SECONDS)), TargetTables::namedTime));
    }

    void againstRelease(List<Contest> contests) {
        begin(
                "Built-in domains against the release",
                "Study",
                "Seconds",
                "Release's seconds",
                "Release takes",
                "No slower");
        contests.forEach(
                contest -> race(contest, count("No slower than the release", contest.noSlower()), TargetTables::time));
    }

    void asText(List<Contest> contests) {
        begin(
                "Built-in studies read as text",
                "Study",
                "Built-in seconds",
                "Seconds as text",
                "Text takes",
                "At most twice");
        contests.forEach(contest -> race(
                contest,
                count("As text, at most twice the built-in time", contest.keepsUp(MOST_TEXT_TIME)),
                TargetTables::time));
    }

    private static void race(Contest contest, Verdict verdict, Function<Measurement, String> rival) {
        Tables.printRow(List.of(
                contest.problem().label(),
                time(contest.ours()),
                contest.fastest().map(rival).orElse(""),
                ratio(contest),
                verdict));
    }

    void memory(List<Contest> contests) {
        begin("Peak memory", "Study", "MB", "Release's MB", "Ratio", "Within 1.5 times");
        for (Contest contest : contests) {
            double ours = contest.ours().peakBytes();
            double theirs = contest.fastest()
                    .map(release -> (double) release.peakBytes())
                    .orElse(Double.NaN);
            Tables.printRow(List.of(
                    contest.problem().label(),
                    Tables.decimals(ours / 1e6, 0),
                    Tables.decimals(theirs / 1e6, 0),
                    Tables.decimals(ours / theirs, 2),
                    count(
                            "Memory within 1.5 times the release's",
                            ours > 0 && theirs > 0 ? Verdict.of(ours <= MOST_MEMORY * theirs) : Verdict.NOT_SHOWN)));
        }
    }

    void threads(List<Threads> solves) {
        begin(
                "Two threads against one",
                "Study",
                "One thread",
                "Two threads",
                "Threads gain",
                "Two processes gain",
                "Not slower");
        for (Threads solve : solves) {
            Tables.printRow(List.of(
                    solve.problem().label(),
                    time(solve.one()),
                    time(solve.two()),
                    Tables.decimals(solve.threadGain(), 2),
                    Tables.decimals(solve.processGain(), 2),
                    count(
                            "Two threads are not slower than one",
                            Verdict.of(solve.two().isProven() && solve.threadGain() >= 1))));
        }
        double threads = median(solves.stream().mapToDouble(Threads::threadGain).toArray());
        double processes =
                median(solves.stream().mapToDouble(Threads::processGain).toArray());
        Verdict verdict = solves.isEmpty()
                ? Verdict.NOT_SHOWN
                : Verdict.of(threads >= Math.min(THREAD_GAIN, SHARE_OF_PROCESS_GAIN * processes));
        Tables.printRow(List.of("Median", "", "", Tables.decimals(threads, 2), Tables.decimals(processes, 2), ""));
        count("Two threads gain a median of 1.6, or 90% of what two processes do", verdict);
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    void summary() {
        begin("The targets", "Target", "Met", "Missed", "Not shown");
        verdicts.forEach((target, all) -> Tables.printRow(List.of(
                target,
                Collections.frequency(all, Verdict.MET),
                Collections.frequency(all, Verdict.MISSED),
                Collections.frequency(all, Verdict.NOT_SHOWN))));
    }

    private static String time(Measurement run) {
        if (run.isProven()) {
            return Tables.decimals(run.seconds(), 2);
        }
        double gap = run.last().gap();
        return run.hitItsLimit()
                ? (Double.isFinite(gap) ? Figures.gap(gap) + " open" : "open") + " at "
                        + Tables.decimals(run.timeLimit(), 1)
                : run.status();
    }

    /** Where no rival proves, they have all taken longer. */
    private static String namedTime(Measurement run) {
        return run.isProven() ? time(run) + " (" + run.method() + ")" : "over " + Tables.decimals(run.timeLimit(), 1);
    }

    private static String ratio(Contest contest) {
        return contest.fastest()
                .filter(rival -> contest.ours().isProven())
                .map(rival -> (rival.isProven() ? "" : "over ")
                        + Tables.decimals(rival.leastSeconds() / contest.ours().seconds(), 2) + "×")
                .orElse("");
    }
}
