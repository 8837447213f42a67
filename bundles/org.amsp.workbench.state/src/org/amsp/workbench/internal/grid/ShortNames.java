package org.amsp.workbench.internal.grid;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.model.tree.Tree;
import org.apache.commons.lang3.StringUtils;

/** Shortens names so that they can still be told from their neighbours. */
public final class ShortNames {
    private static final int MOST_SPACES_IN_A_NAME = 2;

    private ShortNames() {}

    /**
     * A name loses its middle, since names mostly differ in their ends or indices. A sentence loses its end.
     *
     * @param length how many characters stay, beside the ellipsis; fewer than the text has
     */
    public static String cut(String text, int length) {
        int bracket = text.endsWith("]") ? text.indexOf('[') : -1;
        boolean isSentence = StringUtils.countMatches(text.strip(), ' ') > MOST_SPACES_IN_A_NAME;
        int tail = bracket >= 0 ? Math.min(text.length() - bracket, 2 * length / 3) : isSentence ? 0 : length / 2;
        return text.substring(0, length - tail) + "…" + text.substring(text.length() - tail);
    }

    public static String fitted(String name, ToIntFunction<String> width, double room) {
        return fitted(name, width, room, length -> cut(name, length));
    }

    private static String fitted(String name, ToIntFunction<String> width, double room, IntFunction<String> cut) {
        String shown = name;
        int length = name.length();
        for (int now = width.applyAsInt(shown); now > room && length > 0; now = width.applyAsInt(shown)) {
            length = Math.max(0, Math.min(length - 1, (int) (length * room / now)));
            shown = cut.apply(length);
        }
        return shown;
    }

    /** Each fitted. Those that would then read alike show the part in which they differ. */
    public static List<String> apart(List<String> names, ToIntFunction<String> width, double room) {
        Map<String, String> shown =
                names.stream().distinct().collect(Collectors.toMap(name -> name, name -> fitted(name, width, room)));
        for (List<String> alike : shown.keySet().stream()
                .collect(Collectors.groupingBy(shown::get))
                .values()) {
            int differsAt = StringUtils.indexOfDifference(alike.toArray(String[]::new));
            if (differsAt >= 0) {
                alike.forEach(name ->
                        shown.put(name, fitted(name, width, room, length -> around(name, differsAt, length))));
            }
        }
        return names.stream().map(name -> shown.getOrDefault(name, name)).toList();
    }

    private static String around(String name, int place, int length) {
        int start = Math.max(0, Math.min(place - length / 3, name.length() - length));
        return (start > 0 ? "…" : "")
                + name.substring(start, start + length)
                + (start + length < name.length() ? "…" : "");
    }

    /**
     * The stages, from 1, that get their name where there is room for only one in each step.
     *
     * @param isFirst for those that have theirs before the others, such as revisions
     */
    public static BitSet named(int stageCount, int step, IntPredicate isFirst) {
        BitSet named = new BitSet();
        IntStream.concat(IntStream.rangeClosed(1, stageCount).filter(isFirst), IntStream.rangeClosed(1, stageCount))
                .forEachOrdered(stage -> {
                    if (named.get(Math.max(0, stage - step + 1), stage + step).isEmpty()) {
                        named.set(stage);
                    }
                });
        return named;
    }

    /** What a node's name adds to its parent's, as in dry-wet below dry. Any other name stays whole. */
    public static String belowParent(Tree tree, int node) {
        String name = tree.name(node);
        String parent = node == 0 ? "" : tree.name(tree.parent(node));
        String own = name.startsWith(parent) ? StringUtils.stripStart(name.substring(parent.length()), "-_./: ") : "";
        return own.isEmpty() || parent.isEmpty() ? name : "…" + own;
    }
}
