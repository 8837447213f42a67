package org.amsp.formulation;

import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.internal.HullFormulation;
import org.amsp.formulation.schedule.Rules;

/** Writes a problem as one program: what an extension of {@code org.amsp.formulation.formulations} implements. */
public interface Formulation {
    /** The installed formulations. */
    static Catalog<Formulation> installed() {
        return Catalog.ofExtensionPoint("org.amsp.formulation.formulations", "formulation", Formulation.class);
    }

    /** The built-in formulation {@code hull}, for a method that builds on it. */
    static Formulation hull() {
        return new HullFormulation();
    }

    /** @throws BadInputException if it cannot express this problem, or the program would not fit in memory */
    Formulated build(StochasticProgram program, Rules rules, Tuning tuning);

    /** False for one that is the same under all rules, and so needs no limit. */
    default boolean followsRules() {
        return true;
    }
}
