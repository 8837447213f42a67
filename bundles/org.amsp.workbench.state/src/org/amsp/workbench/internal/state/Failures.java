package org.amsp.workbench.internal.state;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.amsp.common.BadInputException;
import org.amsp.common.FileErrors;
import org.amsp.common.Problem;

/** A failure in words for the user. */
public final class Failures {
    private static final int MOST_PROBLEMS = 6;

    private Failures() {}

    public static String describe(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            List<Problem> errors = bad.problems().stream()
                    .filter(each -> each.severity() == Problem.Severity.ERROR)
                    .toList();
            String first = errors.stream()
                    .limit(MOST_PROBLEMS)
                    .map(ProblemText::inFull)
                    .collect(Collectors.joining("\n\n"));
            return errors.size() > MOST_PROBLEMS
                    ? first + "\n\nAnd " + (errors.size() - MOST_PROBLEMS) + " more."
                    : first;
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            return FileErrors.describe((Exception) failure);
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory. Start with more, such as AMSP_JAVA_OPTS=-Xmx16g.";
        }
        boolean ours = failure.getClass().getName().startsWith("org.amsp.");
        return ours ? String.valueOf(failure.getMessage()) : failure.toString();
    }
}
