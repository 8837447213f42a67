package org.amsp.workbench.internal.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.mathprog.assist.Declaration;
import org.amsp.view.Palette;
import org.amsp.workbench.internal.drawing.Pen;
import org.amsp.workbench.internal.state.ProblemText;
import org.amsp.workbench.internal.text.Span;
import org.amsp.workbench.internal.text.TextFile;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.MatchingCharacterPainter;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;

/** Edits one of a model's files. */
public final class TextTab {
    /** Of a long selection, its start must stay in sight. */
    private static final int MOST_REVEALED = 40;

    private static final int LONGEST_NOTE = 200;

    private final Buffer buffer;
    private final Consumer<Location> goTo;
    private final Composite control;
    private final SourceViewer viewer;
    private final Services services;
    private final Paragraph note;
    private final Label caret;
    private Optional<FindBar> finder = Optional.empty();

    /** @param goTo shows a place in any file of the study */
    public TextTab(Composite parent, TextFile file, Consumer<Location> goTo) {
        this.goTo = goTo;
        buffer = new Buffer(parent.getDisplay(), file);
        control = Widgets.panel(parent, 1, 0);
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        numbers.setForeground(Pen.color(Palette.MUTED));
        CompositeRuler ruler = new CompositeRuler();
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(control, ruler, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(viewer.getControl());
        StyledText widget = viewer.getTextWidget();
        widget.setFont(JFaceResources.getTextFont());
        numbers.setFont(widget.getFont());
        widget.setLeftMargin(6);
        Widgets.steadyScrollBars(widget);
        widget.setAlwaysShowScrollBars(false);
        widget.setBackground(Pen.color(Palette.PAPER));
        widget.setForeground(Pen.color(Palette.INK));
        services = new Services(buffer, this::goTo);
        viewer.configure(services);
        viewer.setDocument(buffer.document());
        new Colouring(buffer, widget);
        MatchingCharacterPainter brackets =
                new MatchingCharacterPainter(viewer, new DefaultCharacterPairMatcher("(){}[]".toCharArray()));
        brackets.setColor(Pen.color(Palette.MUTED));
        viewer.addPainter(brackets);

        Composite foot = Widgets.panel(control, 2, 3);
        foot.setLayoutData(Widgets.fillRow());
        note = Widgets.wrapped(foot, "", 50);
        caret = Widgets.muted(new Label(foot, SWT.RIGHT));
        caret.setText("Line 00000, column 0000");
        GridDataFactory.swtDefaults()
                .hint(caret.computeSize(SWT.DEFAULT, SWT.DEFAULT))
                .applyTo(caret);

        viewer.addPostSelectionChangedListener(event -> describeCaret());
        widget.addListener(SWT.FocusOut, event -> buffer.enter());
        // A tab's cross takes no focus, and would close a study that does not know of the last keys yet.
        Listener clickElsewhere = event -> {
            if (event.widget != widget) {
                buffer.enter();
            }
        };
        widget.getDisplay().addFilter(SWT.MouseDown, clickElsewhere);
        widget.addListener(SWT.Dispose, event -> {
            event.display.removeFilter(SWT.MouseDown, clickElsewhere);
            buffer.drop();
        });
        followCheck();
    }

    public Control control() {
        return control;
    }

    public StyledText widget() {
        return viewer.getTextWidget();
    }

    public void focus() {
        widget().setFocus();
    }

    /** What has been typed becomes part of the study now, without waiting for a pause. */
    public void enter() {
        buffer.enter();
    }

    /** Whether something is typed that is not yet part of the study. */
    public boolean isTyped() {
        return buffer.isTyped();
    }

    /** Call it when the study's data has changed. */
    public void followStudy() {
        int top = viewer.getTopIndex();
        buffer.followStudy().ifPresent(changed -> {
            viewer.setTopIndex(top);
            boolean isShort = widget().getLineAtOffset(changed.end()) - widget().getLineAtOffset(changed.start())
                    <= viewer.getBottomIndex() - top;
            select(viewer, isShort ? changed : new Span(changed.start(), changed.start()));
        });
    }

    /** Call it when the study has been checked. */
    public void followCheck() {
        boolean wasMarked = !buffer.marks().isEmpty();
        buffer.followCheck();
        if (wasMarked || !buffer.marks().isEmpty() || !widget().isFocusControl()) {
            widget().redraw();
        }
        describeCaret();
    }

    private void describeCaret() {
        if (control.isDisposed()) {
            return;
        }
        int offset = widget().getCaretOffset();
        int line = widget().getLineAtOffset(offset);
        caret.setText("Line " + (line + 1) + ", column " + (offset - widget().getOffsetAtLine(line) + 1));
        String text = buffer.marks().stream()
                .min(Comparator.comparing(mark -> !mark.covers(offset)))
                .filter(mark -> mark.covers(offset) || mark.problem().severity() == Problem.Severity.ERROR)
                .map(mark -> "⚠ Line " + Math.max(1, mark.problem().location().line()) + ": "
                        + ProblemText.of(mark.problem()).replace('\n', ' '))
                .or(() -> declarationAtCaret()
                        .map(found -> found.name() + ": " + buffer.notes().of(found)))
                .orElse("");
        say(text);
    }

    private void say(String text) {
        note.setText(text.length() > LONGEST_NOTE ? text.substring(0, LONGEST_NOTE) + "…" : text);
        if (!note.fits()) {
            control.layout(new Control[] {note});
        }
    }

    /** What the pointer shows when it rests on a character. */
    public String hover(int offset) {
        return services.hover(offset);
    }

    /** Selects the word at the place's column, or else its line. */
    public void reveal(Location place) {
        control.getParent().layout();
        select(viewer, Span.of(place, buffer.document().get()));
        focus();
        describeCaret();
    }

    static void select(SourceViewer viewer, Span span) {
        viewer.setSelectedRange(span.start(), span.length());
        viewer.revealRange(span.start(), Math.min(span.length(), MOST_REVEALED));
    }

    private Optional<Declaration> declarationAtCaret() {
        return buffer.assistant().flatMap(known -> known.declarationAt(viewer.getSelectedRange().x));
    }

    public void goToDeclaration() {
        declarationAtCaret().ifPresentOrElse(this::goTo, () -> say("The caret is on no name that the model declares."));
    }

    private void goTo(Declaration declaration) {
        goTo.accept(buffer.placeOf(declaration));
    }

    public void complete() {
        focus();
        viewer.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    }

    public void find() {
        finder().open();
    }

    private FindBar finder() {
        finder = finder.or(() -> Optional.of(new FindBar(control, buffer, viewer)));
        return finder.get();
    }

    /** What is slow the first time, in pieces for idle moments. */
    public List<Runnable> preparations() {
        return List.of(this::layOutUnseen, () -> Widgets.paintUnseen(control), this::finder);
    }

    private void layOutUnseen() {
        if (!control.getVisible()) {
            control.setBounds(control.getParent().getClientArea());
        }
    }
}
