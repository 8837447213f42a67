package org.amsp.io.smps.internal.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.amsp.common.Location;

/** Values that are random together, and independent of all others: a block, or one element of an INDEP section. */
final class Block {
    /** One way that the block can turn out. */
    record Realisation(Location location, double probability, Map<Element, Value> values) {}

    final String title;
    final Location location;
    /** In which it becomes known, as the file has it. */
    final int stage;

    final List<Realisation> realisations = new ArrayList<>();

    Block(String title, Location location, int stage) {
        this.title = title;
        this.location = location;
        this.stage = stage;
    }

    /** Starts a realisation, whose probability ends the line. */
    Realisation add(Line line) {
        Realisation added = new Realisation(line.location(), line.probability(line.size() - 1), new LinkedHashMap<>());
        realisations.add(added);
        return added;
    }

    boolean isCertain() {
        return realisations.size() == 1;
    }

    /** A tree has one root, so what is random becomes known in stage 2 at the earliest. */
    int branchingStage() {
        return isCertain() ? stage : Math.max(2, stage);
    }

    double totalProbability() {
        return realisations.stream().mapToDouble(Realisation::probability).sum();
    }

    /** Takes out the chosen values that are the same in every realisation, and returns them as a certain block. */
    Block removeCertain(Predicate<Element> chosen) {
        Map<Element, Value> same = new LinkedHashMap<>(realisations.get(0).values());
        same.keySet().removeIf(chosen.negate());
        realisations.forEach(realisation -> realisation.values().forEach((element, value) -> {
            if (same.containsKey(element) && !same.get(element).actsAs(value)) {
                same.remove(element);
            }
        }));
        realisations.forEach(realisation -> realisation.values().keySet().removeIf(same::containsKey));
        Block certain = new Block(title, location, 1);
        certain.realisations.add(new Realisation(location, 1, same));
        return certain;
    }

    /** A realisation takes what it does not list from the first. */
    Collection<Value> values(int realisation) {
        Map<Element, Value> all = new LinkedHashMap<>(realisations.get(0).values());
        all.putAll(realisations.get(realisation).values());
        return all.values();
    }
}
