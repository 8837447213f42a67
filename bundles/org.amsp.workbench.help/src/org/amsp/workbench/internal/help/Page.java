package org.amsp.workbench.internal.help;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A page of the manual, as blocks of styled text. */
public record Page(Path file, String source, List<Block> blocks) {
    /** @param link empty if it is none */
    public record Span(String text, boolean bold, boolean italic, boolean code, String link) {
        Span with(String other) {
            return new Span(other, bold, italic, code, link);
        }
    }

    /** What stands on lines of its own. */
    public sealed interface Block {}

    /** @param anchor what follows the # in a link to it */
    public record Heading(int level, String text, String anchor) implements Block {}

    /** @param marker a list item's bullet or number; empty for other paragraphs */
    public record Prose(int depth, String marker, List<Span> spans) implements Block {}

    /** Lines that are shown as they stand. */
    public record Listing(String text) implements Block {}

    /** @param rows of cells, with the header first */
    public record Table(List<List<List<Span>>> rows) implements Block {}

    /** @param description stands in if the file cannot be read */
    public record Figure(Path file, String description) implements Block {}

    static String plain(List<Span> spans) {
        return spans.stream().map(Span::text).collect(Collectors.joining());
    }

    public List<Heading> headings() {
        return blocks.stream()
                .filter(Heading.class::isInstance)
                .map(Heading.class::cast)
                .toList();
    }

    public String title() {
        return headings().stream()
                .map(Heading::text)
                .findFirst()
                .orElse(file.getFileName().toString());
    }
}
