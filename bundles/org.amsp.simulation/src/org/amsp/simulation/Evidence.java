package org.amsp.simulation;

import java.util.List;
import org.amsp.engine.Exposure;
import org.amsp.engine.Risk;

/**
 * What the played paths show. Figures are costs, weighted, over the paths that are done under every strategy, so that
 * differences are paired. Those of a strategy that was not played are unknown. Immutable.
 */
public final class Evidence {
    /** Solvers are no more exact than this, so a smaller difference is none. */
    private static final double SAME_COST = 1e-8;

    private final List<Strategy> played;
    private final List<PlayedPath> all;
    private final List<PlayedPath> compared;

    Evidence(List<Strategy> played, List<PlayedPath> all) {
        this.played = played;
        this.all = all;
        compared = all.stream().filter(PlayedPath::isCompared).toList();
    }

    /** The paths behind the figures. */
    public List<PlayedPath> compared() {
        return compared;
    }

    public Interval mean(Strategy strategy) {
        return played.contains(strategy)
                ? Interval.ofMean(compared, path -> path.outcome(strategy).total())
                : Interval.NONE;
    }

    /** Over all the paths that this strategy has done. The means of two strategies are then not comparable. */
    public Interval ownMean(Strategy strategy) {
        return Interval.ofMean(
                ending(strategy, PlayedPath.Ending.DONE),
                path -> path.outcome(strategy).total());
    }

    /** What is paid in one stage. */
    public double mean(Strategy strategy, int stage) {
        return Interval.ofMean(
                        compared, path -> path.outcome(strategy).stageCosts().get(stage - 1))
                .value();
    }

    /** The mean of the worst paths, at a risk's level. NaN if unknown. */
    public double cvar(Strategy strategy, Risk risk) {
        if (!mean(strategy).isKnown()) {
            return Double.NaN;
        }
        double total = compared.stream().mapToDouble(PlayedPath::weight).sum();
        Exposure exposure = risk.exposure(
                compared.stream()
                        .mapToDouble(path -> path.outcome(strategy).total())
                        .toArray(),
                compared.stream().mapToDouble(path -> path.weight() / total).toArray());
        return exposure.cvar();
    }

    public List<PlayedPath> ending(Strategy strategy, PlayedPath.Ending ending) {
        return all.stream()
                .filter(path ->
                        played.contains(strategy) && path.outcome(strategy).ending() == ending)
                .toList();
    }

    /** How many paths end at a replan that has no policy. */
    public int infeasible(Strategy strategy) {
        return ending(strategy, PlayedPath.Ending.INFEASIBLE).size();
    }

    /** Never revising less ours. */
    public Interval saving() {
        return difference(Strategy.TWO_STAGE, Strategy.OURS);
    }

    /** Ours less always revising. */
    public Interval shortfall() {
        return difference(Strategy.OURS, Strategy.MULTISTAGE);
    }

    /** Never revising less always revising. */
    public Interval flexibility() {
        return difference(Strategy.TWO_STAGE, Strategy.MULTISTAGE);
    }

    private Interval difference(Strategy one, Strategy other) {
        return played.containsAll(List.of(one, other))
                ? Interval.ofMean(compared, path -> difference(path, one, other))
                : Interval.NONE;
    }

    private static double difference(PlayedPath path, Strategy one, Strategy other) {
        return path.outcome(one).total() - path.outcome(other).total();
    }

    /**
     * The saving in percent of the value of flexibility, with the delta method's interval. Unknown unless always
     * revising does better than never revising.
     */
    public Interval vams() {
        double whole = flexibility().value();
        if (!(whole
                > Math.max(1e-9, SAME_COST * Math.abs(mean(Strategy.TWO_STAGE).value())))) {
            return Interval.NONE;
        }
        double share = saving().value() / whole;
        Interval error = Interval.ofMean(
                compared,
                path -> (difference(path, Strategy.TWO_STAGE, Strategy.OURS)
                                - share * difference(path, Strategy.TWO_STAGE, Strategy.MULTISTAGE))
                        / whole);
        double half = error.high() - error.value();
        return new Interval(100 * share, 100 * (share - half), 100 * (share + half));
    }
}
