package org.amsp.io.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.amsp.analysis.EarlierPlan;
import org.amsp.common.BadInputException;
import org.amsp.common.FileErrors;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.ReadFiles;
import org.amsp.common.Spelling;
import org.amsp.io.ListedResults;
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
    private static final String SOLVE_FIRST = "Name the folder that amsp solve --out has written.";

    private record Committed(String node, String variable, int stage) {}

    private final Path folder;
    private final Map<String, List<Integer>> schedule = new LinkedHashMap<>();
    private final Map<String, Integer> stages = new HashMap<>();
    private final Map<String, Map<String, Double>> values = new HashMap<>();
    private final Map<Committed, Double> commitments = new HashMap<>();
    private Optional<String> reached = Optional.empty();
    private boolean hasSchedule;
    private String status = "";

    private EarlierResults(Path folder) {
        this.folder = folder;
    }

    /** @throws BadInputException if the folder holds no results of one solve with a policy, or they are damaged */
    public static EarlierPlan read(Path folder) {
        if (!Files.isRegularFile(folder.resolve(ResultFiles.RESULT))) {
            throw new BadInputException(
                    Location.of(folder.toString()),
                    Files.isDirectory(folder)
                            ? "this folder has no " + ResultFiles.RESULT + "."
                            : Files.exists(folder) ? "this is no folder." : "there is no such folder.",
                    SOLVE_FIRST);
        }
        EarlierResults results = new EarlierResults(folder);
        results.readResult(folder.resolve(ResultFiles.RESULT));
        Problems problems = new Problems();
        results.readPolicy(table(folder.resolve(ResultFiles.POLICY), NODE, problems), problems);
        ListedResults.in(folder).stream()
                .filter(name -> name.matches("commitments.*\\.csv"))
                .forEach(name -> results.readCommitments(table(folder.resolve(name), CHOSEN_AT, problems), problems));
        problems.throwIfErrors();
        return results;
    }

    private void readResult(Path file) {
        Location where = Location.of(file.toString());
        ReadFiles.note(file);
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                json.nextToken();
                readField(json.currentName(), json, where);
                json.skipChildren();
            }
        } catch (JsonProcessingException damaged) {
            JsonLocation place = damaged.getLocation();
            throw new BadInputException(
                    where.atLine(place == null ? 0 : place.getLineNr()),
                    "the file is damaged.",
                    "Restore it, or solve the study again.");
        } catch (IOException unreadable) {
            throw new BadInputException(where, "cannot read: " + FileErrors.describe(unreadable) + ".", SOLVE_FIRST);
        }
        if (!hasSchedule) {
            throw new BadInputException(
                    where,
                    status.isEmpty()
                            ? "this is not the result of a solve."
                            : "that solve has no policy: its status is " + Spelling.quote(status) + ".",
                    status.isEmpty() ? SOLVE_FIRST : "Start from results that have one.");
        }
    }

    private void readField(String name, JsonParser json, Location where) throws IOException {
        if (name.equals("runs")) {
            throw new BadInputException(
                    where,
                    "these are the results of a sweep.",
                    "Name the folder of one limit, such as " + ResultFiles.folderOf(folder, 1) + ".");
        } else if (name.equals("status")) {
            status = json.getText();
        } else if (name.equals("schedule") && json.hasToken(JsonToken.START_OBJECT)) {
            hasSchedule = true;
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                schedule.put(json.currentName(), revisions(json));
            }
        } else if (name.equals(ReplanJson.FIELD) && json.hasToken(JsonToken.START_OBJECT)) {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                json.nextToken();
                reached = json.currentName().equals(NODE) ? Optional.of(json.getText()) : reached;
                json.skipChildren();
            }
        }
    }

    private static List<Integer> revisions(JsonParser json) throws IOException {
        List<Integer> revisions = new ArrayList<>();
        boolean isList = json.nextToken() == JsonToken.START_ARRAY;
        while (isList && json.nextToken() == JsonToken.VALUE_NUMBER_INT) {
            revisions.add(json.getIntValue());
        }
        if (!json.hasToken(JsonToken.END_ARRAY)) {
            throw new JsonParseException(json, "no list of stages");
        }
        return revisions;
    }

    private static TableView table(Path file, String nodeColumn, Problems problems) {
        List<String> columns = List.of(nodeColumn, STAGE, VARIABLE, VALUE);
        TableView table = new TableView(
                Sheets.toTable(CsvReader.read(file, columns, problems), columns, VALUE::equals, problems));
        columns.forEach(column -> table.require(column, columns, problems));
        problems.throwIfErrors();
        return table;
    }

    private void readPolicy(TableView table, Problems problems) {
        for (int row = 0; row < table.rowCount(); row++) {
            String node = table.cell(row, NODE);
            stages.put(node, (int) table.number(row, STAGE, problems));
            Map<String, Double> own = values.computeIfAbsent(node, first -> new HashMap<>());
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
        for (int row = 0; row < table.rowCount(); row++) {
            commitments.put(
                    new Committed(table.cell(row, CHOSEN_AT), table.cell(row, VARIABLE), (int)
                            table.number(row, STAGE, problems)),
                    value(table, row, problems));
        }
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

    @Override
    public Location source() {
        return Location.of(folder.toString());
    }

    @Override
    public Map<String, List<Integer>> schedule() {
        return Collections.unmodifiableMap(schedule);
    }

    @Override
    public Optional<String> reached() {
        return reached;
    }

    @Override
    public boolean has(String node, int stage) {
        return stages.getOrDefault(node, 0) == stage;
    }

    @Override
    public Map<String, Double> at(String node) {
        return Collections.unmodifiableMap(values.getOrDefault(node, Map.of()));
    }

    @Override
    public OptionalDouble commitment(String node, String variable, int stage) {
        Committed key = new Committed(node, variable, stage);
        return commitments.containsKey(key) ? OptionalDouble.of(commitments.get(key)) : OptionalDouble.empty();
    }
}
