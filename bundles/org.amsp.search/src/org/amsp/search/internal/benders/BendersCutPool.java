package org.amsp.search.internal.benders;

import static org.amsp.search.internal.core.Constants.MOST_BENDERS_CUTS;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** The Benders cuts that one subtree's solves have left, less those that were not used for longest. Thread-safe. */
final class BendersCutPool {

    /** The least recently used first. */
    private final Set<BendersCut> byUse = new LinkedHashSet<>();

    private volatile BendersCut[] all = {};

    /** Nobody changes the array. */
    BendersCut[] all() {
        return all;
    }

    synchronized void add(BendersCut cut) {
        byUse.add(cut);
        BendersCut[] more = Arrays.copyOf(all, Math.min(MOST_BENDERS_CUTS, all.length + 1));
        int place = more.length - 1;
        if (byUse.size() > MOST_BENDERS_CUTS) {
            BendersCut stale = byUse.iterator().next();
            byUse.remove(stale);
            place = Arrays.asList(more).indexOf(stale);
        }
        more[place] = cut;
        all = more;
    }

    synchronized void noteUse(BendersCut cut) {
        if (byUse.remove(cut)) {
            byUse.add(cut);
        }
    }
}
