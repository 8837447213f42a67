package org.amsp.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.amsp.engine.Figures;
import org.amsp.engine.Ranges;

/** The ranges of a program's numbers, as amsp check gives them. */
final class RangesOutput {
    private RangesOutput() {}

    static List<String> lines(Ranges ranges) {
        TextTable table = new TextTable("lrlrl").row("", "least", "", "most", "");
        for (Ranges.Kind kind : Ranges.Kind.values()) {
            ranges.of(kind)
                    .ifPresentOrElse(
                            range -> table.row(
                                    kind.word() + "s",
                                    Figures.size(range.least().size()),
                                    range.least().name(),
                                    Figures.size(range.most().size()),
                                    range.most().name()),
                            () -> table.row(kind.word() + "s", "none", "", "", ""));
        }
        return Stream.concat(Stream.of("Sizes of its numbers, other than 0"), table.lines().stream())
                .toList();
    }

    /** Writes into an open object. */
    static void fields(JsonGenerator json, Ranges ranges) throws IOException {
        pairs(json, "ranges", ranges, Ranges.Extreme::size);
        pairs(json, "rangeNames", ranges, Ranges.Extreme::name);
    }

    private static void pairs(JsonGenerator json, String field, Ranges ranges, Function<Ranges.Extreme, Object> part)
            throws IOException {
        json.writeObjectFieldStart(field);
        for (Ranges.Kind kind : Ranges.Kind.values()) {
            Optional<Ranges.Range> range = ranges.of(kind);
            if (range.isPresent()) {
                json.writeArrayFieldStart(kind.word());
                json.writeObject(part.apply(range.get().least()));
                json.writeObject(part.apply(range.get().most()));
                json.writeEndArray();
            } else {
                json.writeNullField(kind.word());
            }
        }
        json.writeEndObject();
    }
}
