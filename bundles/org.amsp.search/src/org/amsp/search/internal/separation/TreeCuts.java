package org.amsp.search.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.amsp.search.internal.separation.Balances.Balance;
import org.amsp.search.internal.separation.Charges.Need;

/**
 * The tree inequalities. A stock is the same for all scenarios after it, so the k-th item needed later comes from that
 * stock or from a supply on its path, in whichever scenario we look at. For each k, we look at the one least set up.
 */
final class TreeCuts implements CutFamily {
    /** A path that is set up this far gives no broken cut. */
    private static final double NEARLY_ONE = 0.999;
    /** The nearest balances after a stock give the strong and sparse cuts. */
    private static final int MOST_NEEDS = 500;
    /** An idle supply without a setup counts as giving this share of its need, which keeps the cuts sparse. */
    private static final double LEAST_TOLL = 0.005;

    private static final Need START = new Need(-1, 1, 0, 0, 0, 0, 0, -1);

    private final Amounts amounts;
    private final Balances balances;

    TreeCuts(Amounts amounts, Balances balances) {
        this.amounts = amounts;
        this.balances = balances;
    }

    @Override
    public boolean occurs() {
        return balances.branches();
    }

    @Override
    public void find(double[] at, FoundCuts found) {
        List<Balance> all = balances.all();
        Round round = new Round(at, found);
        for (int parent = 0; parent < all.size(); parent++) {
            if (all.get(parent).parent() < 0) {
                round.startFrom(-1, List.of(parent));
            }
            List<Integer> children = balances.children(parent);
            for (int first = 0, end = 0; first < children.size(); first = end) {
                int stock = all.get(children.get(first)).stock();
                while (end < children.size() && all.get(children.get(end)).stock() == stock) {
                    end++;
                }
                round.startFrom(stock, children.subList(first, end));
            }
        }
    }

    /** The work of one call. */
    private final class Round {
        private final double[] at;
        private final FoundCuts found;
        private final double[] setups = new double[balances.all().size()];
        private final double[] tolls = new double[setups.length];
        private final Inequality cut = new Inequality(amounts);

        Round(double[] at, FoundCuts found) {
            this.at = at;
            this.found = found;
            for (int i = 0; i < setups.length; i++) {
                Balance balance = balances.all().get(i);
                for (Supply supply : balance.supplies()) {
                    setups[i] += supply.setup(amounts, at);
                    if (supply.bounds().isEmpty()) {
                        tolls[i] += supply.rate() * at[supply.column()] + LEAST_TOLL * Math.abs(balance.need());
                    }
                }
            }
        }

        /** @param stock -1 before a root */
        void startFrom(int stock, List<Integer> first) {
            List<Need> needs = needsShortOfASetup(first);
            if (!needs.isEmpty()) {
                Charges charges = new Charges(needs);
                double[] wide = charges.best(false);
                double[] narrow = charges.best(true);
                offer(stock, needs, wide);
                if (!Arrays.equals(wide, narrow)) {
                    offer(stock, needs, narrow);
                }
            }
        }

        private List<Need> needsShortOfASetup(List<Integer> first) {
            List<Need> needs = new ArrayList<>();
            for (int i = -1; i < needs.size() && needs.size() < MOST_NEEDS; i++) {
                Need parent = i < 0 ? START : needs.get(i);
                for (int child : i < 0 ? first : balances.children(parent.balance())) {
                    double onPath = parent.setups() + setups[child];
                    if (onPath < NEARLY_ONE) {
                        Balance balance = balances.all().get(child);
                        double weight = i < 0 ? 1 / balance.stockRate() : parent.weight() / balance.parentRate();
                        double sum = parent.sum() + weight * balance.need();
                        double to = Math.max(parent.to(), sum);
                        needs.add(new Need(child, weight, sum, parent.to(), to, onPath, weight * tolls[child], i));
                    }
                }
            }
            return needs;
        }

        private void offer(int stock, List<Need> needs, double[] items) {
            cut.clear();
            if (stock >= 0) {
                cut.add(stock, 1);
            }
            for (int i = 0; i < needs.size(); i++) {
                Need need = needs.get(i);
                cut.addConstant(need.before() < 0 ? -items[i] : 0);
                if (items[i] > 0) {
                    double own = items[i] / need.weight();
                    for (Supply supply : balances.all().get(need.balance()).supplies()) {
                        supply.addTo(cut, need.weight(), supply.tightestBound(own, amounts, at), own);
                    }
                }
            }
            found.offer(cut);
        }
    }
}
