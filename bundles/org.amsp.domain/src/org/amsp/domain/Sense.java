package org.amsp.domain;

import java.util.Locale;

/**
 * Whether an objective is a cost or a profit. Programs, methods and answers always hold costs, which for a profit are
 * its negative; what people read is in the model's own sign.
 */
public enum Sense {
    MINIMISE,
    MAXIMISE;

    /** A cost in the model's own sign, and also the other way round. Zero gets no minus sign. */
    public double signed(double cost) {
        return this == MAXIMISE ? 0 - cost : cost;
    }

    /** "cost" or "profit". */
    public String noun() {
        return choose("cost", "profit");
    }

    /** The one of two wordings that fits. */
    public String choose(String ofCost, String ofProfit) {
        return this == MAXIMISE ? ofProfit : ofCost;
    }

    /** As in JSON: "minimise" or "maximise". */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
