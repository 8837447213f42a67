package org.amsp.search.internal;

import org.amsp.formulation.Formulation;
import org.amsp.formulation.method.Method;
import org.amsp.formulation.method.Setup;

/** The method search: branch and bound over schedules, with no big-M rows. */
public final class SearchMethod implements Method {
    @Override
    public Session open(Setup setup) {
        return new SearchSession(setup, Formulation.hull(), false);
    }
}
