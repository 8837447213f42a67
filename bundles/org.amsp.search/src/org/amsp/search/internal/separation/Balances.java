package org.amsp.search.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.amsp.domain.program.StochasticProgram;

/**
 * The sides that read "stock from before + supplies - stock for later - other uses >= need", where a supply depends on
 * a setup. Their stocks join them into a forest. Immutable.
 */
final class Balances {
    /**
     * @param stock the column that joins it to its parent, and -1 at a root
     * @param stockRate the items that one amount of that stock gives
     * @param parentRate what one item of its parent is in its own items
     * @param supplies without the stock
     */
    record Balance(
            int side, double need, int parent, int stock, double stockRate, double parentRate, List<Supply> supplies) {}

    /** A side that a stock flows into, by the stock's entry there, and out of its parent. */
    private record Link(int side, int entry, int parent, int parentEntry) {}

    private final StochasticProgram program;
    private final Sides sides;
    private final Amounts amounts;
    private final VariableBounds bounds;
    private final List<Balance> balances = new ArrayList<>();
    private final List<List<Integer>> children = new ArrayList<>();

    Balances(StochasticProgram program, Sides sides, VariableBounds bounds, Limits limits) {
        this.program = program;
        this.sides = sides;
        this.bounds = bounds;
        amounts = sides.amounts();
        List<Link> links = new ArrayList<>();
        BitSet taken = new BitSet();
        // Rows are in the order of their nodes. Within a node, those that no stock flows into go first.
        for (int node = 0; node < program.tree().nodeCount(); node++) {
            for (boolean any : new boolean[] {false, true}) {
                for (int side = 2 * program.rows().start(node);
                        side < 2 * program.rows().start(node + 1);
                        side++) {
                    if (!taken.get(side) && hasLooseSetup(side, limits) && (any || !takesStock(side))) {
                        grow(side, links, taken);
                    }
                }
            }
        }
        keepThoseThatLeadToANeed(links);
    }

    /** Whether one setup can supply more than the side needs, and no implied bound says so already. */
    private boolean hasLooseSetup(int side, Limits limits) {
        if (!sides.exists(side) || sides.hasFreeColumn(side)) {
            return false;
        }
        for (int entry = sides.start(side); entry < sides.end(side); entry++) {
            int column = sides.column(entry);
            double rate = sides.coefficient(side, entry);
            double enough = sides.need(side) / rate;
            if (rate > 0 && amounts.isWhole(column) && enough < 1) {
                return true;
            }
            for (VariableBound bound : rate > 0 ? bounds.uppers(column) : List.<VariableBound>of()) {
                if (bound.constant() + bound.steepest() > enough && limits.of(column) > enough) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isStock(int column) {
        return bounds.uppers(column).isEmpty() && !amounts.isWhole(column);
    }

    private boolean takesStock(int side) {
        for (int entry = sides.start(side); entry < sides.end(side); entry++) {
            int column = sides.column(entry);
            if (sides.coefficient(side, entry) > 0 && isStock(column)) {
                for (int use = sides.firstUse(column); use < sides.firstUse(column + 1); use++) {
                    if (sides.entryOf(use) < sides.start(side) || sides.entryOf(use) >= sides.end(side)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void grow(int root, List<Link> links, BitSet taken) {
        taken.set(root);
        links.add(new Link(root, -1, -1, -1));
        for (int parent = links.size() - 1; parent < links.size(); parent++) {
            int from = links.get(parent).side();
            int firstOwn = program.variables().start(program.rows().node(Sides.row(from)));
            for (int entry = sides.start(from); entry < sides.end(from); entry++) {
                int column = sides.column(entry);
                if (sides.coefficient(from, entry) >= 0 || column < firstOwn || !isStock(column)) {
                    continue;
                }
                for (int use = sides.firstUse(column); use < sides.firstUse(column + 1); use++) {
                    int side = sides.helpedBy(use);
                    if (sides.exists(side)
                            && sides.coefficient(side, sides.entryOf(use)) > 0
                            && !taken.get(side)
                            && !taken.get(Sides.opposite(side))
                            && !sides.hasFreeColumn(side)) {
                        taken.set(side);
                        links.add(new Link(side, sides.entryOf(use), parent, entry));
                    }
                }
            }
        }
    }

    private void keepThoseThatLeadToANeed(List<Link> links) {
        BitSet kept = new BitSet();
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            kept.set(i, kept.get(i) || sides.need(link.side()) > 0);
            if (kept.get(i) && link.parent() >= 0) {
                kept.set(link.parent());
            }
        }
        int[] number = new int[links.size()];
        Arrays.fill(number, -1);
        for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
            Link link = links.get(i);
            int side = link.side();
            number[i] = balances.size();
            children.add(new ArrayList<>());
            if (link.parent() < 0) {
                balances.add(new Balance(side, sides.need(side), -1, -1, 1, 1, supplies(link)));
            } else {
                double rate = sides.coefficient(side, link.entry());
                double taken = -sides.coefficient(links.get(link.parent()).side(), link.parentEntry());
                int parent = number[link.parent()];
                int stock = sides.column(link.entry());
                balances.add(new Balance(side, sides.need(side), parent, stock, rate, rate / taken, supplies(link)));
                children.get(parent).add(number[i]);
            }
        }
    }

    private List<Supply> supplies(Link link) {
        List<Supply> supplies = new ArrayList<>();
        for (int entry = sides.start(link.side()); entry < sides.end(link.side()); entry++) {
            int column = sides.column(entry);
            double rate = sides.coefficient(link.side(), entry);
            if (rate > 0 && entry != link.entry()) {
                List<VariableBound> own = new ArrayList<>(bounds.uppers(column));
                if (amounts.isWhole(column)) {
                    own.add(new VariableBound(new int[] {column}, new double[] {1}, 0, false));
                }
                supplies.add(new Supply(column, rate, List.copyOf(own)));
            }
        }
        return List.copyOf(supplies);
    }

    /** Parents come before their children. */
    List<Balance> all() {
        return balances;
    }

    /** Those that share a stock stand together. */
    List<Integer> children(int balance) {
        return children.get(balance);
    }

    boolean branches() {
        return children.stream().anyMatch(own -> own.size() > 1);
    }
}
