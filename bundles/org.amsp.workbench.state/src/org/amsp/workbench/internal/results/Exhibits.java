package org.amsp.workbench.internal.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.amsp.analysis.Information;
import org.amsp.analysis.NeutralPlan;
import org.amsp.analysis.Results;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Exposure;
import org.amsp.engine.Risk;
import org.amsp.simulation.Evidence;
import org.amsp.simulation.Interval;
import org.amsp.simulation.SimulationResults;
import org.amsp.simulation.SimulationText;
import org.amsp.simulation.Strategy;
import org.amsp.view.CostSpread;
import org.amsp.view.Distribution;
import org.apache.commons.lang3.StringUtils;

/** Puts risk, the value of information and a simulation on show. */
public final class Exhibits {
    private static final int BINS = 20;

    private Exhibits() {}

    /** @param results with a policy, and under risk with the risk-neutral plan if that was found */
    public static Exhibit risk(Results results) {
        Answer ours = results.answer();
        Risk risk = ours.risk();
        Sense sense = ours.sense();
        Map<String, Answer> plans = new LinkedHashMap<>(Map.of("this plan", ours));
        results.neutral().ifPresent(neutral -> plans.put("risk-neutral", neutral.answer()));
        Map<String, ToDoubleFunction<Exposure>> figures = new LinkedHashMap<>();
        figures.put("Mean", Exposure::mean);
        figures.put("CVaR", Exposure::cvar);
        List<String> sentences = new ArrayList<>();
        if (risk.isNeutral()) {
            sentences.add("CVaR is the mean of " + risk.tail() + " of the probability. This plan has the best mean."
                    + " To guard against the worst, give a risk weight in the Solve view, and solve again.");
        } else {
            figures.put(risk.title(sense), risk::measure);
            results.neutral()
                    .map(NeutralPlan::sentences)
                    .ifPresentOrElse(sentences::addAll, () -> sentences.add(lastWarning(ours)));
            sentences.add(risk.meaning(sense));
        }
        List<List<String>> table = new ArrayList<>(List.of(row("", plans.keySet().stream())));
        figures.forEach((name, figure) -> table.add(row(
                name,
                plans.values().stream()
                        .map(plan -> figure.applyAsDouble(plan.exposure().orElseThrow()))
                        .map(cost -> ours.wording().cost(sense.signed(cost))))));
        return new Exhibit("", Optional.of(spreads(plans, ours)), table, sentences);
    }

    /** Where results say why they lack what was asked for. */
    static String lastWarning(Answer answer) {
        return StringUtils.capitalize(answer.warnings().get(answer.warnings().size() - 1));
    }

    private static List<String> row(String name, Stream<String> cells) {
        return Stream.concat(Stream.of(name), cells).toList();
    }

    private static Exhibit.Spreads spreads(Map<String, Answer> plans, Answer ours) {
        Map<String, Distribution> totals = new HashMap<>();
        plans.forEach(
                (name, plan) -> totals.put(name, CostSpread.inModelSign(plan).orElseThrow()));
        double least =
                totals.values().stream().mapToDouble(Distribution::min).min().orElseThrow();
        double most =
                totals.values().stream().mapToDouble(Distribution::max).max().orElseThrow();
        Sense sense = ours.sense();
        List<Exhibit.Spread> spreads = new ArrayList<>();
        plans.forEach((name, plan) -> spreads.add(new Exhibit.Spread(
                name,
                Objects.requireNonNull(totals.get(name)).histogram(BINS, least, most),
                sense.signed(plan.exposure().orElseThrow().mean()),
                sense.signed(plan.exposure().orElseThrow().cvar()))));
        return new Exhibit.Spreads(
                ours.wording().withCurrency("Probability (%) of a scenario's total " + sense.noun()), spreads);
    }

    public static Exhibit information(Information information, Answer answer) {
        List<Exhibit.Rung> rungs = new ArrayList<>();
        for (Information.Rung rung : information.ladder()) {
            double value = answer.sense().signed(rung.cost());
            rungs.add(new Exhibit.Rung(
                    rung.name(),
                    rung.figure(answer),
                    value,
                    answer.modelObjective(),
                    value,
                    rungs.size() == Information.OURS));
        }
        String title = answer.wording().withCurrency(answer.risk().title(answer.sense()));
        return new Exhibit(
                "",
                Optional.of(new Exhibit.Rungs(title, answer.modelObjective(), rungs)),
                List.of(),
                information.sentences(answer));
    }

    /** @param remarks on the file of paths */
    public static Exhibit simulation(SimulationResults results, List<String> remarks) {
        SimulationText text = SimulationText.of(results);
        List<String> sentences = new ArrayList<>(text.coverage());
        sentences.addAll(text.comparisons());
        text.againstTree().ifPresent(sentences::add);
        Stream.concat(remarks.stream(), results.warnings().stream())
                .forEach(warning -> sentences.add("⚠ " + StringUtils.capitalize(warning)));
        List<List<String>> table = results.paths().isEmpty() ? List.of() : text.narrowTable();
        return new Exhibit(text.headline(), gains(results), table, sentences);
    }

    /** Empty without intervals. */
    private static Optional<Exhibit.Figure> gains(SimulationResults results) {
        Evidence evidence = results.evidence();
        Answer plan = results.plan();
        BiFunction<Strategy, Interval, Exhibit.Rung> rung = (strategy, gain) -> new Exhibit.Rung(
                strategy.title(),
                plan.wording().brief(gain.value(), plan.objective()),
                gain.value(),
                gain.low(),
                gain.high(),
                strategy == Strategy.OURS);
        return !evidence.saving().hasEnds()
                ? Optional.empty()
                : Optional.of(new Exhibit.Rungs(
                        "Gain over never revising, with paired 95% intervals",
                        0,
                        List.of(
                                rung.apply(Strategy.OURS, evidence.saving()),
                                rung.apply(Strategy.MULTISTAGE, evidence.flexibility()))));
    }
}
