package org.amsp.io.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.FileErrors;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.ReadFiles;
import org.amsp.common.Spelling;
import org.amsp.engine.Risk;
import org.amsp.io.ListedResults;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/** What a replan needs of an earlier result.json. */
final class EarlierJson {
    static final String SOLVE_FIRST = "Name the folder that amsp solve --out has written.";

    private final Path folder;
    private final Location where;
    private Optional<Map<String, List<Integer>>> schedule = Optional.empty();
    private Optional<String> reached = Optional.empty();
    private Optional<List<Rule>> rules = Optional.empty();
    private Risk risk = Risk.NEUTRAL;
    private List<String> dataFiles = List.of();
    private List<String> files = List.of();
    private String status = "";

    /** @throws BadInputException if it is not that of one solve with a policy, or is damaged */
    EarlierJson(Path folder) {
        this.folder = folder;
        Path file = folder.resolve(ResultFiles.RESULT);
        where = Location.of(file.toString());
        ReadFiles.note(file);
        try (JsonParser json = new JsonFactory()
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .createParser(file.toFile())) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                if (json.nextToken() != JsonToken.VALUE_NULL) {
                    readField(json.currentName(), json);
                }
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
        if (schedule.isEmpty()) {
            throw new BadInputException(
                    where,
                    status.isEmpty()
                            ? "this is not the result of a solve."
                            : "that solve has no policy: its status is " + Spelling.quote(status) + ".",
                    status.isEmpty() ? SOLVE_FIRST : "Start from results that have one.");
        }
    }

    private void readField(String name, JsonParser json) throws IOException {
        switch (name) {
            case "runs" ->
                throw new BadInputException(
                        where,
                        "these are the results of a sweep.",
                        "Name the folder of one limit, such as " + ResultFiles.folderOf(folder, 1) + ".");
            case "status" -> status = json.getText();
            case "schedule" -> schedule = Optional.of(readSchedule(json));
            case "risk" -> risk = readRisk(json);
            case ReplanJson.FIELD -> reached = Optional.ofNullable(members(json).get("node"));
            case ReplanJson.RULES -> rules = Optional.of(readRules(json));
            case ReplanJson.DATA -> dataFiles = texts(json);
            case ListedResults.FILES -> files = texts(json);
            default -> {}
        }
    }

    private static Map<String, List<Integer>> readSchedule(JsonParser json) throws IOException {
        require(json, json.hasToken(JsonToken.START_OBJECT));
        Map<String, List<Integer>> read = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            List<Integer> revisions = new ArrayList<>();
            read.put(json.currentName(), revisions);
            require(json, json.nextToken() == JsonToken.START_ARRAY);
            while (json.nextToken() != JsonToken.END_ARRAY) {
                require(json, json.currentToken().isNumeric() && json.getDoubleValue() == json.getIntValue());
                revisions.add(json.getIntValue());
            }
        }
        return Collections.unmodifiableMap(read);
    }

    private static Risk readRisk(JsonParser json) throws IOException {
        Map<String, String> members = members(json);
        try {
            return new Risk(
                    Numbers.parse(members.getOrDefault("weight", "")),
                    Numbers.parse(members.getOrDefault("level", "")));
        } catch (BadInputException outOfRange) {
            throw new JsonParseException(json, "no measure of risk", outOfRange);
        }
    }

    private List<Rule> readRules(JsonParser json) throws IOException {
        require(json, json.hasToken(JsonToken.START_ARRAY));
        List<Rule> read = new ArrayList<>();
        Problems problems = new Problems();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Location line = where.atLine(json.currentLocation().getLineNr());
            Map<String, String> members = members(json);
            Optional<RuleKind> kind = Stream.of(RuleKind.values())
                    .filter(each -> each.column().equals(members.get("rule")))
                    .findFirst();
            String decision = members.getOrDefault("decision", "");
            require(json, kind.isPresent() && !decision.isEmpty());
            Rule.parse(kind.orElseThrow(), decision, members.getOrDefault("value", ""), line, problems)
                    .ifPresent(read::add);
        }
        problems.throwIfErrors();
        return List.copyOf(read);
    }

    /** An object's members, as text. */
    private static Map<String, String> members(JsonParser json) throws IOException {
        require(json, json.hasToken(JsonToken.START_OBJECT));
        Map<String, String> members = new HashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            json.nextToken();
            members.put(json.currentName(), json.getText());
            json.skipChildren();
        }
        return members;
    }

    private static List<String> texts(JsonParser json) throws IOException {
        require(json, json.hasToken(JsonToken.START_ARRAY));
        List<String> texts = new ArrayList<>();
        while (json.nextToken() == JsonToken.VALUE_STRING) {
            texts.add(json.getText());
        }
        require(json, json.hasToken(JsonToken.END_ARRAY));
        return List.copyOf(texts);
    }

    private static void require(JsonParser json, boolean isAsWritten) throws JsonParseException {
        if (!isAsWritten) {
            throw new JsonParseException(json, "not as it was written");
        }
    }

    Map<String, List<Integer>> schedule() {
        return schedule.orElseThrow();
    }

    Optional<String> reached() {
        return reached;
    }

    EarlierOptions options() {
        return new EarlierOptions(rules, risk, dataFiles);
    }

    /** The names that it lists. */
    List<String> files() {
        return files;
    }
}
