package org.amsp.workbench.internal.editor;

import java.util.Locale;
import java.util.function.Function;
import org.amsp.mathprog.assist.Completion;
import org.amsp.mathprog.assist.Declaration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** Offers the assistant's completions, each with its declaration. */
@NonNullByDefault({})
record Proposals(Buffer buffer, Function<Declaration, String> describe) implements IContentAssistProcessor {
    /** It describes its word only when asked, since there may be hundreds. */
    private record Offer(Completion completion, Function<Declaration, String> describe) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            new CompletionProposal(completion.word(), completion.start(), completion.end() - completion.start(), 0)
                    .apply(document);
        }

        @Override
        public Point getSelection(IDocument document) {
            return new Point(completion.start() + completion.word().length(), 0);
        }

        @Override
        public String getAdditionalProposalInfo() {
            return completion.declaration().map(describe).orElse(null);
        }

        @Override
        public String getDisplayString() {
            return completion.word() + "  –  " + completion.role().name().toLowerCase(Locale.ROOT);
        }

        @Override
        public Image getImage() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return buffer.assistant().stream()
                .flatMap(assistant -> assistant.completions(offset).stream())
                .map(completion -> new Offer(completion, describe))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
