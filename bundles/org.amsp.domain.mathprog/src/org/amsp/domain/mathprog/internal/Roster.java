package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.amsp.domain.Placement;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Statement;

/** The members of a model's variables, or of its constraints, by statement and stage. */
final class Roster {
    private final List<? extends Statement> statements;
    private final Map<String, Map<Integer, List<Member>>> members = new HashMap<>();

    Roster(List<? extends Statement> statements) {
        this.statements = statements;
    }

    Member add(Statement statement, List<Value> subscripts, int stage) {
        Member member = new Member(subscripts, stage);
        members.computeIfAbsent(statement.name(), name -> new TreeMap<>())
                .computeIfAbsent(stage, key -> new ArrayList<>())
                .add(member);
        return member;
    }

    boolean has(Statement statement) {
        return members.containsKey(statement.name());
    }

    /** Names all members, and tells where they are. */
    List<Placement> finish(Placement.Kind kind, Timetable timetable) {
        List<Placement> placements = new ArrayList<>();
        for (Statement statement : statements) {
            Timing timing = timetable.of(statement);
            members.getOrDefault(statement.name(), Map.of()).forEach((stage, inStage) -> {
                Member.name(statement.name(), timing, inStage);
                placements.add(timing.placement(
                        kind,
                        statement.name(),
                        stage,
                        inStage.stream().map(Member::subscripts).toList()));
            });
        }
        return placements;
    }
}
