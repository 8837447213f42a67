package org.amsp.batch.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.engine.Answer;
import org.amsp.engine.Exposure;
import org.amsp.engine.Settings;
import org.amsp.engine.Vams;
import org.amsp.io.csv.CsvWriter;

/** results.csv: a row for each run and limit, in the plan's order. */
final class ResultsTable {
    private static final List<String> ALWAYS = List.of(
            Column.NAME,
            Column.STUDY,
            Column.DOMAIN,
            Column.STAGES,
            Column.BRANCHES,
            Column.SEED,
            Column.REVISIONS,
            Column.METHOD);
    /** These names are taken by what a run found. */
    private static final Map<String, String> RENAMED = Map.of(Column.GAP, "target_gap", Column.VAMS, "with_vams");

    private static final List<String> FOUND = List.of(
            "objective",
            "bound",
            "gap",
            "vams",
            "vams_low",
            "vams_high",
            "two_stage",
            "multistage",
            "schedule",
            "seconds",
            "method_used",
            "lps",
            "mips");

    private static final List<String> INFORMATION =
            List.of("wait_and_see", "evpi", "mean_forecast", "vss", "mean_forecast_infeasible");

    private ResultsTable() {}

    static void write(List<Outcome> outcomes, Store store, OutputStream out) throws IOException {
        List<String> asked = columns(outcomes.stream().map(Outcome::run).toList());
        boolean ofRisk = asked.contains(Column.RISK_WEIGHT) || asked.contains(Column.RISK_LEVEL);
        boolean ofInformation = asked.contains(Column.INFORMATION);
        CsvWriter csv = new CsvWriter(out);
        csv.row(joined(
                header(asked),
                List.of("sweep", "nodes", "status"),
                FOUND,
                List.of("cause", "run", "sense", "model_objective", "model_bound"),
                ofRisk ? List.of("mean", "cvar") : List.of(),
                ofInformation ? INFORMATION : List.of()));
        for (Outcome outcome : outcomes) {
            Run run = outcome.run();
            csv.row(joined(
                    cells(run, outcome.place(), run.choice().cells(), asked),
                    List.of(run.choice().isSweep() ? "yes" : "no", Integer.toString(run.nodes()), outcome.status()),
                    outcome.answer().map(ResultsTable::found).orElse(Collections.nCopies(FOUND.size(), "")),
                    List.of(outcome.cause(), run.key()),
                    outcome.answer().map(ResultsTable::inModelSign).orElse(List.of("", "", "")),
                    ofRisk ? exposure(outcome) : List.of(),
                    ofInformation ? information(outcome, store) : List.of()));
        }
        csv.flush();
    }

    /** What the plan asked for, with a sweep's limit in its place. */
    static List<String> cells(Run run, int place, Map<String, String> asked, List<String> columns) {
        Map<String, String> cells = new HashMap<>(asked);
        run.limit(place).ifPresent(limit -> cells.put(Column.REVISIONS, Integer.toString(limit)));
        cells.put(Column.STAGES, Integer.toString(run.stages()));
        cells.putIfAbsent(Column.METHOD, Settings.DEFAULT.method());
        if (run.choice().has(Column.DOMAIN)) {
            cells.put(Column.BRANCHES, Integer.toString(run.choice().branches()));
            cells.put(Column.SEED, Long.toString(run.choice().seed()));
        }
        return columns.stream().map(column -> cells.getOrDefault(column, "")).toList();
    }

    static List<String> columns(List<Run> runs) {
        return Stream.concat(ALWAYS.stream(), runs.stream().flatMap(run -> run.choice().cells().keySet().stream()))
                .distinct()
                .sorted(Comparator.comparingInt(
                        column -> Column.BASES.indexOf(Column.of(column).base())))
                .toList();
    }

    static List<String> header(List<String> columns) {
        return columns.stream()
                .map(column -> RENAMED.getOrDefault(column, column))
                .toList();
    }

    @SafeVarargs
    static List<String> joined(List<String>... parts) {
        return Stream.of(parts).flatMap(List::stream).toList();
    }

    private static List<String> found(Answer answer) {
        Vams vams = answer.vams().orElse(new Vams(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN));
        return joined(
                numbers(
                        answer.objective(),
                        answer.bound(),
                        answer.gap(),
                        vams.value(),
                        vams.low(),
                        vams.high(),
                        vams.twoStage(),
                        vams.multistage()),
                List.of(
                        text(answer.schedule()),
                        Numbers.brief(answer.seconds()),
                        answer.method(),
                        Long.toString(answer.effort().lps()),
                        Long.toString(answer.effort().mips())));
    }

    private static List<String> exposure(Outcome outcome) {
        Exposure exposure = outcome.answer().flatMap(Answer::exposure).orElse(Exposure.UNKNOWN);
        return numbers(exposure.mean(), exposure.cvar());
    }

    private static List<String> information(Outcome outcome, Store store) {
        return store
                .information(
                        outcome.run(), List.of("waitAndSee", "evpi", "meanForecast", "vss", "meanForecastInfeasible"))
                .stream()
                .skip(outcome.place())
                .findFirst()
                .map(ResultsTable::numbers)
                .orElse(Collections.nCopies(INFORMATION.size(), ""));
    }

    private static List<String> inModelSign(Answer answer) {
        return joined(List.of(answer.sense().word()), numbers(answer.modelObjective(), answer.modelBound()));
    }

    /** Empty cells for what is not finite. */
    static List<String> numbers(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> Double.isFinite(value) ? Numbers.exact(value) : "")
                .toList();
    }

    /** Such as "setup[A]=3+4 setup[B]=", whose parts --fix takes. */
    static String text(Map<String, List<Integer>> schedule) {
        return schedule.entrySet().stream()
                .map(decision -> decision.getKey() + "="
                        + decision.getValue().stream().map(String::valueOf).collect(Collectors.joining("+")))
                .collect(Collectors.joining(" "));
    }
}
