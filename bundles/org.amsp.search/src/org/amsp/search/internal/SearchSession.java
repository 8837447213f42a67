package org.amsp.search.internal;

import java.util.Optional;
import org.amsp.formulation.Formulation;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Method;
import org.amsp.formulation.method.Setup;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Environment;
import org.amsp.search.internal.lagrange.Partition;
import org.amsp.search.internal.relaxation.ScheduleLps;

/** Keeps the schedules' LPs from one job to the next, so that VAMS, a sweep and a ranking start warm. */
final class SearchSession implements Method.Session {
    private final Environment environment;
    private final Formulation hull;
    private final boolean withHullMip;
    private final Partition partition;
    private final ScheduleLps lps;

    SearchSession(Setup setup, Formulation hull, boolean withHullMip) {
        environment = Environment.of(setup);
        this.hull = hull;
        this.withHullMip = withHullMip;
        partition = new Partition(setup.program());
        lps = new ScheduleLps(environment, !partition.isLoose());
    }

    @Override
    public void solve(Job job) {
        try (Search search = new Search(new Context(environment, job), lps, partition, hull)) {
            search.run(withHullMip);
        }
    }

    @Override
    public Optional<String> delegate() {
        return Optional.of("search");
    }

    @Override
    public void close() {
        lps.close();
    }
}
