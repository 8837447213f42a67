package org.amsp.engine.internal.condition;

/**
 * How far a program is changed for one attempt at a proof. Each change keeps the bounds on it valid for the study.
 *
 * @param cap on the penalties; infinite for none
 * @param dropsLoose whether loose bounds and sides are left out
 * @param tightens whether to tighten by LPs, and against the cost of the best policy
 * @param eases whether a risk weight of almost 1 is lowered a little
 */
public record Treatment(double cap, boolean dropsLoose, boolean tightens, boolean eases) {
    Treatment withCap(double other) {
        return new Treatment(other, dropsLoose, tightens, eases);
    }

    public Treatment keepingLoose() {
        return new Treatment(cap, false, tightens, eases);
    }

    public Treatment tightening() {
        return new Treatment(cap, dropsLoose, true, eases);
    }

    public Treatment atFullWeight() {
        return new Treatment(cap, dropsLoose, tightens, false);
    }

    /** With nothing relaxed. */
    public Treatment exact() {
        return new Treatment(Double.POSITIVE_INFINITY, false, tightens, false);
    }
}
