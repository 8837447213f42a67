package org.amsp.io.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.amsp.analysis.EarlierPlan;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.io.csv.CsvReader;
import org.amsp.io.sheet.Sheets;
import org.amsp.model.table.TableView;

/** Reads back the folder that a solve or a replan has written, to replan from it. */
public final class EarlierResults implements EarlierPlan {
    private static final String NODE = "node";
    private static final String CHOSEN_AT = "chosen_at_node";
    private static final String STAGE = "stage";
    private static final String VARIABLE = "variable";
    private static final String VALUE = "value";

    private record Committed(String node, String variable, int stage) {}

    private final Path folder;
    private final EarlierJson result;
    private final Map<String, Integer> stages = new HashMap<>();
    private final Map<String, Map<String, Double>> values = new HashMap<>();
    private final Map<Committed, Double> commitments = new HashMap<>();
    private Optional<Location> commitmentsTable = Optional.empty();

    private EarlierResults(Path folder) {
        this.folder = folder;
        result = new EarlierJson(folder);
    }

    /** @throws BadInputException if the folder holds no results of one solve with a policy, or they are damaged */
    public static EarlierResults read(Path folder) {
        if (!Files.isRegularFile(folder.resolve(ResultFiles.RESULT))) {
            throw new BadInputException(
                    Location.of(folder.toString()),
                    Files.isDirectory(folder)
                            ? "this folder has no " + ResultFiles.RESULT + "."
                            : Files.exists(folder) ? "this is no folder." : "there is no such folder.",
                    EarlierJson.SOLVE_FIRST);
        }
        EarlierResults results = new EarlierResults(folder);
        Problems problems = new Problems();
        results.readPolicy(table(folder.resolve(ResultFiles.POLICY), NODE, problems), problems);
        // However it has been saved since. Without it, the policy has the commitments too.
        results.result.files().stream()
                .filter(name -> name.matches("commitments[\\w-]*\\.csv"))
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .forEach(file -> results.readCommitments(table(file, CHOSEN_AT, problems), problems));
        problems.throwIfErrors();
        return results;
    }

    private static TableView table(Path file, String nodeColumn, Problems problems) {
        List<String> columns = List.of(nodeColumn, STAGE, VARIABLE, VALUE);
        TableView table = new TableView(
                Sheets.toTable(CsvReader.read(file, columns, problems), columns, VALUE::equals, problems));
        columns.forEach(column -> table.require(column, columns, problems));
        problems.throwIfErrors();
        for (int row = 0; row < table.rowCount(); row++) {
            for (String column : List.of(nodeColumn, VARIABLE)) {
                if (table.cell(row, column).isEmpty()) {
                    problems.error(
                            table.location(row, column),
                            "the cell is empty.",
                            "Write the name in each row, or remove a row of sums, units or notes.");
                }
            }
        }
        problems.throwIfErrors();
        return table;
    }

    private void readPolicy(TableView table, Problems problems) {
        if (table.rowCount() == 0) {
            throw new BadInputException(
                    table.header(), "the table has no rows.", "Restore it, or solve the study again.");
        }
        for (int row = 0; row < table.rowCount(); row++) {
            String node = table.cell(row, NODE);
            int stage = stage(table, row, problems);
            int first = stage == 0 ? 0 : stages.computeIfAbsent(node, name -> stage);
            if (first != stage) {
                problems.error(
                        table.location(row, STAGE),
                        "node " + Spelling.quote(node) + " is in stage " + stage + " here, and in stage " + first
                                + " above.",
                        "Correct the node or the stage.");
            }
            Map<String, Double> own = values.computeIfAbsent(node, name -> new HashMap<>());
            if (own.put(table.cell(row, VARIABLE), value(table, row, problems)) != null) {
                problems.error(
                        table.location(row),
                        Spelling.quote(table.cell(row, VARIABLE)) + " has a second value at node "
                                + Spelling.quote(node) + ".",
                        "Keep one of the rows.");
            }
        }
    }

    private void readCommitments(TableView table, Problems problems) {
        commitmentsTable = Optional.of(table.header().atLine(0));
        Set<String> variables = new TreeSet<>();
        values.values().forEach(own -> variables.addAll(own.keySet()));
        for (int row = 0; row < table.rowCount(); row++) {
            Committed key =
                    new Committed(table.cell(row, CHOSEN_AT), table.cell(row, VARIABLE), stage(table, row, problems));
            if (!variables.contains(key.variable())) {
                problems.error(
                        table.location(row, VARIABLE),
                        ResultFiles.POLICY + " has no variable " + Spelling.quote(key.variable()) + ".",
                        Spelling.suggest(key.variable(), variables));
            }
            if (commitments.put(key, value(table, row, problems)) != null) {
                problems.error(
                        table.location(row),
                        Spelling.quote(key.variable()) + " has a second commitment for stage " + key.stage()
                                + " at node " + Spelling.quote(key.node()) + ".",
                        "Keep one of the rows.");
            }
        }
    }

    /** 0 after reporting a cell that is no stage. */
    private static int stage(TableView table, int row, Problems problems) {
        double stage = Numbers.parse(table.cell(row, STAGE));
        if (stage >= 1 && stage <= Limits.STAGES && stage == Math.rint(stage)) {
            return (int) stage;
        }
        problems.error(
                table.location(row, STAGE),
                Spelling.quote(table.cell(row, STAGE)) + " is no stage.",
                "Write its number, from 1.");
        return 0;
    }

    private static double value(TableView table, int row, Problems problems) {
        double value = table.number(row, VALUE, problems);
        if (Double.isInfinite(value)) {
            problems.error(
                    table.location(row, VALUE),
                    Spelling.quote(table.cell(row, VALUE)) + " is out of range.",
                    "Write a finite number.");
        }
        return value;
    }

    public EarlierOptions options() {
        return result.options();
    }

    @Override
    public Location source() {
        return Location.of(folder.toString());
    }

    @Override
    public Map<String, List<Integer>> schedule() {
        return result.schedule();
    }

    @Override
    public Optional<String> reached() {
        return result.reached();
    }

    @Override
    public boolean has(String node, int stage) {
        return stages.getOrDefault(node, 0) == stage;
    }

    @Override
    public Map<String, Double> at(String node) {
        return Collections.unmodifiableMap(values.getOrDefault(node, Map.of()));
    }

    /** @throws BadInputException if there is a table of commitments that lacks this one */
    @Override
    public OptionalDouble commitment(String node, String variable, int stage) {
        Committed key = new Committed(node, variable, stage);
        if (commitmentsTable.isPresent() && !commitments.containsKey(key)) {
            throw new BadInputException(
                    commitmentsTable.get(),
                    "no row commits to " + Spelling.quote(variable) + " for stage " + stage + " at node "
                            + Spelling.quote(node) + ".",
                    "Add that row, or correct its names. The model's variables and the nodes passed must keep theirs.");
        }
        return commitments.containsKey(key) ? OptionalDouble.of(commitments.get(key)) : OptionalDouble.empty();
    }
}
