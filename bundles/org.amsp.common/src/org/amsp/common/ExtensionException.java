package org.amsp.common;

/** A domain, solver, method or format is faulty. Its author can fix it; the user's input is not to blame. */
public final class ExtensionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ExtensionException(String message, Throwable cause) {
        super(message, cause);
    }
}
