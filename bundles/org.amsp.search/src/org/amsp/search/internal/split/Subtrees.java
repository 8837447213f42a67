package org.amsp.search.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.method.Workers;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;

/** All subtrees below the trunk, and the order in which they are solved. Thread-safe. */
final class Subtrees implements AutoCloseable {
    private static final double BATCHES = 7;

    private final Setup setup;
    private final IntSupplier threads;
    private final List<Subtree> all;
    /** Shuffled, so that the first few are a fair sample. */
    private final List<Integer> order;

    private final AtomicInteger next = new AtomicInteger();

    /** @param threads how many one LP may use at the moment */
    Subtrees(Setup setup, List<SubtreeProgram> shapes, IntSupplier threads) {
        this.setup = setup;
        this.threads = threads;
        all = shapes.stream().map(shape -> new Subtree(setup.solver(), shape)).toList();
        order = IntStream.range(0, all.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, new Random(0));
    }

    List<Subtree> all() {
        return all;
    }

    int count() {
        return all.size();
    }

    /** Each subtree once. They take turns to come first, so that the bounds of none grow stale. */
    List<List<Integer>> batches(boolean several) {
        List<Integer> turn = new ArrayList<>(order);
        Collections.rotate(turn, -next.get());
        int size = several ? Math.max(setup.threads(), (int) Math.ceil(count() / BATCHES)) : count();
        return IntStream.iterate(0, from -> from < count(), from -> from + size)
                .mapToObj(from -> turn.subList(from, Math.min(count(), from + size)))
                .toList();
    }

    void each(List<Integer> batch, BiConsumer<Integer, Subtree> action) {
        if (next.getAndAdd(batch.size()) > 0) {
            Workers.each(threads.getAsInt(), batch, i -> action.accept(i, all.get(i)));
            return;
        }
        // Neighbours have similar data, so the first time each starts where the one before it ended.
        AtomicReference<Optional<Subtree>> latest = new AtomicReference<>(Optional.empty());
        Workers.each(threads.getAsInt(), batch.stream().sorted().toList(), i -> {
            Subtree subtree = all.get(i);
            latest.get()
                    .filter(other ->
                            haveOneSize(other.shape().program(), subtree.shape().program()))
                    .flatMap(Subtree::basis)
                    .ifPresent(subtree::startFrom);
            action.accept(i, subtree);
            latest.set(Optional.of(subtree));
        });
    }

    private static boolean haveOneSize(LinearProgram one, LinearProgram other) {
        return one.columnCount() == other.columnCount() && one.rowCount() == other.rowCount();
    }

    /** The values of the multistage program. */
    double[] joined(double[] trunk, Solution[] parts) {
        double[] policy = Arrays.copyOf(trunk, setup.program().multistage().columnCount());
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
