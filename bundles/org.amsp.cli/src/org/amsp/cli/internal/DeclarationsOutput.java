package org.amsp.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.amsp.domain.Declarations;
import org.amsp.domain.Index;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.Legend;
import org.amsp.io.result.Json;

/** A domain's declarations, for people and for scripts. */
final class DeclarationsOutput {
    private DeclarationsOutput() {}

    static List<String> lines(String id, Declarations declared) {
        List<String> lines = new ArrayList<>(List.of(declared.title() + " (" + id + ")", declared.help()));
        section(lines, "Settings, as rows of the table study", Legend.allSettings(declared));
        for (Declarations.KeyedTable table : declared.tables()) {
            section(
                    lines,
                    (declared.isOptional(table) ? "Optional table " : "Table ") + table.name() + ", after the column "
                            + table.key().name(),
                    table.columns());
        }
        section(lines, "Table nodes, after the columns node, parent and probability", declared.nodeColumns());
        if (!declared.studyColumns().isEmpty()) {
            lines.subList(lines.size() - (declared.nodeColumns().isEmpty() ? 1 : 0), lines.size())
                    .clear();
            lines.add("  " + declared.studyColumns());
        }
        section(lines, "Options of amsp generate --set", declared.sampleOptions());
        return lines;
    }

    private static void section(List<String> lines, String heading, List<Parameter> parameters) {
        lines.addAll(List.of("", heading));
        TextTable table = new TextTable("l");
        for (Parameter parameter : parameters) {
            String unit = parameter.unit().isEmpty() ? "" : ", in " + parameter.unit();
            String absent = parameter
                    .defaultValue()
                    .map(value -> "; default " + value)
                    .orElse(parameter.isRequired() ? "" : "; optional");
            table.row(parameter.toString(), parameter.help()).row("", "(" + parameter.range() + unit + absent + ")");
        }
        lines.addAll(parameters.isEmpty() ? List.of("  none") : table.lines());
    }

    static void write(JsonGenerator json, String id, Declarations declared) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", id);
        json.writeStringField("title", declared.title());
        json.writeStringField("help", declared.help());
        write(json, "settings", declared.settings());
        json.writeArrayFieldStart("tables");
        for (Declarations.KeyedTable table : declared.tables()) {
            json.writeStartObject();
            json.writeStringField("name", table.name());
            json.writeStringField("key", table.key().name());
            json.writeBooleanField("optional", declared.isOptional(table));
            write(json, "columns", table.columns());
            json.writeEndObject();
        }
        json.writeEndArray();
        write(json, "nodeColumns", declared.nodeColumns());
        write(json, "sampleOptions", declared.sampleOptions());
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String field, List<Parameter> parameters) throws IOException {
        json.writeArrayFieldStart(field);
        for (Parameter parameter : parameters) {
            json.writeStartObject();
            json.writeStringField("name", parameter.name());
            writeTexts(
                    json,
                    "indices",
                    parameter.indices().stream().map(Index::name).toList());
            json.writeStringField(
                    "type", parameter.type().name().toLowerCase(Locale.ROOT).replace('_', ' '));
            json.writeStringField("unit", parameter.unit());
            Json.number(json, "minimum", parameter.minimum());
            Json.number(json, "maximum", parameter.maximum());
            writeTexts(json, "choices", parameter.choices());
            json.writeStringField(
                    "memberOf",
                    parameter.referent().isPresent()
                            ? parameter.referent().get().name()
                            : null);
            json.writeBooleanField("required", parameter.isRequired());
            json.writeStringField(
                    "default",
                    parameter.defaultValue().isPresent()
                            ? parameter.defaultValue().get()
                            : null);
            json.writeStringField("help", parameter.help());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeTexts(JsonGenerator json, String field, List<String> texts) throws IOException {
        json.writeFieldName(field);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
