package org.amsp.search.internal.relaxation;

import static org.amsp.search.internal.core.Constants.CUT_REACH;
import static org.amsp.search.internal.core.Constants.FIRST_CUT_LPS;

/** What rounds of cuts have added to the bounds of a program's LPs. Thread-safe. */
final class CutGains {
    private double total;
    private int count;

    synchronized void note(double gain) {
        total += gain;
        count++;
    }

    /** Whether cuts may well raise a bound by so much. Until a few LPs have shown what they do, they may. */
    synchronized boolean mayClose(double distance) {
        return count < FIRST_CUT_LPS || distance <= CUT_REACH * total / count;
    }
}
