package org.amsp.workbench.internal.state;

import org.amsp.common.Problem;

/** A problem as a label shows it. */
public final class ProblemText {
    private ProblemText() {}

    /** Its message and fix, without the line and caret that the command line prints between them. */
    public static String of(Problem problem) {
        return (problem.message() + " " + problem.mend().replaceFirst("^ {4}.*\\n +\\^\\n", "")).strip();
    }
}
