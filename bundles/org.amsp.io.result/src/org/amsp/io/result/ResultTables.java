package org.amsp.io.result;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.analysis.Commitment;
import org.amsp.analysis.Plan;
import org.amsp.analysis.Prices;
import org.amsp.common.Numbers;
import org.amsp.engine.Policy;
import org.amsp.io.csv.CsvWriter;
import org.amsp.model.tree.Tree;

/** The CSV files of an answer. Without a policy they have only a header, so that none is taken for an older run's. */
final class ResultTables {
    private ResultTables() {}

    static void writePolicy(Optional<Policy> found, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("node", "stage", "variable", "value"));
        if (found.isPresent()) {
            Tree tree = found.get().program().tree();
            for (int node = 0; node < tree.nodeCount(); node++) {
                String name = tree.name(node);
                String stage = Integer.toString(tree.stage(node));
                for (Map.Entry<String, Double> variable : found.get().at(node).entrySet()) {
                    csv.row(List.of(name, stage, variable.getKey(), Numbers.exact(variable.getValue())));
                }
            }
        }
        csv.flush();
    }

    static void writePrices(Optional<Prices> found, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("node", "stage", "row", "price"));
        if (found.isPresent()) {
            Tree tree = found.get().program().tree();
            for (int node = 0; node < tree.nodeCount(); node++) {
                String stage = Integer.toString(tree.stage(node));
                for (Map.Entry<String, Double> row : found.get().at(node).entrySet()) {
                    double price = row.getValue();
                    csv.row(List.of(
                            tree.name(node), stage, row.getKey(), Double.isNaN(price) ? "" : Numbers.exact(price)));
                }
            }
        }
        csv.flush();
    }

    static void writeCommitments(Optional<Plan> plan, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("decision", "variable", "stage", "chosen_in_stage", "chosen_at_node", "probability", "value"));
        if (plan.isPresent()) {
            Tree tree = plan.get().policy().program().tree();
            for (Commitment made : plan.get().commitments().toList()) {
                csv.row(List.of(
                        made.decision(),
                        made.variable(),
                        Integer.toString(made.stage()),
                        Integer.toString(tree.stage(made.node())),
                        tree.name(made.node()),
                        Numbers.exact(tree.pathProbability(made.node())),
                        Numbers.exact(made.value())));
            }
        }
        csv.flush();
    }
}
