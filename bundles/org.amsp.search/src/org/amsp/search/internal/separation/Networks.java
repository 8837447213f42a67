package org.amsp.search.internal.separation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds needs that share capacities, as towns share depots. In the sum of all their sides the flows cancel, which
 * leaves "all capacity covers all needs".
 */
final class Networks {
    /** A side, and its multiple in the sum. */
    record Member(int side, double times) {}

    private final Sides sides;
    private final BitSet needs = new BitSet();
    private final BitSet capacities = new BitSet();
    private final BitSet taken = new BitSet();
    private final Inequality sum;

    private Networks(Sides sides) {
        this.sides = sides;
        sum = new Inequality(sides.amounts());
        for (int side = 0; side < sides.count(); side++) {
            if (sides.exists(side) && !sides.hasFreeColumn(side)) {
                needs.set(side, sides.need(side) > 0);
                capacities.set(side, sides.need(side) <= 0 && hasWholeTerm(side));
            }
        }
    }

    /** Those with several needs. No side is in two. */
    static List<List<Member>> in(Sides sides) {
        Networks networks = new Networks(sides);
        List<List<Member>> found = new ArrayList<>();
        for (int side = networks.needs.nextSetBit(0); side >= 0; side = networks.needs.nextSetBit(side + 1)) {
            List<Member> members = networks.taken.get(side) ? List.of() : networks.grownFrom(side);
            if (members.stream().filter(each -> networks.needs.get(each.side())).count() > 1) {
                found.add(members);
            }
        }
        return found;
    }

    private boolean hasWholeTerm(int side) {
        for (int entry = sides.start(side); entry < sides.end(side); entry++) {
            if (sides.coefficient(side, entry) != 0 && sides.amounts().isWhole(sides.column(entry))) {
                return true;
            }
        }
        return false;
    }

    private List<Member> grownFrom(int need) {
        List<Member> members = new ArrayList<>();
        sum.clear();
        join(new Member(need, 1), members);
        for (int term = 0; term < sum.size(); term++) {
            int column = sum.column(term);
            boolean helps = sum.coefficient(term) > 0;
            for (int use = sides.firstUse(column); isFlow(term) && use < sides.firstUse(column + 1); use++) {
                int side = helps ? Sides.opposite(sides.helpedBy(use)) : sides.helpedBy(use);
                double own = sides.coefficient(side, sides.entryOf(use));
                if (own != 0 && !taken.get(side) && (helps ? capacities : needs).get(side)) {
                    join(new Member(side, -sum.coefficient(term) / own), members);
                    break;
                }
            }
        }
        return members;
    }

    private boolean isFlow(int term) {
        int column = sum.column(term);
        return sum.coefficient(term) != 0
                && !sides.amounts().isWhole(column)
                && sides.firstUse(column + 1) - sides.firstUse(column) <= RoundingCuts.MOST_USES;
    }

    private void join(Member member, List<Member> members) {
        taken.set(member.side());
        members.add(member);
        sum.addSide(sides, member.side(), member.times());
    }
}
