package org.amsp.search.internal.branching;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Stages;

/**
 * Some of one decision's schedules. Beside rules, it may bound how many revisions have been made by each stage, which
 * puts each revision in a window of stages. Immutable.
 */
final class Choices {
    private static final int[] NONE = {};

    /** They allow all these schedules, and perhaps more. */
    private final DecisionRules rules;
    /** By stage, the number of revisions up to it; empty without windows. */
    private final int[] least;

    private final int[] most;

    Choices(DecisionRules rules) {
        this(rules, NONE, NONE);
    }

    private Choices(DecisionRules rules, int[] least, int[] most) {
        this.rules = rules;
        this.least = least;
        this.most = most;
    }

    DecisionRules rules() {
        return rules;
    }

    /** Those that keep narrower rules too. Empty if none does. */
    Optional<Choices> narrowedTo(DecisionRules narrower) {
        return least.length == 0
                ? Optional.of(new Choices(narrower))
                : propagated(narrower, least.clone(), most.clone());
    }

    /**
     * Halves the widest window. Revisions must be free and not settled, so that some best schedule uses them all:
     * the others are left out.
     */
    List<Choices> halves() {
        Choices all = least.length > 0 ? this : usingEveryRevision();
        List<Integer> widest = IntStream.rangeClosed(1, rules.limit())
                .mapToObj(all::undecidedStages)
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        int revision = IntStream.rangeClosed(1, rules.limit())
                .filter(each -> all.undecidedStages(each).equals(widest))
                .findFirst()
                .orElseThrow();
        int middle = widest.get(widest.size() / 2);
        int[] madeBy = all.least.clone();
        madeBy[middle] = revision;
        int[] madeAfter = all.most.clone();
        madeAfter[middle] = revision - 1;
        return Stream.of(propagated(rules, madeBy, all.most.clone()), propagated(rules, all.least.clone(), madeAfter))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The allowed stages by which a revision, counted from 1, may or may not have been made. */
    private List<Integer> undecidedStages(int revision) {
        return rules.allowed().toList().stream()
                .filter(stage -> least[stage] < revision && most[stage] >= revision)
                .toList();
    }

    private Choices usingEveryRevision() {
        int[] atLeast = new int[rules.stageCount() + 1];
        int[] atMost = new int[atLeast.length];
        atLeast[rules.stageCount()] = rules.limit();
        Arrays.fill(atMost, 2, atMost.length, rules.limit());
        return propagated(rules, atLeast, atMost).orElseThrow();
    }

    /** A count rises by one at most in each stage, so a pass each way makes every bound attainable. */
    private static Optional<Choices> propagated(DecisionRules rules, int[] least, int[] most) {
        Stages allowed = rules.allowed();
        Stages required = rules.required();
        for (int t = 2; t < least.length; t++) {
            least[t] = Math.max(least[t], least[t - 1] + (required.contains(t) ? 1 : 0));
            most[t] = Math.min(most[t], most[t - 1] + (allowed.contains(t) ? 1 : 0));
        }
        for (int t = least.length - 1; t >= 2; t--) {
            least[t - 1] = Math.max(least[t - 1], least[t] - (allowed.contains(t) ? 1 : 0));
            most[t - 1] = Math.min(most[t - 1], most[t] - (required.contains(t) ? 1 : 0));
        }
        if (IntStream.range(1, least.length).anyMatch(t -> least[t] > most[t])) {
            return Optional.empty();
        }
        Stages never = Stages.of(IntStream.range(2, least.length)
                .filter(t -> most[t] <= least[t - 1])
                .toArray());
        Stages always = Stages.of(IntStream.range(2, least.length)
                .filter(t -> least[t] > most[t - 1])
                .toArray());
        return Optional.of(new Choices(rules.forbidding(never).requiring(always), least, most));
    }
}
