package org.amsp.benchmark;

/** What a run shows of a target. */
enum Verdict {
    MET("met"),
    MISSED("**missed**"),
    /** The solves that would tell were stopped too soon, or not run. */
    NOT_SHOWN("not shown");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    static Verdict of(boolean met) {
        return met ? MET : MISSED;
    }

    @Override
    public String toString() {
        return words;
    }
}
