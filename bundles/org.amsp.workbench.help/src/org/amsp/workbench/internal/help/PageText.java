package org.amsp.workbench.internal.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.amsp.view.Palette;
import org.amsp.workbench.internal.drawing.Pen;
import org.amsp.workbench.internal.help.Page.Span;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** Sets a page in a styled text. */
final class PageText {
    private static final int MARGIN = 16;
    private static final int INDENT = 26;
    private static final Span PLAIN = new Span("", false, false, false, "");

    private final StyledText text;
    private final ResourceManager resources;
    private final Map<Span, Font> fonts = new HashMap<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private final List<StyleRange> styles = new ArrayList<>();
    private final List<Runnable> lineSettings = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();
    private int lineCount;

    PageText(Composite parent, Consumer<String> follow) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setLayoutData(Widgets.fill());
        text.setMargins(MARGIN, 6, MARGIN, 6);
        text.setLineSpacing(3);
        text.setBackground(Pen.color(Palette.PAPER));
        text.setForeground(Pen.color(Palette.INK));
        resources = new LocalResourceManager(JFaceResources.getResources(), text);
        text.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && text.getSelectionCount() == 0) {
                linkAt(text.getOffsetAtPoint(new Point(event.x, event.y))).ifPresent(follow);
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                linkAt(text.getCaretOffset()).ifPresent(follow);
            }
        });
        text.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image image) {
                Rectangle whole = image.getBounds();
                GlyphMetrics size = event.style.metrics;
                event.gc.setInterpolation(SWT.HIGH);
                event.gc.drawImage(image, 0, 0, whole.width, whole.height, event.x, event.y, size.width, size.ascent);
            }
        });
    }

    StyledText control() {
        return text;
    }

    private Optional<String> linkAt(int offset) {
        StyleRange style = offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
        return style != null && style.data instanceof String link ? Optional.of(link) : Optional.empty();
    }

    /** For the width that the control has now. */
    void show(Page page) {
        content.setLength(0);
        lineCount = 0;
        anchors.clear();
        styles.clear();
        lineSettings.clear();
        page.blocks().forEach(this::add);
        text.setText(content.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
        lineSettings.forEach(Runnable::run);
    }

    void scrollTo(String anchor) {
        int line = anchors.getOrDefault(anchor, 0);
        text.setCaretOffset(text.getOffsetAtLine(line));
        text.setTopIndex(line);
    }

    private int width() {
        return Math.max(200, text.getClientArea().width - 2 * MARGIN - 4);
    }

    private void add(Page.Block block) {
        int first = lineCount;
        if (block instanceof Page.Heading heading) {
            anchors.putIfAbsent(heading.anchor(), first);
            append(heading.text(), Widgets.bold(text, Math.max(0, 7 - 2 * heading.level())));
            endLine();
        } else if (block instanceof Page.Prose prose) {
            add(prose);
        } else if (block instanceof Page.Listing listing) {
            listing.text().lines().forEach(line -> line(List.of(new Span(line, false, false, true, ""))));
            shade(first);
        } else if (block instanceof Page.Table table) {
            add(table);
        } else if (block instanceof Page.Figure figure) {
            add(figure);
        }
        if (first < lineCount) {
            int space = block instanceof Page.Heading ? 20 : 10;
            lineSettings.add(() -> text.setLineVerticalIndent(first, space));
        }
    }

    private void add(Page.Prose prose) {
        int line = lineCount;
        int indent = prose.depth() * INDENT;
        if (prose.depth() > 0) {
            content.append(prose.marker()).append('\t');
            lineSettings.add(() -> {
                text.setLineIndent(line, 1, indent - INDENT);
                text.setLineTabStops(line, 1, new int[] {INDENT});
                text.setLineWrapIndent(line, 1, indent);
            });
        }
        line(prose.spans());
    }

    private void add(Page.Table table) {
        List<List<List<Span>>> rows = new ArrayList<>(table.rows());
        rows.set(
                0,
                rows.get(0).stream()
                        .map(cell -> List.of(new Span(Page.plain(cell), true, false, false, "")))
                        .toList());
        int first = lineCount;
        GC gc = new GC(text);
        try {
            TableLines fitted = new TableLines(rows, width(), word -> {
                gc.setFont(fontOf(word));
                return gc.stringExtent(word.text()).x;
            });
            for (int row = 0; row < rows.size(); row++) {
                int top = lineCount;
                fitted.lines(rows.get(row)).forEach(this::line);
                if (row % 2 == 0) {
                    shade(top);
                }
            }
            int count = lineCount - first;
            lineSettings.add(() -> text.setLineTabStops(first, count, fitted.tabStops()));
        } finally {
            gc.dispose();
        }
    }

    private void add(Page.Figure figure) {
        if (!figure.file().toFile().isFile()) {
            line(List.of(PLAIN.with(figure.description())));
            return;
        }
        Image image = resources.createImageWithDefault(
                ImageDescriptor.createFromFile(null, figure.file().toString()));
        Rectangle size = image.getBounds();
        int width = Math.min(size.width, width());
        StyleRange style = append("\ufffc", text.getFont());
        style.data = image;
        style.metrics = new GlyphMetrics(size.height * width / size.width, 0, width);
        endLine();
    }

    private void shade(int first) {
        int count = lineCount - first;
        lineSettings.add(() -> text.setLineBackground(first, count, Pen.color(Palette.RULE.tint(0.65))));
    }

    private void line(List<Span> spans) {
        for (Span span : spans) {
            StyleRange style = append(span.text(), fontOf(span));
            if (!span.link().isEmpty()) {
                style.data = span.link();
                style.foreground = Pen.color(Palette.BLUE);
                style.underline = true;
                style.underlineStyle = SWT.UNDERLINE_LINK;
            }
        }
        endLine();
    }

    private StyleRange append(String words, Font font) {
        StyleRange style = new StyleRange(content.length(), words.length(), null, null);
        style.font = font;
        if (!words.isEmpty()) {
            styles.add(style);
        }
        content.append(words);
        return style;
    }

    private void endLine() {
        content.append('\n');
        lineCount++;
    }

    private Font fontOf(Span span) {
        return Objects.requireNonNull(fonts.computeIfAbsent(
                span.with(""),
                style -> resources.create(
                        FontDescriptor.createFrom(style.code() ? JFaceResources.getTextFont() : text.getFont())
                                .setStyle((style.bold() ? SWT.BOLD : 0) | (style.italic() ? SWT.ITALIC : 0)))));
    }
}
