package org.amsp.workbench.internal.editor;

import java.util.function.Consumer;
import org.amsp.mathprog.assist.Declaration;
import org.amsp.view.Palette;
import org.amsp.workbench.internal.drawing.Pen;
import org.amsp.workbench.internal.state.ProblemText;
import org.amsp.workbench.internal.text.Span;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextDoubleClickStrategy;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.DefaultHyperlinkPresenter;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlinkPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;

/** Gives a viewer its hovers, completions and links. */
final class Services extends SourceViewerConfiguration {
    private static final IInformationControlCreator PLAIN_TEXT = shell -> {
        DefaultInformationControl popup = new DefaultInformationControl(shell);
        popup.setBackgroundColor(Pen.color(Palette.SKY.tint(0.85)));
        popup.setForegroundColor(Pen.color(Palette.INK));
        return popup;
    };

    private final Buffer buffer;
    private final Consumer<Declaration> goTo;

    Services(Buffer buffer, Consumer<Declaration> goTo) {
        this.buffer = buffer;
        this.goTo = goTo;
    }

    /** A problem with its fix, or else the stage and the declaration of a name. Empty if there is neither. */
    String hover(int offset) {
        return buffer.marks().stream()
                .filter(mark -> mark.covers(offset))
                .map(mark -> wrapped(ProblemText.of(mark.problem())))
                .findFirst()
                .or(() -> buffer.declarationAt(offset).map(this::describe))
                .orElse("");
    }

    private String describe(Declaration declaration) {
        return wrapped(buffer.notes().of(declaration) + "\n" + declaration.summary());
    }

    private static String wrapped(String text) {
        return text.replaceAll("(?m)(?=.{81})(.{40,80})[ \\t]+|(.{80})(?=.)", "$1$2\n");
    }

    @Override
    @NonNullByDefault({})
    public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
        return PLAIN_TEXT;
    }

    /** The default one loads ICU's dictionaries on the first double click. */
    @Override
    @NonNullByDefault({})
    public ITextDoubleClickStrategy getDoubleClickStrategy(ISourceViewer source, String contentType) {
        return viewer -> {
            Span word = Span.wordAround(
                    viewer.getSelectedRange().x, buffer.document().get());
            viewer.setSelectedRange(word.start(), word.length());
        };
    }

    /** The study's own serves the text too. */
    @Override
    @NonNullByDefault({})
    public IUndoManager getUndoManager(ISourceViewer viewer) {
        return null;
    }

    @Override
    @NonNullByDefault({})
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    @NonNullByDefault({})
    public ITextHover getTextHover(ISourceViewer source, String contentType) {
        return new ITextHover() {
            @Override
            public String getHoverInfo(ITextViewer viewer, IRegion region) {
                return hover(region.getOffset());
            }

            @Override
            public IRegion getHoverRegion(ITextViewer viewer, int offset) {
                return new Region(offset, 1);
            }
        };
    }

    @Override
    @NonNullByDefault({})
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(new Proposals(buffer, this::describe), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(PLAIN_TEXT);
        assistant.enableAutoInsert(true);
        return assistant;
    }

    @Override
    @NonNullByDefault({})
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer source) {
        return new IHyperlinkDetector[] {
            (viewer, region, several) -> buffer.declarationAt(region.getOffset())
                    .map(found ->
                            new IHyperlink[] {new Link(new Region(region.getOffset(), 1), () -> goTo.accept(found))})
                    .orElse(null)
        };
    }

    @Override
    @NonNullByDefault({})
    public IHyperlinkPresenter getHyperlinkPresenter(ISourceViewer viewer) {
        return new DefaultHyperlinkPresenter(Pen.color(Palette.BLUE).getRGB());
    }

    private record Link(IRegion region, Runnable follow) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return region;
        }

        @Override
        public String getTypeLabel() {
            return "Declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Declaration";
        }

        @Override
        public void open() {
            follow.run();
        }
    }
}
