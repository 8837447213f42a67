package org.amsp.batch.internal;

import java.util.Locale;

/** What one worker does for a run: solve it, or try the leading schedules of its family on its tree. */
public record Task(Kind kind, Run run) {
    /** The command of amsp that does one. */
    public static final String COMMAND = "batch-worker";

    /** The two steps of a batch. */
    public enum Kind {
        SOLVE,
        REGRET;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Letters, digits and a hyphen. */
    String id() {
        return kind.word() + "-" + run.key();
    }

    /** The most seconds that its solves may take together. */
    double timeLimit(int leaders) {
        return run.choice().settings(1).timeLimit() * (kind == Kind.SOLVE ? 1 : (double) leaders * run.limitCount());
    }
}
