package org.amsp.search.internal.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.search.internal.core.Environment;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;

/** All subtrees below the trunk, and the order in which they are solved. Thread-safe. */
final class Subtrees implements AutoCloseable {
    private final Environment environment;
    private final List<Subtree> all;
    /** Shuffled, so that the first few are a fair sample. */
    private final List<Integer> order;

    private final BitSet busy = new BitSet();
    private int turns;

    Subtrees(Environment environment, List<SubtreeProgram> shapes) {
        this.environment = environment;
        all = shapes.stream()
                .map(shape -> new Subtree(environment.clock(), shape))
                .toList();
        order = IntStream.range(0, all.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, new Random(0));
    }

    List<Subtree> all() {
        return all;
    }

    int count() {
        return all.size();
    }

    /** Each subtree once, or until that is enough. They take turns to come first, so that no cuts grow stale. */
    void each(BiConsumer<Integer, Subtree> action, BooleanSupplier isEnough) {
        List<Integer> pending = new ArrayList<>(order);
        int turn = turn();
        Collections.rotate(pending, -turn);
        if (turn == 0) {
            Collections.sort(pending);
        }
        BiConsumer<Integer, Subtree> visit = turn == 0 ? fromNeighbours(action) : action;
        environment.crew().times(Math.min(count(), environment.crew().threads()), hand -> {
            for (int i = take(pending, isEnough); i >= 0; i = take(pending, isEnough)) {
                try {
                    visit.accept(i, all.get(i));
                } finally {
                    giveBack(i);
                }
            }
        });
    }

    private synchronized int turn() {
        return turns;
    }

    /** One that no other thread is solving, if it can. Minus one when none is left. */
    private synchronized int take(List<Integer> pending, BooleanSupplier isEnough) {
        if (pending.isEmpty() || pending.size() < count() && isEnough.getAsBoolean()) {
            return -1;
        }
        int place = 0;
        while (place < pending.size() - 1 && busy.get(pending.get(place))) {
            place++;
        }
        int taken = pending.remove(place);
        busy.set(taken);
        turns++;
        return taken;
    }

    private synchronized void giveBack(int subtree) {
        busy.clear(subtree);
    }

    /** Neighbours have similar data, so the first time each starts where the one before it ended. */
    private static BiConsumer<Integer, Subtree> fromNeighbours(BiConsumer<Integer, Subtree> action) {
        AtomicReference<Optional<Subtree>> latest = new AtomicReference<>(Optional.empty());
        return (i, subtree) -> {
            latest.get()
                    .filter(other ->
                            haveOneSize(other.shape().program(), subtree.shape().program()))
                    .flatMap(Subtree::basis)
                    .ifPresent(subtree::startFrom);
            action.accept(i, subtree);
            latest.set(Optional.of(subtree));
        };
    }

    private static boolean haveOneSize(LinearProgram one, LinearProgram other) {
        return one.columnCount() == other.columnCount() && one.rowCount() == other.rowCount();
    }

    /** The values of the multistage program. */
    double[] joined(double[] trunk, Solution[] parts) {
        double[] policy =
                Arrays.copyOf(trunk, environment.program().multistage().columnCount());
        for (int i = 0; i < parts.length; i++) {
            SubtreeProgram shape = all.get(i).shape();
            double[] values = parts[i].values();
            for (int column = shape.linkCount(); column < values.length; column++) {
                policy[shape.multistageColumn(column)] = values[column];
            }
        }
        return policy;
    }

    @Override
    public void close() {
        all.forEach(Subtree::close);
    }
}
