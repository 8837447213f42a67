package org.amsp.model.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lines of one list that take the place of lines of another.
 *
 * @param at the first line that goes, in the old list
 * @param from the first line that comes, in the new list
 */
record Edit(int at, int removed, int from, int added) {
    /** The search for the fewest edits takes this many times the lists' length at worst. */
    private static final int MOST_STEPS = 400;

    /** From the top down. They are the fewest, where few will do. */
    static List<Edit> between(List<String> old, List<String> now) {
        int shorter = Math.min(old.size(), now.size());
        int start = 0;
        while (start < shorter && old.get(start).equals(now.get(start))) {
            start++;
        }
        int tail = 0;
        while (start + tail < shorter && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            tail++;
        }
        List<String> before = old.subList(start, old.size() - tail);
        List<String> after = now.subList(start, now.size() - tail);
        List<Edit> edits = new ArrayList<>();
        for (Edit step : fewest(before, after).orElseGet(() -> inPlace(before, after))) {
            append(edits, new Edit(start + step.at, step.removed, start + step.from, step.added));
        }
        return edits;
    }

    private static void append(List<Edit> edits, Edit next) {
        Edit last = edits.isEmpty() ? null : edits.get(edits.size() - 1);
        if (last != null && last.at + last.removed == next.at) {
            edits.set(
                    edits.size() - 1,
                    new Edit(last.at, last.removed + next.removed, last.from, last.added + next.added));
        } else {
            edits.add(next);
        }
    }

    private static List<Edit> inPlace(List<String> old, List<String> now) {
        return old.size() != now.size()
                ? List.of(new Edit(0, old.size(), 0, now.size()))
                : IntStream.range(0, old.size())
                        .filter(line -> !old.get(line).equals(now.get(line)))
                        .mapToObj(line -> new Edit(line, 1, line, 1))
                        .toList();
    }

    /** By Myers's algorithm. With d steps, of which k add a line, reach[d][k] old lines can be passed. */
    private static Optional<List<Edit>> fewest(List<String> old, List<String> now) {
        List<int[]> reach = new ArrayList<>();
        for (int steps = 0; steps <= MOST_STEPS; steps++) {
            int[] reached = new int[steps + 1];
            for (int adds = 0; adds <= steps; adds++) {
                int at = steps == 0 ? 0 : afterStep(reach.get(steps - 1), adds);
                int shift = 2 * adds - steps;
                while (at < old.size() && at + shift < now.size() && old.get(at).equals(now.get(at + shift))) {
                    at++;
                }
                if (at == old.size() && at + shift == now.size()) {
                    return Optional.of(stepsTo(reach, adds));
                }
                reached[adds] = at;
            }
            reach.add(reached);
        }
        return Optional.empty();
    }

    private static boolean endsByAdding(int[] earlier, int adds) {
        return adds == earlier.length || adds > 0 && earlier[adds - 1] > earlier[adds];
    }

    private static int afterStep(int[] earlier, int adds) {
        return endsByAdding(earlier, adds) ? earlier[adds - 1] : earlier[adds] + 1;
    }

    private static List<Edit> stepsTo(List<int[]> reach, int allAdds) {
        List<Edit> path = new ArrayList<>();
        int adds = allAdds;
        for (int steps = reach.size() - 1; steps >= 0; steps--) {
            int added = endsByAdding(reach.get(steps), adds) ? 1 : 0;
            adds -= added;
            int at = reach.get(steps)[adds];
            path.add(new Edit(at, 1 - added, at + 2 * adds - steps, added));
        }
        Collections.reverse(path);
        return path;
    }
}
