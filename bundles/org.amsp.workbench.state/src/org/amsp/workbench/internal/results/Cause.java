package org.amsp.workbench.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.amsp.analysis.Diagnosis;
import org.amsp.analysis.Explanation;
import org.amsp.analysis.Results;
import org.amsp.common.Location;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.Study;

/**
 * Why a run has no plan, and where each line of that leads.
 *
 * @param leads one for each row of the sheet
 * @param tables a copy of the study that was solved
 */
public record Cause(Sheet sheet, List<Lead> leads, Study tables) {
    /**
     * @param node empty for a rule
     * @param stated the line of a text model, or where a rule stands; nowhere for other models
     * @param cell of the data; nowhere for a rule
     */
    public record Lead(String node, Location stated, Location cell) {
        /** Where opening its line goes. */
        public Location place() {
            return stated.equals(Location.NOWHERE) ? cell : stated;
        }
    }

    /** Where a lead's place is in the study as it is now, whose model may have been edited since the solve. */
    public Location placeIn(Study now, Location place) {
        return MovedLines.follow(place, tables, now);
    }

    /** @param explained with a diagnosis */
    public static Cause of(Results explained, Study tables) {
        Explanation explanation = Explanation.of(explained).orElseThrow();
        List<Lead> leads =
                leads(explained.diagnosis().orElseThrow(), explained.study().program(), tables);
        return new Cause(
                Sheet.ofText(
                        explanation.finding() + " " + explanation.advice(),
                        forNarrowView(explanation.header()),
                        explanation.rows().stream().map(Cause::forNarrowView).toList(),
                        Sheet.Link.of(row -> leads.get(row).node())),
                leads,
                tables);
    }

    /** What a line demands is its last cell, and matters more than its stage and its place. */
    private static List<String> forNarrowView(List<String> cells) {
        List<String> moved = new ArrayList<>(cells);
        Collections.rotate(moved.subList(Math.min(2, moved.size()), moved.size()), 1);
        return moved;
    }

    private static List<Lead> leads(Diagnosis diagnosis, StochasticProgram program, Study tables) {
        CellFinder cells = new CellFinder(program, tables);
        return switch (diagnosis.cause()) {
            case MODEL, UNKNOWN ->
                diagnosis.conflict().stream()
                        .flatMap(conflict -> conflict.members().stream())
                        .map(member -> new Lead(member.node(), member.location(), cells.of(member)))
                        .toList();
            case RULES ->
                diagnosis.obstacles().stream()
                        .map(rule -> new Lead("", rule.location(), Location.NOWHERE))
                        .toList();
            case UNBOUNDED ->
                Explanation.alike(diagnosis.runaways()).stream()
                        .map(alike -> alike.get(0))
                        .map(runaway -> new Lead(runaway.node(), runaway.location(), cells.of(runaway)))
                        .toList();
        };
    }
}
