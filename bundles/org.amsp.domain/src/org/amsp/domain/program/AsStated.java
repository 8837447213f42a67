package org.amsp.domain.program;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.amsp.common.Location;
import org.amsp.solver.LinearProgram;

/** What leads from a program back to the model as its author wrote it. Immutable. */
public final class AsStated {
    static final AsStated NOTHING = new AsStated(name -> Location.NOWHERE, Map.of(), Map.of());

    private final Function<String, Location> locator;
    private final Map<Integer, Double> lowers;
    private final Map<Integer, Double> uppers;
    private Supplier<Optional<StochasticProgram>> stageMeans = Optional::empty;
    private IntFunction<Optional<StochasticProgram>> scenarios = leaf -> Optional.empty();

    /** @param lowers by column, the bounds of integers that the program has rounded; {@code uppers} likewise */
    public AsStated(Function<String, Location> locator, Map<Integer, Double> lowers, Map<Integer, Double> uppers) {
        this.locator = locator;
        this.lowers = Map.copyOf(lowers);
        this.uppers = Map.copyOf(uppers);
    }

    /** The same, with the ways to {@link #onStageMeans} and {@link #onPathTo}. */
    public AsStated withPaths(
            Supplier<Optional<StochasticProgram>> ofMeans, IntFunction<Optional<StochasticProgram>> toLeaf) {
        AsStated other = new AsStated(locator, lowers, uppers);
        other.stageMeans = ofMeans;
        other.scenarios = toLeaf;
        return other;
    }

    /**
     * Compiles the model for one path, on which each column of the nodes has its stage's mean. Empty where the data
     * has no such mean, or the model refuses it.
     */
    public Optional<StochasticProgram> onStageMeans() {
        return stageMeans.get();
    }

    /**
     * Compiles the model for one scenario, where its nodes' columns and rows owe something to the other scenarios.
     * Empty where they do not, or the model refuses it.
     */
    public Optional<StochasticProgram> onPathTo(int leaf) {
        return scenarios.apply(leaf);
    }

    /** The line of a text model that states a variable or a row. Nowhere for other models. */
    public Location location(String name) {
        return locator.apply(name);
    }

    /** The multistage program with the bounds of its integers as they were written, which need not be whole. */
    public LinearProgram unrounded(LinearProgram multistage) {
        double[] lower = multistage.lowers();
        double[] upper = multistage.uppers();
        lowers.forEach((column, bound) -> lower[column] = bound);
        uppers.forEach((column, bound) -> upper[column] = bound);
        return multistage.withBounds(lower, upper);
    }
}
