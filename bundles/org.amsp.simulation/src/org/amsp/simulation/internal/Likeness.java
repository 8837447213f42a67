package org.amsp.simulation.internal;

import java.util.stream.IntStream;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.solver.LinearProgram;

/**
 * Compares a program with the one that its domain states for the tree from one node.
 *
 * @param nodes by their numbers in the part, those in the whole
 */
record Likeness(StochasticProgram whole, StochasticProgram part, int[] nodes) {
    /** Whether they have the same variables, and from a node of the part on the same numbers and rows too. */
    boolean holdsFrom(int first) {
        return IntStream.range(0, nodes.length).allMatch(node -> sameNames(whole.variables(), part.variables(), node))
                && IntStream.range(first, nodes.length).allMatch(this::sameNode);
    }

    private static IntStream numbers(Labels labels, int node) {
        return IntStream.range(labels.start(node), labels.start(node + 1));
    }

    private int inWhole(Labels ofWhole, Labels ofPart, int number) {
        int node = ofPart.node(number);
        return ofWhole.start(nodes[node]) + number - ofPart.start(node);
    }

    private boolean sameNames(Labels ofWhole, Labels ofPart, int node) {
        return numbers(ofWhole, nodes[node]).count() == numbers(ofPart, node).count()
                && numbers(ofPart, node)
                        .allMatch(number -> ofPart.name(number).equals(ofWhole.name(inWhole(ofWhole, ofPart, number))));
    }

    private boolean sameNode(int node) {
        return whole.fixedCost(nodes[node]) == part.fixedCost(node)
                && numbers(part.variables(), node).allMatch(this::sameColumn)
                && sameNames(whole.rows(), part.rows(), node)
                && numbers(part.rows(), node).allMatch(this::sameRow);
    }

    private boolean sameColumn(int column) {
        LinearProgram own = part.multistage();
        LinearProgram other = whole.multistage();
        int there = inWhole(whole.variables(), part.variables(), column);
        return part.unitCost(column) == whole.unitCost(there)
                && own.lower(column) == other.lower(there)
                && own.upper(column) == other.upper(there)
                && own.isInteger(column) == other.isInteger(there);
    }

    private boolean sameRow(int row) {
        LinearProgram own = part.multistage();
        LinearProgram other = whole.multistage();
        int there = inWhole(whole.rows(), part.rows(), row);
        int shift = other.rowStart(there) - own.rowStart(row);
        return own.rowLower(row) == other.rowLower(there)
                && own.rowUpper(row) == other.rowUpper(there)
                && own.rowStart(row + 1) + shift == other.rowStart(there + 1)
                && IntStream.range(own.rowStart(row), own.rowStart(row + 1))
                        .allMatch(entry -> own.entryValue(entry) == other.entryValue(entry + shift)
                                && inWhole(whole.variables(), part.variables(), own.entryColumn(entry))
                                        == other.entryColumn(entry + shift));
    }
}
