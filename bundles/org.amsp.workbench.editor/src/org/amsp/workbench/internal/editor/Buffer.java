package org.amsp.workbench.internal.editor;

import java.util.List;
import java.util.Optional;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.mathprog.assist.Assistant;
import org.amsp.mathprog.assist.Declaration;
import org.amsp.model.table.Cells;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.text.ModelTexts;
import org.amsp.workbench.internal.text.Replacement;
import org.amsp.workbench.internal.text.Span;
import org.amsp.workbench.internal.text.StageNotes;
import org.amsp.workbench.internal.text.TextFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.widgets.Display;

/**
 * A file's text as it is being typed, and what is known of it. A pause in typing enters it into the study as one step
 * of undo, so that no keystroke waits for the study's copies and views.
 */
final class Buffer implements IDocumentListener {
    private static final int PAUSE_MILLIS = 400;
    private static final long LONGEST_STEP_NANOS = 5_000_000_000L;

    /** A problem, at a place that moves with the text. */
    record Mark(Problem problem, Position at) {
        boolean covers(int offset) {
            return !at.isDeleted() && offset >= at.offset && offset <= at.offset + at.length;
        }
    }

    private final Display display;
    private final TextFile file;
    private final ModelTexts texts;
    private final Document document;
    private final Runnable afterPause = this::enter;
    private Cells entered;
    private boolean isTyped;
    private long typedSince;
    private long scannedStamp;

    // Hovers read these on a thread of their own.
    private volatile Optional<Assistant> assistant = Optional.empty();
    private volatile List<Mark> marks = List.of();
    private volatile StageNotes notes = StageNotes.UNKNOWN;

    Buffer(Display display, TextFile file) {
        this.display = display;
        this.file = file;
        texts = new ModelTexts(file.study());
        document = new Document(file.text());
        entered = file.version();
        document.addDocumentListener(this);
        scan();
    }

    IDocument document() {
        return document;
    }

    @Override
    @NonNullByDefault({})
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    @NonNullByDefault({})
    public void documentChanged(DocumentEvent event) {
        typedSince = isTyped ? typedSince : System.nanoTime();
        isTyped = true;
        display.timerExec(System.nanoTime() - typedSince > LONGEST_STEP_NANOS ? 0 : PAUSE_MILLIS, afterPause);
    }

    boolean isTyped() {
        return isTyped;
    }

    void enter() {
        if (isTyped) {
            drop();
            file.write(document.get());
            entered = file.version();
        }
    }

    /** What was typed since the last pause will not be entered. */
    void drop() {
        isTyped = false;
        display.timerExec(-1, afterPause);
    }

    /** Takes over what Undo or Redo made of the file, and returns where that is. */
    Optional<Span> followStudy() {
        Optional<Span> changed = Optional.empty();
        if (file.version() != entered) {
            entered = file.version();
            String text = file.text();
            if (!text.equals(document.get())) {
                changed = Optional.of(become(text));
                drop();
            }
        }
        return changed;
    }

    /** Returns where the text differs now. */
    Span become(String text) {
        Replacement change = Replacement.between(document.get(), text);
        try {
            document.replace(change.span().start(), change.span().length(), change.text());
        } catch (BadLocationException e) {
            throw new IllegalStateException("The span was found in this very text.", e);
        }
        return new Span(
                change.span().start(), change.span().start() + change.text().length());
    }

    /** The places of an older check are those of another text, so its marks stay as they have moved. */
    void followCheck() {
        OpenStudy study = file.study();
        notes = notes.after(study.check());
        if (!texts.model().equals(Optional.of(file))) {
            scan();
        }
        if (study.isChecked() && !isTyped) {
            marks.forEach(mark -> document.removePosition(mark.at()));
            marks = study.check().problems().stream()
                    .filter(problem -> file.holds(problem.location()))
                    .map(this::mark)
                    .toList();
        }
    }

    private Mark mark(Problem problem) {
        Span span = problem.location().line() == 0 ? new Span(0, 0) : Span.of(problem.location(), document.get());
        Position at = new Position(span.start(), span.length());
        try {
            document.addPosition(at);
        } catch (BadLocationException e) {
            throw new IllegalStateException("The span was found in this very text.", e);
        }
        return new Mark(problem, at);
    }

    List<Mark> marks() {
        return marks;
    }

    /** For the text as it is now. */
    Optional<Assistant> assistant() {
        if (scannedStamp != document.getModificationStamp()) {
            scan();
        }
        return assistant;
    }

    private void scan() {
        scannedStamp = document.getModificationStamp();
        assistant = texts.assistant(file, document.get());
    }

    /** For any thread: of the text as it was last drawn. */
    Optional<Declaration> declarationAt(int offset) {
        return assistant.flatMap(known -> known.declarationAt(offset));
    }

    Location placeOf(Declaration declaration) {
        return texts.placeOf(declaration);
    }

    StageNotes notes() {
        return notes;
    }
}
