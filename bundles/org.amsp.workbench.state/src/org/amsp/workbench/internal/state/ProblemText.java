package org.amsp.workbench.internal.state;

import org.amsp.common.Problem;

/** A problem as a label shows it. */
public final class ProblemText {
    /** The line and caret that the command line prints. They line up only where all letters are as wide. */
    private static final String EXCERPT = "^ {4}.*\\n +\\^\\n";

    private ProblemText() {}

    /** Its message and fix. */
    public static String of(Problem problem) {
        return (problem.message() + " " + problem.mend().replaceFirst(EXCERPT, "")).strip();
    }

    /** With its place too, and the fix on a line of its own. */
    static String inFull(Problem problem) {
        return new Problem(
                        problem.severity(),
                        problem.location(),
                        problem.message(),
                        problem.mend().replaceFirst(EXCERPT, ""))
                .toString();
    }
}
