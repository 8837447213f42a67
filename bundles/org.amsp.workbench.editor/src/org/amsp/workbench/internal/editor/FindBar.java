package org.amsp.workbench.internal.editor;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.workbench.internal.text.Span;
import org.amsp.workbench.internal.text.TextSearch;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/** Finds and replaces in one text. A replacement is a step of undo, and so is replacing all. */
final class FindBar {
    private final Buffer buffer;
    private final SourceViewer viewer;
    private final Composite bar;
    private final Text wanted;
    private final Text replacement;
    private final Button matchesCase;
    private final Button wholeWord;
    private final Button regular;
    private final Label outcome;

    FindBar(Composite parent, Buffer buffer, SourceViewer viewer) {
        this.buffer = buffer;
        this.viewer = viewer;
        bar = Widgets.panel(parent, 4, 4);
        bar.setLayoutData(Widgets.fillRow());
        wanted = Widgets.field(bar, "Find", "");
        button("Next", () -> step(true));
        button("Previous", () -> step(false));
        replacement = Widgets.field(bar, "Replace with", "");
        button("Replace", this::replace);
        button("Replace All", this::replaceAll);
        Composite options = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(options);
        GridDataFactory.createFrom(Widgets.fillRow())
                .span(3, 1)
                .hint(100, SWT.DEFAULT)
                .applyTo(options);
        matchesCase = option(options, "Match case");
        wholeWord = option(options, "Whole word");
        regular = option(options, "Regular expression");
        outcome = Widgets.muted(Widgets.label(options, ""));
        outcome.setLayoutData(Widgets.fillRow());
        button("Close", this::close);
        bar.setTabList(Stream.concat(
                        Stream.of(wanted, replacement),
                        Stream.of(bar.getChildren()).filter(each -> !(each instanceof Text || each instanceof Label)))
                .toArray(Control[]::new));
        wanted.addModifyListener(event -> findFromSelection());
        onEnter(wanted, event -> step((event.stateMask & SWT.SHIFT) == 0));
        onEnter(replacement, event -> replace());
        Stream.of(wanted, replacement, matchesCase, wholeWord, regular).forEach(this::closeOnEscape);
        closeOnEscape(viewer.getTextWidget());
        Widgets.showIf(bar, false);
    }

    private void button(String text, Runnable work) {
        Button button = Widgets.button(bar, text, work);
        GridDataFactory.fillDefaults().applyTo(button);
        closeOnEscape(button);
    }

    private Button option(Composite parent, String text) {
        Button option = new Button(parent, SWT.CHECK);
        option.setText(text);
        option.addListener(SWT.Selection, event -> findFromSelection());
        return option;
    }

    private static void onEnter(Text field, Listener work) {
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
                work.handleEvent(event);
            }
        });
    }

    private void closeOnEscape(Control control) {
        control.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && bar.getVisible()) {
                close();
            }
        });
    }

    /** With the selection as what is wanted, if that is within a line. */
    void open() {
        String selected = viewer.getTextWidget().getSelectionText();
        show(true);
        if (selected.lines().count() == 1 && !regular.getSelection()) {
            wanted.setText(selected.strip());
        }
        wanted.selectAll();
        wanted.setFocus();
    }

    private void close() {
        show(false);
        viewer.getTextWidget().setFocus();
    }

    private void show(boolean shown) {
        Widgets.showIf(bar, shown);
        bar.getParent().layout();
    }

    private TextSearch search() {
        return new TextSearch(
                wanted.getText(), matchesCase.getSelection(), wholeWord.getSelection(), regular.getSelection());
    }

    private Span selection() {
        Point range = viewer.getSelectedRange();
        return new Span(range.x, range.x + range.y);
    }

    private void findFromSelection() {
        int from = selection().start();
        attempt(() -> select(match -> match.start() >= from, true));
    }

    private void step(boolean forwards) {
        Span from = selection();
        attempt(() -> select(
                match -> forwards ? match.start() >= from.end() && !match.equals(from) : match.start() < from.start(),
                forwards));
    }

    /** The nearest match that lies ahead, or else the first from the other end. */
    private String select(Predicate<Span> liesAhead, boolean forwards) {
        List<Span> matches = search().matches(buffer.document().get());
        int count = matches.size();
        int[] order = IntStream.range(0, count)
                .map(at -> forwards ? at : count - 1 - at)
                .toArray();
        if (count == 0) {
            return wanted.getText().isEmpty() ? "" : "Not found";
        }
        int found = IntStream.of(order)
                .filter(at -> liesAhead.test(matches.get(at)))
                .findFirst()
                .orElse(order[0]);
        TextTab.select(viewer, matches.get(found));
        return found + 1 + " of " + count;
    }

    private void replace() {
        Span selected = selection();
        int lengthBefore = buffer.document().getLength();
        attempt(() -> {
            int next = replace(selected::equals) == 0
                    ? selected.start()
                    : selected.end() + buffer.document().getLength() - lengthBefore;
            return select(match -> match.start() >= next, true);
        });
    }

    private void replaceAll() {
        attempt(() -> replace(match -> true) + " replaced");
    }

    /** Returns how many it replaced. */
    private long replace(Predicate<Span> which) {
        String text = buffer.document().get();
        long count = search().matches(text).stream().filter(which).count();
        String changed = search().replace(text, replacement.getText(), which);
        int top = viewer.getTopIndex();
        buffer.enter();
        buffer.become(changed);
        buffer.enter();
        viewer.setTopIndex(top);
        return count;
    }

    /** Shows what the work says, or why it could not be done. */
    private void attempt(Supplier<String> work) {
        try {
            outcome.setText(work.get());
        } catch (BadInputException faulty) {
            outcome.setText(Widgets.literal(faulty.problems().get(0).message()));
        }
        outcome.setToolTipText(outcome.getText());
    }
}
