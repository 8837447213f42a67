package org.amsp.workbench.internal.state;

import java.util.concurrent.Executor;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Work that is done in order: Eclipse runs the jobs that share a rule one at a time, as they were scheduled. */
@NonNullByDefault({})
public final class JobQueue implements Executor, ISchedulingRule {
    private final String name;

    public JobQueue(String name) {
        this.name = name;
    }

    @Override
    public void execute(Runnable work) {
        schedule(work);
    }

    Job schedule(Runnable work) {
        Job job = Job.create(name, (ICoreRunnable) monitor -> work.run());
        job.setRule(this);
        job.schedule();
        return job;
    }

    @Override
    public boolean contains(ISchedulingRule rule) {
        return rule == this;
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
        return rule == this;
    }
}
