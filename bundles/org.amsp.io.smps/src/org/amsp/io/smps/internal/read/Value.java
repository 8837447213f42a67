package org.amsp.io.smps.internal.read;

import org.amsp.common.Location;
import org.amsp.domain.smps.SmpsTables.Effect;

/** A number for an element, from a line of the core or stoch file. It is infinite where it takes a limit away. */
record Value(Element element, double number, Effect effect, Location location) {
    boolean actsAs(Value other) {
        return number == other.number && effect == other.effect;
    }

    /** What the element is under this value, if the core has that one. */
    double over(double core) {
        return switch (effect) {
            case REPLACE -> number;
            case ADD -> core + number;
            case MULTIPLY -> core * number;
        };
    }
}
