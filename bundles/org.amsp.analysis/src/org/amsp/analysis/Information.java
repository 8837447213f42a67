package org.amsp.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.engine.Answer;
import org.amsp.engine.Runs;
import org.amsp.formulation.method.Bracket;
import org.amsp.model.Result;
import org.amsp.model.Run;
import org.amsp.model.run.InformationValues;
import org.amsp.model.run.RunFactory;

/**
 * What it is worth to know more, and to act on it. All figures are costs by the answer's measure, and NaN where they
 * are undefined.
 *
 * @param ladder the mean forecast, never revising, the answer's schedule, always revising and perfect foresight
 * @param meanForecastInfeasible the probability of the scenarios in which the mean forecast's plan is infeasible
 * @param findings sentences on the rungs that are undefined or unproven
 */
public record Information(List<Rung> ladder, double meanForecastInfeasible, List<String> findings) {
    /** The place of the answer's own schedule. */
    public static final int OURS = 2;

    /** Below this, the gap does not show in the figures. */
    private static final double SMALL_GAP = 1e-4;

    /** @param note a few words that stand in the place of an undefined cost */
    public record Rung(String name, double cost, String note) {
        /** In the model's own sign. */
        public String figure(Answer answer) {
            return Double.isNaN(cost)
                    ? note
                    : answer.wording().cost(answer.sense().signed(cost));
        }
    }

    public Information {
        ladder = List.copyOf(ladder);
        findings = List.copyOf(findings);
    }

    /** As {@link #storeIn} kept it. Empty if the run has none. */
    public static Optional<Information> of(Run run) {
        return Optional.ofNullable(run.getResult())
                .map(Result::getInformation)
                .filter(saved -> saved.getLadder().size() == OURS + 3)
                .map(saved -> new Information(
                        saved.getLadder().stream()
                                .map(rung -> new Rung(rung.getName(), rung.getCost(), rung.getNote()))
                                .toList(),
                        saved.getMeanForecastInfeasible(),
                        saved.getFindings()));
    }

    /** @param run that of the answer, as {@link Runs#record} made it */
    public void storeIn(Run run) {
        InformationValues saved = RunFactory.eINSTANCE.createInformationValues();
        for (Rung rung : ladder) {
            org.amsp.model.run.Rung step = RunFactory.eINSTANCE.createRung();
            step.setName(rung.name());
            step.setCost(rung.cost());
            step.setNote(rung.note());
            saved.getLadder().add(step);
        }
        saved.setMeanForecastInfeasible(meanForecastInfeasible);
        saved.getFindings().addAll(findings);
        run.getResult().setInformation(saved);
    }

    public double meanForecast() {
        return ladder.get(0).cost();
    }

    /** The measure of the scenarios' own optima. */
    public double waitAndSee() {
        return ladder.get(OURS + 2).cost();
    }

    /** The expected value of perfect information: what foresight saves over always revising. */
    public double evpi() {
        return difference(ladder.get(OURS + 1).cost(), waitAndSee());
    }

    /** The value of the stochastic solution: what the answer saves over the mean forecast. */
    public double vss() {
        return difference(meanForecast(), ladder.get(OURS).cost());
    }

    private static double difference(double more, double less) {
        return Math.abs(more - less) <= Bracket.noDifference(more) ? 0 : more - less;
    }

    /** The findings, and then the two values in words. */
    public List<String> sentences(Answer answer) {
        List<String> sentences = new ArrayList<>(findings);
        String saves = answer.sense().choose("save", "gain");
        if (!Double.isNaN(vss())) {
            sentences.add("This schedule " + (vss() >= 0 ? saves + "s " : "loses ")
                    + answer.wording().brief(Math.abs(vss()), answer.objective())
                    + (vss() >= 0 ? " over" : " against") + " planning on the mean forecast (VSS).");
        }
        if (!Double.isNaN(evpi())) {
            sentences.add("Perfect foresight would " + saves + " "
                    + answer.wording().brief(evpi(), answer.objective()) + " over always revising (EVPI).");
        }
        double unproven =
                answer.gap() > SMALL_GAP && Double.isFinite(answer.bound()) ? answer.objective() - answer.bound() : 0;
        if (Math.abs(vss()) < unproven || evpi() < unproven) {
            sentences.add("A difference under " + answer.wording().brief(unproven, answer.objective())
                    + " is within the gap.");
        }
        return sentences;
    }
}
