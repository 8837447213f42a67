package org.amsp.analysis;

import java.util.List;
import java.util.Locale;
import org.amsp.common.Location;

/**
 * Rows and bounds that cannot all hold, whatever the others are. A bound that is not among them counts as absent, the
 * usual lower bound of 0 too.
 *
 * @param members the rows and then the bounds, each by node
 * @param isMinimal whether it is proven that without any one member the rest can hold
 */
public record Conflict(List<Member> members, boolean isMinimal) {
    /** What a member is. All but a row belong to a variable. */
    public enum Kind {
        ROW,
        LOWER,
        UPPER,
        INTEGER;

        /** As results write it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * @param name of the row or variable
     * @param location its line in a text model; nowhere for other models
     * @param demand with the numbers that it has at its node, such as {@code stock@n2 + made - stock = 480}
     */
    public record Member(Kind kind, String name, String node, int stage, Location location, String demand) {}

    public Conflict {
        members = List.copyOf(members);
    }
}
