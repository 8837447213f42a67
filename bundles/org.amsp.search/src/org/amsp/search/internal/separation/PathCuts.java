package org.amsp.search.internal.separation;

import java.util.List;
import org.amsp.search.internal.separation.Balances.Balance;

/**
 * The (l, S) inequalities. What a path of balances needs comes from the stock before it or from its supplies, and a
 * supply is of no use beyond what is needed from there on.
 */
final class PathCuts implements CutFamily {
    /** No setup lasts longer than this, and it keeps the work in proportion on a long horizon. */
    private static final int LONGEST_PATH = 30;
    /** A longer path is taken only if it is broken by this share more. */
    private static final double CLEARLY_MORE = 1e-6;

    private final Sides sides;
    private final Amounts amounts;
    private final List<Balance> balances;

    PathCuts(Sides sides, Balances balances) {
        this.sides = sides;
        amounts = sides.amounts();
        this.balances = balances.all();
    }

    @Override
    public boolean occurs() {
        return !balances.isEmpty();
    }

    @Override
    public void find(double[] at, FoundCuts found) {
        Inequality cut = new Inequality(amounts);
        Inequality shorter = new Inequality(amounts);
        for (Balance last : balances) {
            int length = last.need() > 0 ? mostBrokenLength(last, at) : 0;
            if (length > 0) {
                boolean equations = write(last, length, at, cut, shorter);
                found.offer(equations && shorter.terms() < cut.terms() ? shorter : cut);
            }
        }
    }

    private int mostBrokenLength(Balance last, double[] at) {
        int best = 0;
        double mostViolation = 0;
        double weight = 1;
        double needed = 0;
        double supplied = 0;
        Balance balance = last;
        for (int length = 1; length <= LONGEST_PATH; length++) {
            needed += weight * balance.need();
            double items = Math.max(0, needed / weight);
            for (Supply supply : balance.supplies()) {
                supplied += weight * supply.value(supply.tightest(items, amounts, at), items, amounts, at);
            }
            double stock = balance.parent() < 0 ? 0 : weight * balance.stockRate() * at[balance.stock()];
            if (needed - supplied - stock > mostViolation + CLEARLY_MORE * Math.abs(needed)) {
                mostViolation = needed - supplied - stock;
                best = length;
            }
            if (balance.parent() < 0) {
                break;
            }
            weight *= balance.parentRate();
            balance = balances.get(balance.parent());
        }
        return best;
    }

    /**
     * Writes the cut, and the cut less its balances: what is supplied beyond its use is still in stock at the end.
     * Says whether the balances are equations, which makes the two the same.
     */
    private boolean write(Balance last, int length, double[] at, Inequality cut, Inequality shorter) {
        cut.clear();
        shorter.clear();
        boolean equations = true;
        double weight = 1;
        double needed = 0;
        Balance balance = last;
        for (int step = 1; ; step++) {
            equations &= sides.isEquation(balance.side());
            needed += weight * balance.need();
            double items = Math.max(0, needed / weight);
            for (Supply supply : balance.supplies()) {
                int measure = supply.tightest(items, amounts, at);
                supply.addTo(cut, weight, measure, items);
                supply.addTo(shorter, weight, measure, items);
            }
            cut.addConstant(-weight * balance.need());
            shorter.addConstant(-weight * balance.need());
            shorter.addSide(sides, balance.side(), -weight);
            if (step == length) {
                break;
            }
            weight *= balance.parentRate();
            balance = balances.get(balance.parent());
        }
        if (balance.parent() >= 0) {
            cut.add(balance.stock(), weight * balance.stockRate());
            shorter.add(balance.stock(), weight * balance.stockRate());
        }
        return equations;
    }
}
