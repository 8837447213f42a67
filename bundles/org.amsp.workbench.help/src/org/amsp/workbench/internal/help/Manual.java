package org.amsp.workbench.internal.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.workbench.internal.help.Page.Span;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Reads the manual's Markdown into pages. */
public final class Manual {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final Span PLAIN = new Span("", false, false, false, "");

    private final Path file;
    private final List<Page.Block> blocks = new ArrayList<>();

    private Manual(Path file) {
        this.file = file;
    }

    /** In the order of the README beside the folder. */
    public static List<Page> read(Path folder) throws IOException {
        Path real = folder.toRealPath();
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> files = Files.walk(real)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".md")).toList()) {
                pages.add(page(file));
            }
        }
        Path front = real.resolveSibling(ReadingOrder.INDEX);
        return ReadingOrder.of(pages, Files.isRegularFile(front) ? Optional.of(page(front)) : Optional.empty());
    }

    private static Page page(Path file) throws IOException {
        String source = Files.readString(file);
        Manual reader = new Manual(file);
        reader.add(PARSER.parse(source), 0);
        return new Page(file, source, List.copyOf(reader.blocks));
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    private void add(Node node, int depth) {
        if (node instanceof Heading heading) {
            String text = Page.plain(spans(heading));
            // As GitHub names them, where the same links must work.
            String anchor = text.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            blocks.add(new Page.Heading(heading.getLevel(), text, anchor));
        } else if (node instanceof Paragraph) {
            blocks.add(
                    node.getFirstChild() instanceof Image image && image.getNext() == null
                            ? new Page.Figure(file.resolveSibling(image.getDestination()), Page.plain(spans(image)))
                            : new Page.Prose(depth, markerOf(node), spans(node)));
        } else if (node instanceof FencedCodeBlock code) {
            blocks.add(new Page.Listing(code.getLiteral()));
        } else if (node instanceof IndentedCodeBlock code) {
            blocks.add(new Page.Listing(code.getLiteral()));
        } else if (node instanceof TableBlock) {
            blocks.add(new Page.Table(children(node)
                    .flatMap(Manual::children)
                    .map(row -> children(row).map(Manual::spans).toList())
                    .toList()));
        } else {
            children(node).forEach(child -> add(child, node instanceof ListBlock ? depth + 1 : depth));
        }
    }

    private static String markerOf(Node paragraph) {
        if (!(paragraph.getParent() instanceof ListItem item) || paragraph.getPrevious() != null) {
            return "";
        }
        return item.getParent() instanceof OrderedList list
                ? list.getMarkerStartNumber() + children(list).toList().indexOf(item) + "."
                : "•";
    }

    private static List<Span> spans(Node block) {
        return spans(block, PLAIN).toList();
    }

    private static Stream<Span> spans(Node node, Span outer) {
        Span style = new Span(
                "",
                outer.bold() || node instanceof StrongEmphasis,
                outer.italic() || node instanceof Emphasis,
                node instanceof Code,
                node instanceof Link link ? link.getDestination() : outer.link());
        if (node instanceof Text text) {
            return Stream.of(style.with(text.getLiteral()));
        }
        if (node instanceof Code code) {
            return Stream.of(style.with(code.getLiteral()));
        }
        if (node instanceof HtmlInline html) {
            return Stream.of(style.with(html.getLiteral()));
        }
        return node instanceof SoftLineBreak || node instanceof HardLineBreak
                ? Stream.of(style.with(" "))
                : children(node).flatMap(child -> spans(child, style));
    }
}
