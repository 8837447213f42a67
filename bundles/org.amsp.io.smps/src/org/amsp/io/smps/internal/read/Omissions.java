package org.amsp.io.smps.internal.read;

import static org.amsp.common.Spelling.quote;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.io.smps.internal.read.Scenarios.Branch;

/** Warns of the first value that is inherited here, where other readers would take a different one from the core. */
record Omissions(Core core, Problems problems) {
    /** Up to the first omission a node lists all that differs from the core, so its pattern's list is enough. */
    void checkScenarios(List<Branch> nodes) {
        Map<Branch, List<Value>> changes = new HashMap<>();
        for (Branch node : nodes) {
            Optional<Value> omitted = node.pattern.flatMap(pattern ->
                    firstOmitted(changes.computeIfAbsent(pattern, key -> changes(key.listed.values())), node.listed));
            if (omitted.isPresent()) {
                warn(node.location, "the scenario " + quote(node.scenario), omitted.get(), "its parent", "Smi");
                return;
            }
        }
    }

    void checkBlocks(Collection<Block> blocks) {
        for (Block block : blocks) {
            List<Value> changes = changes(block.realisations.get(0).values().values());
            for (Block.Realisation realisation : block.realisations) {
                Optional<Value> omitted = firstOmitted(changes, realisation.values());
                if (omitted.isPresent()) {
                    warn(
                            realisation.location(),
                            "this realisation of " + block.title,
                            omitted.get(),
                            "the first",
                            "SCIP");
                    return;
                }
            }
        }
    }

    private List<Value> changes(Collection<Value> values) {
        return values.stream()
                .filter(value -> value.over(core.value(value.element())) != core.value(value.element()))
                .toList();
    }

    private static Optional<Value> firstOmitted(List<Value> changes, Map<Element, Value> listed) {
        return changes.stream()
                .filter(change -> !listed.containsKey(change.element()))
                .findFirst();
    }

    private void warn(Location where, String heir, Value value, String source, String otherReader) {
        double inCore = core.value(value.element());
        problems.warning(
                where,
                heir + " leaves out " + value.element() + ", so it takes " + shown(value.over(inCore)) + " from "
                        + source
                        + " (line " + value.location().line() + "). Some readers, such as " + otherReader
                        + ", take the core's " + shown(inCore) + ".",
                "List the value that you mean here, and wherever else one is left out.");
    }

    private static String shown(double number) {
        return Double.isInfinite(number) ? (number < 0 ? "-infinity" : "infinity") : Numbers.exact(number);
    }
}
