package org.amsp.engine.internal.condition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.amsp.domain.program.Labels;
import org.amsp.model.tree.Tree;

/** Builds labels with helpers after each node's own. */
final class Relabelling {
    private final Labels own;
    private final List<String> names;
    private final IntStream.Builder nameIndex = IntStream.builder();
    private final int[] nodeStart;
    private final BitSet helpers = new BitSet();
    private int count;

    Relabelling(Labels own, Tree tree, List<String> helperNames) {
        this.own = own;
        names = new ArrayList<>(own.names());
        helpers.set(names.size(), names.size() + helperNames.size());
        names.addAll(helperNames);
        nodeStart = new int[tree.nodeCount() + 1];
    }

    /** Starts a node. */
    void copy(int node) {
        nodeStart[node] = count;
        for (int number = own.start(node); number < own.start(node + 1); number++) {
            nameIndex.add(own.nameIndex(number));
            helpers.set(own.nameIndex(number), own.isHelper(number));
            count++;
        }
    }

    void add(String helper) {
        nameIndex.add(names.lastIndexOf(helper));
        count++;
    }

    Labels labels() {
        nodeStart[nodeStart.length - 1] = count;
        return new Labels(names, nameIndex.build().toArray(), nodeStart, helpers);
    }
}
