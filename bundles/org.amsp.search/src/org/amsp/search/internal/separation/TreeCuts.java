package org.amsp.search.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.amsp.search.internal.separation.Balances.Balance;

/**
 * The tree inequalities. A stock is the same for all scenarios after it, so the k-th item needed later comes from that
 * stock or from a supply on its path, in whichever scenario we look at. For each k, we look at the one least set up.
 */
final class TreeCuts implements CutFamily {
    private static final double NEARLY_ONE = 0.999;
    /** The nearest balances after a stock give the strong and sparse cuts. */
    private static final int MOST_NEEDS = 500;

    /**
     * A later balance, as it stands in the order in which its scenario uses items up.
     *
     * @param weight what one of its items is in those of the stock
     * @param sum of the needs on its path, with its own
     * @param from the most that was needed before it, and {@code to} the most with it
     * @param setups how far the path to it is set up
     * @param before the place of its parent's need; -1 for none
     */
    private record Need(int balance, double weight, double sum, double from, double to, double setups, int before) {}

    private static final Need START = new Need(-1, 1, 0, 0, 0, 0, -1);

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
        double[] setups = new double[all.size()];
        for (int i = 0; i < setups.length; i++) {
            for (Supply supply : all.get(i).supplies()) {
                setups[i] += supply.setup(amounts, at);
            }
        }
        Inequality cut = new Inequality(amounts);
        for (int parent = 0; parent < setups.length; parent++) {
            List<Integer> children = balances.children(parent);
            for (int first = 0, end = 0; first < children.size(); first = end) {
                int stock = all.get(children.get(first)).stock();
                while (end < children.size() && all.get(children.get(end)).stock() == stock) {
                    end++;
                }
                List<Need> needs = needsShortOfASetup(children.subList(first, end), setups);
                if (!needs.isEmpty()) {
                    write(stock, needs, at, cut);
                    found.offer(cut);
                }
            }
        }
    }

    /** Parents come before their children. */
    private List<Need> needsShortOfASetup(List<Integer> first, double[] setups) {
        List<Need> needs = new ArrayList<>();
        for (int i = -1; i < needs.size() && needs.size() < MOST_NEEDS; i++) {
            Need parent = i < 0 ? START : needs.get(i);
            for (int child : i < 0 ? first : balances.children(parent.balance())) {
                double onPath = parent.setups() + setups[child];
                if (onPath < NEARLY_ONE) {
                    Balance balance = balances.all().get(child);
                    double weight = i < 0 ? 1 / balance.stockRate() : parent.weight() / balance.parentRate();
                    double sum = parent.sum() + weight * balance.need();
                    needs.add(new Need(child, weight, sum, parent.to(), Math.max(parent.to(), sum), onPath, i));
                }
            }
        }
        return needs;
    }

    private void write(int stock, List<Need> needs, double[] at, Inequality cut) {
        double[] items = itemsChargedTo(needs);
        cut.clear();
        cut.add(stock, 1);
        cut.addConstant(-Arrays.stream(items).sum());
        for (int i = needs.size() - 1; i >= 0; i--) {
            Need need = needs.get(i);
            if (items[i] > 0) {
                double own = items[i] / need.weight();
                for (Supply supply : balances.all().get(need.balance()).supplies()) {
                    supply.addTo(cut, need.weight(), supply.tightestBound(own, amounts, at), own);
                }
                if (need.before() >= 0) {
                    items[need.before()] += items[i];
                }
            }
        }
    }

    /** Gives each stretch of items to the need that covers it with the least setups. */
    private static double[] itemsChargedTo(List<Need> needs) {
        double[] marks = new double[needs.size() + 1];
        Integer[] order = new Integer[needs.size()];
        for (int i = 0; i < order.length; i++) {
            marks[i] = needs.get(i).to();
            order[i] = i;
        }
        Arrays.sort(marks);
        Arrays.sort(order, Comparator.comparingDouble(i -> needs.get(i).setups()));
        boolean[] charged = new boolean[marks.length];
        double[] items = new double[needs.size()];
        for (int i : order) {
            Need need = needs.get(i);
            for (int mark = Arrays.binarySearch(marks, need.from()); marks[mark] < need.to(); mark++) {
                items[i] += charged[mark] ? 0 : marks[mark + 1] - marks[mark];
                charged[mark] = true;
            }
        }
        return items;
    }
}
