package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Product;
import org.amsp.common.ShellWords;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;
import org.amsp.report.Recipe;
import org.amsp.simulation.Evidence;
import org.amsp.simulation.Interval;
import org.amsp.simulation.PlayedPath;
import org.amsp.simulation.SimulationResults;
import org.amsp.simulation.SimulationText;
import org.amsp.simulation.Strategy;
import org.amsp.view.ScheduleGrid;
import org.apache.commons.lang3.StringUtils;

/** Puts the sections of a simulation's report together. */
public final class SimulationPage {
    private static final int MOST_PATHS = 8;

    private final SimulationResults results;
    private final Evidence evidence;
    private final SimulationText text;
    private final Answer plan;
    private final Wording wording;
    private final Sense sense;
    private final int stageCount;

    public SimulationPage(SimulationResults results) {
        this.results = results;
        evidence = results.evidence();
        text = SimulationText.of(results);
        plan = results.plan();
        wording = plan.wording();
        sense = plan.sense();
        stageCount =
                results.paths().isEmpty() ? 0 : results.paths().get(0).nodes().size();
    }

    public Fields fields(Recipe recipe) {
        Optional<SimulationResults> played = Optional.of(results).filter(all -> stageCount > 0);
        Optional<SimulationResults> compared =
                played.filter(all -> !evidence.compared().isEmpty());
        return Fields.of("subject", results.name())
                .and("scope", "simulated on " + Spelling.count(results.paths().size(), "path"))
                .and("headline", text.headline())
                .and("warnings", WarningsSection.of(results.warnings()))
                .and("tiles", played.isEmpty() ? List.of() : tiles())
                .and("points", points())
                .and("means", played.map(all -> Fields.of("table", means())))
                .and("gains", compared.flatMap(SimulationCharts::gains))
                .and("spread", compared.flatMap(SimulationCharts::spread))
                .and("stages", compared.map(all -> stages()))
                .and("worst", played.map(all -> Fields.of("table", worst())))
                .and(
                        "grid",
                        played.filter(all -> !plan.schedule().isEmpty())
                                .map(all -> GridSection.of(new ScheduleGrid(plan.schedule(), stageCount), wording)))
                .and("unsaved", recipe.source().isEmpty())
                .and("command", command(recipe))
                .and("facts", facts(recipe));
    }

    private List<Fields> tiles() {
        List<Fields> tiles = new ArrayList<>();
        Interval ours = evidence.mean(Strategy.OURS);
        if (ours.isKnown()) {
            tiles.add(Verdict.tile(wording.money(sense.signed(ours.value())), "mean " + sense.noun()));
        }
        double saving = evidence.saving().value();
        if (!Double.isNaN(saving)) {
            tiles.add(Verdict.tile(
                    wording.brief(Math.abs(saving), ours.value()),
                    (saving >= 0 ? sense.choose("saved over", "gained over") : sense.choose("more than", "less than"))
                            + " never revising"));
        }
        Interval vams = evidence.vams();
        if (vams.hasEnds()) {
            tiles.add(Verdict.tile(
                    Figures.percent(vams.low()) + " to " + Figures.percent(vams.high()), "95% interval of VAMS"));
        }
        tiles.add(Verdict.tile(
                evidence.infeasible(Strategy.OURS) + " of " + results.paths().size(), "paths infeasible"));
        return tiles;
    }

    private List<Fields> points() {
        if (!results.hasPlan()) {
            return List.of(Verdict.point(
                    "What to do",
                    "The solve on the study's own tree has the status \""
                            + plan.status().word() + "\". amsp solve says why."));
        }
        List<Fields> points = new ArrayList<>();
        if (!plan.schedule().isEmpty()) {
            points.add(Verdict.point("What was played", Words.instructions(plan.schedule(), wording)));
        }
        if (!text.comparisons().isEmpty()) {
            points.add(Verdict.point(
                    "How it compares", String.join(" ", text.comparisons()) + " Ranges are 95% intervals."));
        }
        text.againstTree().ifPresent(sentence -> points.add(Verdict.point("What the tree says", sentence)));
        if (!text.coverage().isEmpty()) {
            points.add(Verdict.point("Which paths count", String.join(" ", text.coverage())));
        }
        return points;
    }

    private Fields means() {
        List<List<String>> rows = text.rows();
        return Tables.of(
                "lr",
                text.header(),
                IntStream.range(0, rows.size())
                        .mapToObj(
                                row -> Tables.row("lr", results.strategies().get(row) == Strategy.OURS, rows.get(row)))
                        .toList());
    }

    private List<String> byStrategy(String first, Function<Strategy, String> cell) {
        return Stream.concat(Stream.of(first), results.strategies().stream().map(cell))
                .toList();
    }

    private List<String> header(String first) {
        return byStrategy(first, strategy -> StringUtils.capitalize(strategy.title()));
    }

    private Fields stages() {
        double total = evidence.mean(Strategy.OURS).value();
        List<Fields> rows = IntStream.rangeClosed(1, stageCount)
                .mapToObj(stage -> byStrategy(
                        wording.stage(stage),
                        strategy -> wording.difference(sense.signed(evidence.mean(strategy, stage)), total)))
                .map(cells -> Tables.row("lr", false, cells))
                .toList();
        return Fields.of("heading", "The mean " + sense.noun() + " of each stage")
                .and("table", Tables.of("lr", header(""), rows));
    }

    /** A total that is NaN sorts last, so the paths without a policy come first here. */
    private Fields worst() {
        List<Fields> rows = results.paths().stream()
                .sorted(Comparator.comparingDouble(
                                (PlayedPath path) -> path.outcome(Strategy.OURS).total())
                        .reversed())
                .limit(MOST_PATHS)
                .map(path -> Tables.row(
                        "lr", false, byStrategy(Words.name(path.name()), strategy -> total(path.outcome(strategy)))))
                .toList();
        return Tables.of("lr", header("Path"), rows);
    }

    private String total(PlayedPath.Outcome outcome) {
        return outcome.isDone()
                ? wording.cost(sense.signed(outcome.total()))
                : outcome.ending().word() + " in " + wording.stage(outcome.failedIn());
    }

    private static String command(Recipe recipe) {
        return ShellWords.join(Stream.concat(
                        Stream.of("amsp", "simulate", recipe.source().isEmpty() ? "STUDY" : recipe.source()),
                        recipe.arguments().stream())
                .toList());
    }

    private List<Fields> facts(Recipe recipe) {
        return List.of(
                Verdict.point("Version", Product.NAME + " " + Product.VERSION),
                Verdict.point("Study (SHA-256)", recipe.inputHash()),
                Verdict.point(
                        "Plan",
                        plan.status().word() + ", by the method " + plan.method() + ", in "
                                + Figures.seconds(plan.seconds())));
    }
}
