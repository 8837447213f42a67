package org.amsp.workbench.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.amsp.common.Problem;
import org.amsp.mathprog.assist.Token;
import org.amsp.mathprog.assist.Token.Role;
import org.amsp.view.Colour;
import org.amsp.view.Palette;
import org.amsp.workbench.internal.drawing.Pen;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;

/** Colours a line when it is drawn, so that the work does not grow with the file, and marks its problems. */
final class Colouring {
    private static final Color KEYWORD = new Color(0x7A, 0x1F, 0x6B);
    private static final Color LITERAL = new Color(0x0B, 0x6E, 0x4F);
    private static final Color SET = new Color(0x6B, 0x57, 0x00);
    private static final Color PARAMETER = new Color(0xA3, 0x41, 0x00);
    private static final Color VARIABLE = new Color(0x00, 0x5C, 0x9E);

    private final Buffer buffer;
    private final StyledText widget;

    /** By a line's number, the roles with which it was drawn. */
    private final Map<Integer, List<Role>> drawn = new HashMap<>();

    Colouring(Buffer buffer, StyledText widget) {
        this.buffer = buffer;
        this.widget = widget;
        widget.addLineStyleListener(event -> event.styles = styles(event.lineOffset, event.lineText.length()));
        widget.addLineBackgroundListener(event -> marks(event.lineOffset, event.lineText.length())
                .findFirst()
                .ifPresent(mark -> event.lineBackground = Pen.color(hue(mark).tint(0.9))));
        widget.addModifyListener(event -> widget.getDisplay().asyncExec(this::redrawIfStale));
    }

    static Color of(Role role) {
        return switch (role) {
            case COMMENT -> Pen.color(Palette.MUTED);
            case TEXT, NUMBER -> LITERAL;
            case KEYWORD, FUNCTION -> KEYWORD;
            case SET -> SET;
            case PARAMETER -> PARAMETER;
            case VARIABLE -> VARIABLE;
            default -> Pen.color(Palette.INK);
        };
    }

    private static Colour hue(Buffer.Mark mark) {
        return mark.problem().severity() == Problem.Severity.ERROR ? Palette.VERMILION : Palette.ORANGE;
    }

    private List<Token> tokens(int start, int length) {
        return buffer.assistant()
                .map(known -> known.tokens(start, start + length))
                .orElse(List.of());
    }

    private Stream<Buffer.Mark> marks(int start, int length) {
        return buffer.marks().stream()
                .filter(mark -> mark.at().length > 0 && !mark.at().isDeleted())
                .filter(mark -> mark.at().overlapsWith(start, length));
    }

    private StyleRange[] styles(int start, int length) {
        List<Token> tokens = tokens(start, length);
        drawn.put(
                widget.getLineAtOffset(start), tokens.stream().map(Token::role).toList());
        TextPresentation line = new TextPresentation(tokens.size() + 1);
        for (Token token : tokens) {
            if (token.role() != Role.MARK && token.role() != Role.WORD) {
                int from = Math.max(start, token.start());
                boolean isBold = token.role() == Role.CONSTRAINT || token.role() == Role.OBJECTIVE;
                line.addStyleRange(new StyleRange(
                        from,
                        Math.min(start + length, token.end()) - from,
                        of(token.role()),
                        null,
                        isBold ? SWT.BOLD : SWT.NORMAL));
            }
        }
        marks(start, length).forEach(mark -> line.mergeStyleRange(squiggle(mark, start, start + length)));
        List<StyleRange> styles = new ArrayList<>();
        line.getAllStyleRangeIterator().forEachRemaining(styles::add);
        return styles.toArray(StyleRange[]::new);
    }

    private static StyleRange squiggle(Buffer.Mark mark, int lineStart, int lineEnd) {
        StyleRange style = new StyleRange();
        style.start = Math.max(lineStart, mark.at().offset);
        style.length = Math.min(lineEnd, mark.at().offset + mark.at().length) - style.start;
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_SQUIGGLE;
        style.underlineColor = Pen.color(hue(mark));
        return style;
    }

    /** The widget draws only the line that changed, but a comment's start or a declaration recolours others too. */
    private void redrawIfStale() {
        if (widget.isDisposed()) {
            return;
        }
        int first = widget.getLineIndex(0);
        int last = widget.getLineIndex(widget.getClientArea().height);
        drawn.keySet().removeIf(line -> line < first || line > last);
        for (int line : List.copyOf(drawn.keySet())) {
            int start = widget.getOffsetAtLine(line);
            int length = widget.getLine(line).length();
            if (!tokens(start, length).stream().map(Token::role).toList().equals(drawn.get(line))) {
                widget.redrawRange(start, length, true);
            }
        }
    }
}
