package org.amsp.search.internal.split;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** The bounds that one subtree's solves have left, less those that were not used for longest. Thread-safe. */
final class CostBounds {
    private static final int MOST_KEPT = 400;

    /** The least recently used first. */
    private final Set<CostBound> byUse = new LinkedHashSet<>();

    private volatile CostBound[] all = {};

    /** Nobody changes the array. */
    CostBound[] all() {
        return all;
    }

    synchronized void add(CostBound bound) {
        byUse.add(bound);
        CostBound[] more = Arrays.copyOf(all, Math.min(MOST_KEPT, all.length + 1));
        int place = more.length - 1;
        if (byUse.size() > MOST_KEPT) {
            CostBound stale = byUse.iterator().next();
            byUse.remove(stale);
            place = Arrays.asList(more).indexOf(stale);
        }
        more[place] = bound;
        all = more;
    }

    synchronized void noteUse(CostBound bound) {
        if (byUse.remove(bound)) {
            byUse.add(bound);
        }
    }
}
