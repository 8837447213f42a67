package org.amsp.workbench.internal.help;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Puts pages in the order in which a README lists them. That of a subfolder is followed by the folder's pages. */
final class ReadingOrder {
    static final String INDEX = "README.md";

    private final List<Page> pages;
    private final Set<Path> ordered = new LinkedHashSet<>();

    private ReadingOrder(List<Page> pages) {
        this.pages = pages;
    }

    /** Pages that nothing lists come last, by folder and title. */
    static List<Page> of(List<Page> pages, Optional<Page> front) {
        ReadingOrder order = new ReadingOrder(pages);
        front.ifPresent(order::addListedIn);
        pages.stream()
                .sorted(Comparator.comparing((Page page) -> page.file().getParent())
                        .thenComparing(page -> !page.file().endsWith(INDEX))
                        .thenComparing(Page::title, String.CASE_INSENSITIVE_ORDER))
                .forEach(order::add);
        return order.ordered.stream().flatMap(order::pageAt).toList();
    }

    private Stream<Page> pageAt(Path file) {
        return pages.stream().filter(page -> page.file().equals(file));
    }

    private void add(Page page) {
        if (ordered.add(page.file()) && page.file().endsWith(INDEX)) {
            addListedIn(page);
        }
    }

    /** Its contents are the block with the most links. Others only mention a page. */
    private void addListedIn(Page index) {
        index.blocks().stream()
                .map(block -> linked(index, block))
                .sorted(Comparator.comparingInt(links -> -links.size()))
                .flatMap(List::stream)
                .forEach(this::add);
    }

    private List<Page> linked(Page index, Page.Block block) {
        Path folder = index.file().getParent();
        return spansOf(block)
                .map(span -> span.link().replaceFirst("#.*", ""))
                .filter(link -> link.endsWith(".md") && !link.contains(":"))
                .map(link -> folder.resolve(link).normalize())
                .filter(file -> file.startsWith(folder))
                .distinct()
                .flatMap(this::pageAt)
                .toList();
    }

    private static Stream<Page.Span> spansOf(Page.Block block) {
        if (block instanceof Page.Table table) {
            return table.rows().stream().flatMap(List::stream).flatMap(List::stream);
        }
        return block instanceof Page.Prose prose ? prose.spans().stream() : Stream.empty();
    }
}
