package org.amsp.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Exposure;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;

/** A simulation in the user's words and the model's own sign, as every front end shows it. Immutable. */
public final class SimulationText {
    /** Its place in the header. */
    private static final int INTERVAL = 2;

    private final SimulationResults results;
    private final Evidence evidence;
    private final Answer plan;
    private final Wording wording;
    private final Sense sense;
    private final Interval ours;

    private SimulationText(SimulationResults results) {
        this.results = results;
        evidence = results.evidence();
        plan = results.plan();
        wording = plan.wording();
        sense = plan.sense();
        ours = evidence.mean(Strategy.OURS);
    }

    public static SimulationText of(SimulationResults results) {
        return new SimulationText(results);
    }

    /** Without a full stop. */
    public String headline() {
        String paths = Spelling.count(evidence.compared().size(), "path");
        if (!results.hasPlan()) {
            return "The study has no plan to play";
        }
        if (results.paths().isEmpty()) {
            return "The simulation was stopped before a path was done";
        }
        if (!ours.isKnown()) {
            return "No path is feasible" + underAll();
        }
        return evidence.vams().value() > 0
                ? "On " + paths + ", the schedule keeps "
                        + Figures.percent(evidence.vams().value()) + " of the value of full flexibility"
                : "On " + paths + ", the mean " + sense.noun() + " is " + wording.money(sense.signed(ours.value()));
    }

    private String underAll() {
        return results.strategies().size() > 1 ? " under all three strategies" : "";
    }

    /** Of a table with a row for each strategy. */
    public List<String> header() {
        return List.of(
                "",
                "Mean " + sense.noun(),
                "95% interval",
                "Mean of " + plan.risk().tail(),
                "Infeasible paths");
    }

    public List<List<String>> rows() {
        return results.strategies().stream()
                .map(strategy -> {
                    Interval mean = evidence.mean(strategy).signed(sense);
                    return List.of(
                            strategy.title(),
                            wording.cost(mean.value()),
                            mean.hasEnds() ? range(mean, end -> wording.difference(end, mean.value())) : "",
                            mean.isKnown() ? wording.cost(sense.signed(evidence.cvar(strategy, plan.risk()))) : "",
                            Integer.toString(evidence.infeasible(strategy)));
                })
                .toList();
    }

    /** The same table in less width: a column for each strategy, and a row for each figure and end of an interval. */
    public List<List<String>> narrowTable() {
        List<List<String>> rows = rows();
        List<List<String>> table = new ArrayList<>();
        for (int figure = 0; figure < header().size(); figure++) {
            int column = figure;
            if (figure == INTERVAL && means().anyMatch(Interval::hasEnds)) {
                table.add(line(header().get(figure), ends(Interval::low)));
                table.add(line("to", ends(Interval::high)));
            } else {
                table.add(line(header().get(figure), rows.stream().map(row -> row.get(column))));
            }
        }
        return table;
    }

    private static List<String> line(String name, Stream<String> cells) {
        return Stream.concat(Stream.of(name), cells).toList();
    }

    private Stream<String> ends(ToDoubleFunction<Interval> end) {
        return means().map(mean -> mean.hasEnds() ? wording.difference(end.applyAsDouble(mean), mean.value()) : "");
    }

    private Stream<Interval> means() {
        return results.strategies().stream()
                .map(strategy -> evidence.mean(strategy).signed(sense));
    }

    /** The paired differences and VAMS. */
    public List<String> comparisons() {
        if (!evidence.saving().isKnown()) {
            return List.of();
        }
        Interval vams = evidence.vams();
        Interval shortfall = evidence.shortfall();
        return List.of(
                "This schedule " + compared(evidence.saving(), "never revising"),
                "It "
                        + compared(
                                new Interval(-shortfall.value(), -shortfall.high(), -shortfall.low()),
                                "always revising"),
                vams.isKnown()
                        ? "It keeps " + Figures.percent(vams.value()) + " of the value of full flexibility (VAMS"
                                + (vams.hasEnds() ? ", " + range(vams, Figures::percent) : "") + ")."
                        : "VAMS is undefined: " + whyNoVams() + ".");
    }

    /** Empty where VAMS is known, or was not asked for. */
    public String whyNoVams() {
        if (evidence.vams().isKnown() || results.strategies().size() == 1) {
            return "";
        }
        return ours.isKnown()
                ? "on these paths, always revising does no better than never revising"
                : "no path is done under all three strategies";
    }

    /** @param gain by how much the schedule does better than the other */
    private String compared(Interval gain, String other) {
        boolean better = gain.value() >= 0;
        Interval size = better ? gain : new Interval(-gain.value(), -gain.high(), -gain.low());
        DoubleFunction<String> amount = value -> wording.brief(value, ours.value());
        return sense.choose("costs ", "earns ")
                + amount.apply(size.value())
                + (better == (sense == Sense.MINIMISE) ? " less than " : " more than ")
                + other
                + (size.hasEnds() ? " (" + range(size, amount) + ")." : ".")
                + (size.low() < 0 ? " That may be chance." : "");
    }

    private static String range(Interval interval, DoubleFunction<String> figure) {
        return figure.apply(interval.low()) + " to " + figure.apply(interval.high());
    }

    /** How the paths bear out what the tree has promised. Empty without a mean. */
    public Optional<String> againstTree() {
        if (!ours.isKnown()) {
            return Optional.empty();
        }
        double promised = plan.risk().isNeutral()
                ? plan.objective()
                : plan.exposure().map(Exposure::mean).orElse(Double.NaN);
        if (Double.isNaN(promised)) {
            return Optional.empty();
        }
        boolean isOutside = promised < ours.low() || promised > ours.high();
        return Optional.of("On its own tree, the plan's expected " + sense.noun() + " is "
                + wording.money(sense.signed(promised))
                + (isOutside && Math.abs(promised - ours.value()) > 1e-6 * Math.abs(promised)
                        ? ", which is too " + (promised < ours.low() ? "optimistic" : "pessimistic")
                                + " for these paths."
                        : "."));
    }

    /** Which paths the figures cover, and what became of the others. None if they cover all. */
    public List<String> coverage() {
        List<String> lines = new ArrayList<>();
        int played = results.paths().size();
        if (!results.isComplete() && results.hasPlan()) {
            lines.add("Only " + played + " of " + Spelling.count(results.pathCount(), "path") + " were played.");
        }
        if (evidence.compared().size() < played) {
            lines.add("The means cover the " + evidence.compared().size() + " of " + Spelling.count(played, "path")
                    + " that are feasible" + underAll() + ", so they leave out the hardest.");
            results.strategies().forEach(strategy -> failures(strategy).ifPresent(lines::add));
        }
        return lines;
    }

    private Optional<String> failures(Strategy strategy) {
        List<PlayedPath> failed = evidence.ending(strategy, PlayedPath.Ending.INFEASIBLE);
        if (failed.isEmpty()) {
            Interval own = evidence.ownMean(strategy);
            return Optional.of("\"" + strategy.title() + "\" is infeasible on none, and has a mean " + sense.noun()
                            + " of " + wording.money(sense.signed(own.value())) + " over all that it has done.")
                    .filter(sentence -> own.isKnown());
        }
        Map<Integer, Long> byStage = failed.stream()
                .collect(Collectors.groupingBy(
                        path -> path.outcome(strategy).failedIn(), TreeMap::new, Collectors.counting()));
        return Optional.of("\"" + strategy.title() + "\" is infeasible on " + Spelling.count(failed.size(), "path")
                + ", " + Figures.probability(weight(failed) / weight(results.paths())) + " by weight: "
                + (byStage.containsKey(1)
                        ? "it has no plan on the study's own tree"
                        : Spelling.list(byStage.entrySet().stream()
                                .map(stage -> stage.getValue() + " in " + wording.stage(stage.getKey()))
                                .toList()))
                + ".");
    }

    private static double weight(List<PlayedPath> paths) {
        return paths.stream().mapToDouble(PlayedPath::weight).sum();
    }
}
