package org.amsp.batch.internal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Status;
import org.amsp.engine.Vams;
import org.amsp.engine.Wording;
import org.amsp.formulation.method.Bracket;
import org.amsp.report.batch.Estimate;
import org.amsp.report.batch.Leader;
import org.amsp.report.batch.Robustness;

/** Compares the leading schedules of a sample on all its trees. */
final class Regrets {
    private static final double LEAST_SCALE = 1e-9;

    private final Sample sample;
    private final List<Map<String, List<Integer>>> leaders;
    /** For each tree, what its own schedule and the leaders gave there. */
    private final Map<Run, Map<Map<String, List<Integer>>, Answer>> known = new LinkedHashMap<>();

    Regrets(Sample sample, int leaderCount, Store store) {
        this.sample = sample;
        leaders = sample.leaders(leaderCount);
        sample.answers().forEach((run, own) -> {
            Map<Map<String, List<Integer>>, Answer> answers = store.trials(run);
            // Former leaders are left out, so that the outcome does not depend on how the batch was interrupted.
            answers.keySet().retainAll(leaders);
            answers.put(own.schedule(), own);
            known.put(run, answers);
        });
    }

    /** The scale of the regrets. */
    double meanCost() {
        return known.keySet().stream()
                .mapToDouble(run -> Math.abs(leastCost(run)))
                .average()
                .orElseThrow();
    }

    private double leastCost(Run run) {
        return known.get(run).values().stream()
                .mapToDouble(Answer::objective)
                .min()
                .orElseThrow();
    }

    Robustness robustness(String label) {
        return new Robustness(
                label,
                known.size(),
                sample.family().size(),
                sample.family().get(0).stages(),
                sample.votes(),
                Estimate.of(sample.answers().values().stream()
                        .flatMap(answer -> answer.vams().stream())
                        .mapToDouble(Vams::value)
                        .toArray()),
                leaders.stream()
                        .map(this::leader)
                        .sorted(Comparator.comparingDouble(Leader::meanRegret))
                        .toList(),
                known.values().stream()
                        .flatMap(answers -> answers.values().stream())
                        .filter(answer -> Double.isFinite(answer.objective()))
                        .mapToDouble(Answer::gap)
                        .max()
                        .orElse(0),
                sample.answers().values().stream()
                        .map(Answer::sense)
                        .findFirst()
                        .orElse(Sense.MINIMISE),
                wording());
    }

    /** Trees from several files may name their stages differently, and then numbers are all that they share. */
    private Wording wording() {
        List<Wording> all = sample.answers().values().stream()
                .map(Answer::wording)
                .distinct()
                .toList();
        return all.size() == 1 ? all.get(0) : Wording.PLAIN;
    }

    private Leader leader(Map<String, List<Integer>> schedule) {
        double scale = 100 / Math.max(LEAST_SCALE, meanCost());
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        DoubleSummaryStatistics elsewhere = new DoubleSummaryStatistics();
        int chosen = 0;
        int infeasible = 0;
        for (Run run : known.keySet()) {
            boolean own = sample.answers().get(run).schedule().equals(schedule);
            chosen += own ? 1 : 0;
            if (!known.get(run).containsKey(schedule)) {
                continue;
            }
            Answer answer = known.get(run).get(schedule);
            infeasible += answer.status() == Status.INFEASIBLE ? 1 : 0;
            if (Double.isFinite(answer.objective())) {
                double least = leastCost(run);
                double regret = Bracket.gap(answer.objective(), least) == 0 ? 0 : scale * (answer.objective() - least);
                all.accept(regret);
                if (!own) {
                    elsewhere.accept(regret);
                }
            }
        }
        boolean whole = all.getCount() == known.size();
        return new Leader(
                schedule,
                chosen,
                whole ? all.getAverage() : Double.NaN,
                whole && elsewhere.getCount() > 0 ? elsewhere.getAverage() : Double.NaN,
                whole ? all.getMax() : Double.NaN,
                infeasible,
                known.size() - (int) all.getCount() - infeasible);
    }
}
