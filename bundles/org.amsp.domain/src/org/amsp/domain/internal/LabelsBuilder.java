package org.amsp.domain.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.amsp.domain.program.Labels;

/** Collects the names of columns, or of rows, node after node. */
final class LabelsBuilder {
    private final String noun;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final BitSet helpers = new BitSet();

    /** The second guess, where stages differ: each name's place in the last node of the stage that was searched. */
    private final Map<Integer, Map<Integer, Integer>> placesByStage = new HashMap<>();

    private final int[] nodeStart;
    private int[] nameIndex = new int[16];
    /** For each name, its latest number. Nodes tend to be alike, so its place in that node is a good guess. */
    private int[] latestNumber = new int[16];

    private int[] latestPlace = new int[16];
    private int count;
    private int node = -1;

    LabelsBuilder(String noun, int nodeCount) {
        this.noun = noun;
        nodeStart = new int[nodeCount + 1];
    }

    void startNode() {
        node++;
        nodeStart[node + 1] = count;
    }

    void add(String name) {
        int known = indexByName.size();
        int index = indexByName.computeIfAbsent(name, added -> known);
        if (index == known) {
            names.add(name);
        }
        if (index == latestNumber.length) {
            latestNumber = Arrays.copyOf(latestNumber, 2 * index);
            latestPlace = Arrays.copyOf(latestPlace, 2 * index);
        }
        if (index < known && latestNumber[index] >= nodeStart[node]) {
            throw new IllegalArgumentException(
                    "the " + noun + " " + name + " is stated twice. Give each its own keys.");
        }
        if (count == nameIndex.length) {
            nameIndex = Arrays.copyOf(nameIndex, 2 * count);
        }
        latestNumber[index] = count;
        latestPlace[index] = count - nodeStart[node];
        nameIndex[count++] = index;
        nodeStart[node + 1] = count;
    }

    /** Marks the latest name as one that results leave out. */
    void markHelper() {
        helpers.set(nameIndex[count - 1]);
    }

    int start(int atNode) {
        return nodeStart[atNode];
    }

    String name(int number) {
        return names.get(nameIndex[number]);
    }

    /** The number of a name at a node of a stage; -1 if it has none. */
    int find(int atNode, int stage, String name) {
        int index = indexByName.getOrDefault(name, -1);
        if (index < 0) {
            return -1;
        }
        int number = numberIfAt(atNode, latestPlace[index], index);
        if (number >= 0) {
            return number;
        }
        Map<Integer, Integer> places = placesByStage.computeIfAbsent(stage, key -> new HashMap<>());
        number = numberIfAt(atNode, places.getOrDefault(index, 0), index);
        if (number >= 0) {
            return number;
        }
        for (int each = nodeStart[atNode]; each < nodeStart[atNode + 1]; each++) {
            places.put(nameIndex[each], each - nodeStart[atNode]);
        }
        return numberIfAt(atNode, places.getOrDefault(index, 0), index);
    }

    private int numberIfAt(int atNode, int place, int index) {
        int number = nodeStart[atNode] + place;
        return number < nodeStart[atNode + 1] && nameIndex[number] == index ? number : -1;
    }

    List<String> names() {
        return names;
    }

    Labels build() {
        return new Labels(names, Arrays.copyOf(nameIndex, count), nodeStart, helpers);
    }
}
