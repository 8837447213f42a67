package org.amsp.io.result;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.Contingency;
import org.amsp.analysis.Plan;
import org.amsp.analysis.Prices;
import org.amsp.analysis.Results;
import org.amsp.common.Spelling;
import org.amsp.domain.program.Labels;
import org.amsp.engine.Wording;
import org.amsp.io.result.ResultSheet.Column;
import org.amsp.io.result.ResultSheet.Format;
import org.amsp.model.tree.Tree;
import org.dhatim.fastexcel.Worksheet;

/** The sheets of results.xlsx that hold commitments, the policy and its prices. */
final class PlanSheets {
    /** A sheet has room for a header, and for a note at its end. */
    static final int MOST_ROWS = Worksheet.MAX_ROWS - 3;

    private final ResultWorkbook workbook;
    private final Results results;
    private final Plan plan;
    private final Wording wording;
    private final Tree tree;

    PlanSheets(ResultWorkbook workbook, Results results, Plan plan) {
        this.workbook = workbook;
        this.results = results;
        this.plan = plan;
        wording = results.wording();
        tree = plan.policy().program().tree();
    }

    private Column decisions() {
        return Column.text("Decision", results.study().decisionNames().stream());
    }

    private Column variables() {
        return Column.text("Variable", plan.policy().program().variables().shownNames().stream());
    }

    private Column nodes(String title) {
        return Column.text(title, Stream.of(tree.name(0), tree.name(tree.nodeCount() - 1)));
    }

    private Column stages(String title) {
        return wording.stageNames().isEmpty()
                ? new Column(title, Format.PLAIN, 5)
                : Column.text(title, wording.stageNames().names().stream());
    }

    private Column units() {
        return Column.text("Unit", wording.units().values().stream());
    }

    void now() throws IOException {
        List<Plan.Line> lines = plan.linesNow();
        int last =
                lines.stream().mapToInt(line -> line.values().lastKey()).max().orElse(plan.stageNow());
        List<Column> columns = new ArrayList<>(List.of(variables(), decisions(), units()));
        IntStream.rangeClosed(plan.stageNow(), last)
                .forEach(stage -> columns.add(Column.of(wording.stage(stage), Format.PLAIN)));
        try (ResultSheet sheet = workbook.sheet("now", columns)) {
            for (Plan.Line line : lines) {
                List<Object> cells = new ArrayList<>(List.of(line.name(), line.decision(), line.unit()));
                IntStream.rangeClosed(plan.stageNow(), last)
                        .forEach(stage -> cells.add(line.values().getOrDefault(stage, Double.NaN)));
                sheet.row(cells);
            }
            Stream<List<?>> others = plan.othersNow().entrySet().stream()
                    .map(other -> List.of(
                            plan.shortName(other.getKey()), "", wording.unit(other.getKey()), other.getValue()));
            write(sheet, others, MOST_ROWS - lines.size(), ResultFiles.POLICY);
        }
    }

    void contingent() throws IOException {
        List<Contingency> all = plan.contingencies();
        List<Column> columns = List.of(
                decisions(),
                stages("Revision"),
                Column.text(
                        "Situation",
                        all.stream().flatMap(each -> each.situations().stream()).map(Contingency.Situation::label)),
                nodes("Node"),
                Column.of("Probability", Format.PERCENT),
                variables(),
                stages("For stage"),
                Column.of("Least", Format.PLAIN),
                Column.of("Mean", Format.PLAIN),
                Column.of("Most", Format.PLAIN),
                units());
        try (ResultSheet sheet = workbook.sheet("contingent plan", columns)) {
            write(sheet, all.stream().flatMap(this::rows), MOST_ROWS, ResultFolder.COMMITMENTS);
        }
    }

    private Stream<List<?>> rows(Contingency revision) {
        return revision.situations().stream()
                .flatMap(situation -> IntStream.range(0, revision.targets().size())
                        .mapToObj(i -> {
                            Contingency.Target target = revision.targets().get(i);
                            Contingency.Values values = situation.values().get(i);
                            return List.of(
                                    revision.decision(),
                                    workbook.stageCell(revision.stage()),
                                    situation.label(),
                                    situation.node(),
                                    situation.probability(),
                                    target.name(),
                                    workbook.stageCell(target.stage()),
                                    values.least(),
                                    values.mean(),
                                    values.most(),
                                    target.unit());
                        }));
    }

    void commitments() throws IOException {
        List<Column> columns = List.of(
                decisions(),
                variables(),
                stages("Stage"),
                stages("Chosen in stage"),
                nodes("Chosen at node"),
                Column.of("Probability", Format.PERCENT),
                Column.of("Value", Format.PLAIN),
                units());
        try (ResultSheet sheet = workbook.sheet("commitments", columns)) {
            Stream<List<?>> rows = plan.commitments()
                    .map(made -> List.of(
                            made.decision(),
                            made.variable(),
                            workbook.stageCell(made.stage()),
                            workbook.stageCell(tree.stage(made.node())),
                            tree.name(made.node()),
                            tree.pathProbability(made.node()),
                            made.value(),
                            wording.unit(made.variable())));
            write(sheet, rows, MOST_ROWS, ResultFolder.COMMITMENTS);
        }
    }

    void prices(Prices prices) throws IOException {
        List<Column> columns = List.of(
                nodes("Node"),
                stages("Stage"),
                Column.text("Row", prices.program().rows().shownNames().stream()),
                Column.of(wording.withCurrency("Price"), Format.PLAIN));
        try (ResultSheet sheet = workbook.sheet("prices", columns)) {
            Stream<List<?>> rows = IntStream.range(0, tree.nodeCount())
                    .boxed()
                    .flatMap(node -> prices.at(node).entrySet().stream()
                            .map(row -> List.of(
                                    tree.name(node),
                                    workbook.stageCell(tree.stage(node)),
                                    row.getKey(),
                                    row.getValue())));
            write(sheet, rows, MOST_ROWS, ResultFolder.PRICES);
        }
    }

    private void write(ResultSheet sheet, Stream<List<?>> rows, int room, String file) throws IOException {
        Iterator<List<?>> rest = rows.iterator();
        for (int row = 0; row < room && rest.hasNext(); row++) {
            sheet.row(rest.next());
        }
        if (rest.hasNext()) {
            sheet.note("The rest is too long for a sheet: " + results.fileName(file) + " has all of it.");
        }
    }

    /** A row for each node, and a column for each variable. */
    void policy() throws IOException {
        Labels labels = plan.policy().program().variables();
        List<Column> columns = new ArrayList<>(
                List.of(nodes("Node"), nodes("Parent"), stages("Stage"), Column.of("Probability", Format.PERCENT)));
        Map<String, Integer> places = new HashMap<>();
        for (String name : labels.shownNames()) {
            if (!places.containsKey(plan.shortName(name))) {
                places.put(plan.shortName(name), columns.size());
                columns.add(Column.of(wording.withUnit(plan.shortName(name), name), Format.PLAIN));
            }
        }
        long values = IntStream.range(0, labels.start(tree.nodeCount()))
                .filter(column -> !labels.isHelper(column))
                .count();
        if (Math.max(values, tree.nodeCount()) > MOST_ROWS || columns.size() > Worksheet.MAX_COLS) {
            try (ResultSheet sheet = workbook.sheet("policy", List.of(new Column("Policy", Format.TEXT, 70)))) {
                sheet.row(
                        List.of("The policy has " + Spelling.count(values, "value") + ", and is too long for a sheet: "
                                + results.fileName(ResultFiles.POLICY) + " has all of it."));
            }
            return;
        }
        int[] placeOfName = labels.names().stream()
                .mapToInt(name -> places.getOrDefault(plan.shortName(name), -1))
                .toArray();
        try (ResultSheet sheet = workbook.sheet("policy", columns)) {
            for (int node = 0; node < tree.nodeCount(); node++) {
                List<Object> cells = new ArrayList<>(List.of(
                        tree.name(node),
                        node == 0 ? "" : tree.name(tree.parent(node)),
                        workbook.stageCell(tree.stage(node)),
                        tree.pathProbability(node)));
                cells.addAll(Collections.nCopies(columns.size() - cells.size(), ""));
                for (int column = labels.start(node); column < labels.start(node + 1); column++) {
                    if (!labels.isHelper(column)) {
                        cells.set(
                                placeOfName[labels.nameIndex(column)],
                                plan.policy().value(column));
                    }
                }
                sheet.row(cells);
            }
        }
    }
}
