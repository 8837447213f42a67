package org.amsp.domain.mathprog.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.amsp.mathprog.Value;

/** A member of a variable or constraint, in its stage. It gets its name once all others are known. */
final class Member {
    private final List<Value> subscripts;
    private final int stage;
    private String name = "";
    private String nameWithoutPeriods = "";

    Member(List<Value> subscripts, int stage) {
        this.subscripts = subscripts;
        this.stage = stage;
    }

    /** Names the members of one statement in one stage. They keep their periods only where they would collide. */
    static void name(String statement, Timing timing, List<Member> members) {
        Map<String, Integer> sharing = new HashMap<>();
        for (Member member : members) {
            member.nameWithoutPeriods = indexed(statement, timing.withoutPeriods(member.subscripts));
            sharing.merge(member.nameWithoutPeriods, 1, Integer::sum);
        }
        Set<String> taken = new HashSet<>();
        for (Member member : members) {
            member.name = member.nameWithoutPeriods;
            if (sharing.get(member.name) > 1) {
                String whole = indexed(statement, member.subscripts);
                member.name = whole;
                // The number 1 and the symbol '1' are two members that read alike.
                for (int copy = 2; sharing.getOrDefault(member.name, 0) == 1 || !taken.add(member.name); copy++) {
                    member.name = whole + "#" + copy;
                }
            }
        }
    }

    private static String indexed(String statement, List<Value> subscripts) {
        StringBuilder name = new StringBuilder(statement);
        subscripts.forEach(
                subscript -> name.append('[').append(subscript.text()).append(']'));
        return name.toString();
    }

    List<Value> subscripts() {
        return subscripts;
    }

    int stage() {
        return stage;
    }

    /** As in results. */
    String name() {
        return name;
    }

    /** As in decisions and patterns. */
    String nameWithoutPeriods() {
        return nameWithoutPeriods;
    }
}
