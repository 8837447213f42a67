package org.amsp.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.amsp.domain.Placement;
import org.amsp.domain.Placement.Kind;
import org.amsp.engine.Wording;

/** The stages that a domain gave to its variables, rows and random parameters, for people and for scripts. */
final class PlacementsOutput {
    private static final int WIDTH = 110;
    private static final int MOST_STAGES = 8;
    private static final int MOST_PERIODS = 3;

    private PlacementsOutput() {}

    static List<String> lines(List<Placement> placements, Wording wording) {
        List<String> lines = new ArrayList<>();
        if (!placements.isEmpty()) {
            section(
                    lines,
                    "Variables by stage, with their periods in brackets",
                    byName(placements, Kind.VARIABLE),
                    wording);
            section(lines, "Rows by stage", byName(placements, Kind.ROW), wording);
            section(lines, "Random parameters", byName(placements, Kind.RANDOM_PARAMETER), wording);
        }
        return lines;
    }

    private static Map<String, List<Placement>> byName(List<Placement> placements, Kind kind) {
        return placements.stream()
                .filter(each -> each.kind() == kind)
                .collect(Collectors.groupingBy(Placement::name, LinkedHashMap::new, Collectors.toList()));
    }

    /** Names that are placed alike share an entry, so that those that are not stand out. */
    private static void section(
            List<String> lines, String heading, Map<String, List<Placement>> byName, Wording wording) {
        lines.add(heading + (byName.isEmpty() ? ": none" : ""));
        Map<List<String>, List<String>> alike = new LinkedHashMap<>();
        byName.forEach((name, stages) -> alike.computeIfAbsent(describe(stages, wording), key -> new ArrayList<>())
                .add(name));
        alike.forEach((stages, names) -> {
            String line = "  " + String.join(", ", names) + ": " + String.join(", ", shortened(stages));
            if (line.length() <= WIDTH) {
                lines.add(line);
            } else {
                wrap(lines, "  ", names);
                wrap(lines, "      ", shortened(stages));
            }
        });
    }

    private static List<String> describe(List<Placement> stages, Wording wording) {
        return stages.stream()
                .map(each -> wording.stage(each.stage()) + (each.periods().isEmpty() ? "" : " (" + periods(each) + ")"))
                .toList();
    }

    private static String periods(Placement placement) {
        List<String> periods = placement.periods();
        return periods.size() <= MOST_PERIODS
                ? String.join(" ", periods)
                : periods.get(0) + " ... " + periods.get(periods.size() - 1);
    }

    private static List<String> shortened(List<String> stages) {
        if (stages.size() <= MOST_STAGES) {
            return stages;
        }
        List<String> shown = new ArrayList<>(stages.subList(0, MOST_STAGES / 2));
        shown.add("...");
        shown.addAll(stages.subList(stages.size() - 2, stages.size()));
        return shown;
    }

    private static void wrap(List<String> lines, String indent, List<String> items) {
        String line = indent + items.get(0);
        for (String item : items.subList(1, items.size())) {
            if (line.length() + item.length() > WIDTH) {
                lines.add(line + ",");
                line = indent + item;
            } else {
                line += ", " + item;
            }
        }
        lines.add(line);
    }

    static void fields(JsonGenerator json, List<Placement> placements) throws IOException {
        if (!placements.isEmpty()) {
            field(json, "variableStages", byName(placements, Kind.VARIABLE));
            field(json, "rowStages", byName(placements, Kind.ROW));
            field(json, "randomParameters", byName(placements, Kind.RANDOM_PARAMETER));
        }
    }

    private static void field(JsonGenerator json, String field, Map<String, List<Placement>> byName)
            throws IOException {
        json.writeArrayFieldStart(field);
        for (Placement each : byName.values().stream().flatMap(List::stream).toList()) {
            json.writeStartObject();
            json.writeStringField("name", each.name());
            json.writeNumberField("stage", each.stage());
            json.writeNumberField("members", each.members());
            json.writeFieldName("periods");
            json.writeArray(
                    each.periods().toArray(String[]::new), 0, each.periods().size());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
