package org.amsp.search.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Stages;

/** Splits the schedules of a search node into parts that do not overlap. */
final class Branching {
    /** A child counts as gaining this share of its decision's regret at least. */
    private static final double LEAST_GAIN = 1e-3;

    private Branching() {}

    /** Takes the unsettled decision whose children seem to raise the bound most. */
    static List<Rules> children(Rules rules, Loss loss) {
        return children(rules, loss, highest(rules, decision -> promise(rules, loss, decision)));
    }

    /** The geometric mean of the children's gains, because one weak child costs more than a strong one saves. */
    private static double promise(Rules rules, Loss loss, int decision) {
        double least = LEAST_GAIN * regret(rules, loss, decision);
        double now = estimate(rules, loss, decision);
        return Math.exp(children(rules, loss, decision).stream()
                .mapToDouble(child -> Math.log(Math.max(least, estimate(child, loss, decision) - now)))
                .average()
                .orElseThrow());
    }

    private static double estimate(Rules rules, Loss loss, int decision) {
        return loss.of(decision, rules.get(decision).allowed()) + rules.cost(rules.required());
    }

    /** Takes the open stages from the most valuable down. Each child forbids one and requires those before it. */
    private static List<Rules> children(Rules rules, Loss loss, int decision) {
        DecisionRules rest = rules.get(decision);
        List<Rules> children = new ArrayList<>();
        while (!rest.isSettled()) {
            Stages allowed = rest.allowed();
            Stages stage = Stages.of(rest.open().toList().stream()
                    .max(Comparator.comparingDouble(open -> loss.of(decision, allowed.without(open))))
                    .orElseThrow());
            children.add(rules.with(decision, rest.forbidding(stage)));
            rest = rest.requiring(stage);
        }
        children.add(rules.with(decision, rest));
        return children;
    }

    /** The unsettled decision that loses most. */
    static int worst(Rules rules, Loss loss) {
        return highest(rules, decision -> regret(rules, loss, decision));
    }

    /** Whether the estimate gives a reason to branch. */
    static boolean expectsLoss(Rules rules, Loss loss) {
        return !rules.isSettled() && regret(rules, loss, worst(rules, loss)) > 0;
    }

    private static int highest(Rules rules, IntToDoubleFunction score) {
        double[] scores = IntStream.range(0, rules.decisionCount())
                .mapToDouble(each -> rules.get(each).isSettled() ? Double.NEGATIVE_INFINITY : score.applyAsDouble(each))
                .toArray();
        return IntStream.range(0, scores.length)
                .boxed()
                .max(Comparator.comparingDouble(each -> scores[each]))
                .orElseThrow();
    }

    /** What the node's bound leaves out for a decision, by the estimate. */
    private static double regret(Rules rules, Loss loss, int decision) {
        DecisionRules own = rules.get(decision);
        Stages best = loss.least(decision, own);
        return loss.of(decision, best)
                + own.cost() * (best.size() - own.required().size());
    }
}
