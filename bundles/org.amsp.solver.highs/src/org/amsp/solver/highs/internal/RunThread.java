package org.amsp.solver.highs.internal;

import org.eclipse.jdt.annotation.Nullable;

/** The thread of one instance's long runs, and so of their callbacks. */
final class RunThread extends Thread {
    private static final long STACK_BYTES = 64L << 20;

    RunThread(@Nullable Runnable work) {
        super(null, work, "HiGHS", STACK_BYTES);
        setDaemon(true);
    }
}
