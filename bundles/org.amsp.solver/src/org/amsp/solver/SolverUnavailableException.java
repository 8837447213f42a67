package org.amsp.solver;

/** A solver cannot run on this machine. The message says what is missing and how to fix it. */
public final class SolverUnavailableException extends SolverException {
    private static final long serialVersionUID = 1;

    public SolverUnavailableException(String message) {
        super(message);
    }

    public SolverUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
