package org.amsp.analysis.internal.replan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.amsp.domain.program.Labels;

/** Collects the names of a new program's columns, or of its rows, node after node. */
final class LabelList {
    private final Map<String, Integer> places = new LinkedHashMap<>();
    private final BitSet helpers = new BitSet();
    private final IntStream.Builder nameIndex = IntStream.builder();
    private final IntStream.Builder nodeStart = IntStream.builder();
    private int count;

    void startNode() {
        nodeStart.add(count);
    }

    void add(Labels from, int number) {
        add(from.name(number), from.isHelper(number));
    }

    void add(String name, boolean isHelper) {
        int place = places.computeIfAbsent(name, added -> places.size());
        helpers.set(place, isHelper);
        nameIndex.add(place);
        count++;
    }

    /** May be called once. */
    Labels build() {
        return new Labels(
                new ArrayList<>(places.keySet()),
                nameIndex.build().toArray(),
                nodeStart.add(count).build().toArray(),
                helpers);
    }
}
