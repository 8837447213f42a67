package org.amsp.domain;

import java.util.List;
import java.util.Map;

/**
 * What a user may choose when a model that has no tables becomes a study.
 *
 * @param proposal the settings and tables that place the model in time, with no nodes and nothing committed
 * @param periods the set whose members are the periods; empty if the model has none
 * @param periodSets those that could be, the likeliest first
 * @param stages for each stage, its periods
 */
public record Choices(
        Proposal proposal,
        String periods,
        List<String> periodSets,
        List<List<String>> stages,
        List<Uncertain> parameters) {
    /**
     * A parameter that the tree could give values to.
     *
     * @param members the columns of the nodes that name one member each; empty if there is only one, or very many
     * @param columns that leave the model as it is: by header, the cell in each stage that has one. Those of a
     *     parameter with no period are given for stage 1
     */
    public record Uncertain(
            String name,
            boolean hasPeriod,
            boolean isWhole,
            List<String> members,
            Map<String, Map<Integer, String>> columns) {}
}
