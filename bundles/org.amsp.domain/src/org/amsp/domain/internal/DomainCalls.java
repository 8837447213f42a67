package org.amsp.domain.internal;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.ExtensionException;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Outline;

/** Calls into a domain, so that its failure is named as its own. */
public final class DomainCalls {
    private DomainCalls() {}

    public static Declarations declarations(String domainId, Domain domain) {
        return get(
                domainId,
                "in its declarations",
                () -> DeclarationsCheck.checked(Objects.requireNonNull(domain.declarations())));
    }

    /** Where the domain refuses the study, the installed one stands in, so that the tables are still checked. */
    static Domain forStudy(String domainId, Domain installed, Outline study) {
        try {
            return get(domainId, "on the study's outline", () -> Objects.requireNonNull(installed.forStudy(study)));
        } catch (BadInputException refusal) {
            refusal.problems().stream()
                    .filter(problem -> !study.problems().all().contains(problem))
                    .forEach(problem -> study.problems().error(problem.location(), problem.message(), problem.mend()));
            return installed;
        }
    }

    static <T> T get(String domainId, String doing, Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw failure(domainId, doing, e);
        }
    }

    /** A domain may refuse data itself, which is the user's to fix. */
    static RuntimeException failure(String domainId, String doing, Throwable thrown) {
        if (thrown instanceof BadInputException refusal) {
            return refusal;
        }
        // The catalog has named a third party's domain already, but knows nothing of the node.
        Throwable cause =
                thrown instanceof ExtensionException ? Objects.requireNonNullElse(thrown.getCause(), thrown) : thrown;
        boolean plain = cause instanceof IllegalArgumentException || cause instanceof IllegalStateException;
        return new ExtensionException(
                "The domain \"" + domainId + "\" failed " + doing + ": " + (plain ? cause.getMessage() : cause)
                        + placeInDomain(cause),
                cause);
    }

    /** The line of a third party's code that led to the failure, for its author. */
    private static String placeInDomain(Throwable cause) {
        return Stream.of(cause.getStackTrace())
                .takeWhile(frame -> !frame.getMethodName().equals("invoke"))
                .filter(frame ->
                        !frame.getClassName().matches("(java|jdk|org\\.amsp)\\..*") && frame.getLineNumber() > 0)
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
                .orElse("");
    }
}
