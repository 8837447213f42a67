package com.example.hydrothermal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.Problems;
import org.amsp.engine.Answer;
import org.amsp.engine.Policy;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.amsp.workbench.Workbench;

/**
 * The water in the reservoirs under the chosen run's policy.
 *
 * @param storage the most that each reservoir holds
 */
record Levels(Policy policy, Map<String, Double> storage) {
    /** Empty unless a hydro-thermal study is in front, and its chosen run is up to date. */
    static Optional<Levels> of(Workbench workbench) {
        return workbench
                .study()
                .filter(study -> StudyTables.domain(study).equals(Optional.of("hydro-thermal")))
                .flatMap(study -> StudyTables.find(study, "reservoirs"))
                .map(TableView::new)
                .filter(table -> table.has("reservoir") && table.has("storage"))
                .flatMap(table ->
                        workbench.answer().flatMap(Answer::policy).map(policy -> new Levels(policy, storage(table))));
    }

    private static Map<String, Double> storage(TableView reservoirs) {
        Map<String, Double> storage = new LinkedHashMap<>();
        for (int row = 0; row < reservoirs.rowCount(); row++) {
            storage.put(reservoirs.cell(row, "reservoir"), reservoirs.number(row, "storage", new Problems()));
        }
        return storage;
    }

    Tree tree() {
        return policy.program().tree();
    }

    double at(int node, String reservoir) {
        return policy.at(node).getOrDefault("level[" + reservoir + "]", 0.0);
    }

    double total(int node) {
        return storage.keySet().stream()
                .mapToDouble(reservoir -> at(node, reservoir))
                .sum();
    }
}
