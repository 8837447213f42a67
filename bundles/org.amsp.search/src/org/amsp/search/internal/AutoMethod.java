package org.amsp.search.internal;

import org.amsp.formulation.Formulation;
import org.amsp.formulation.method.Method;
import org.amsp.formulation.method.Setup;

/** The method auto: search, with the hull's MIP as one more part that competes for time. */
public final class AutoMethod implements Method {
    @Override
    public Session open(Setup setup) {
        return new SearchSession(setup, Formulation.hull(), true);
    }
}
