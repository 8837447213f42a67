package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.amsp.domain.Placement;
import org.amsp.engine.Wording;

/** Stages and periods in few words. */
public final class StageRuns {
    private StageRuns() {}

    /** Such as "1, 3 to 6". */
    public static String of(Collection<Integer> stages, Wording wording) {
        SortedSet<Integer> all = new TreeSet<>(stages);
        List<String> runs = new ArrayList<>();
        for (int first : all) {
            if (!all.contains(first - 1)) {
                int last = first;
                while (all.contains(last + 1)) {
                    last++;
                }
                runs.add(wording.stageName(first)
                        + (last == first ? "" : (last == first + 1 ? ", " : " to ") + wording.stageName(last)));
            }
        }
        return String.join(", ", runs);
    }

    /** Such as "periods 1990 to 2010"; empty if there are none. */
    public static String periods(List<Placement> placements) {
        return inOrder(placements.stream()
                .sorted(Comparator.comparingInt(Placement::stage))
                .flatMap(each -> each.periods().stream())
                .distinct()
                .toList());
    }

    /** The same, of the periods themselves. */
    public static String inOrder(List<String> periods) {
        return periods.isEmpty()
                ? ""
                : periods.size() == 1
                        ? "period " + periods.get(0)
                        : "periods " + periods.get(0) + " to " + periods.get(periods.size() - 1);
    }
}
