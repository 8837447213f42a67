package org.amsp.workbench.internal.views.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/**
 * The frame of a view of results: its pages as tabs, under a line that says which run they show. A page is made when
 * it is first in front, and asks for its findings only while it can be seen.
 */
final class Pages {
    /** Fills the panel that it was given, which has one column. */
    interface Page {
        /** It is called after every change and selection, so it must be quick where nothing is new. */
        void show(OpenStudy study, Findings findings);
    }

    private record Made(Composite panel, Page page) {}

    private final Desk desk;
    private final Composite control;
    private final Composite head;
    private final Paragraph notice;
    private final Paragraph stale;
    private final CTabFolder tabs;
    private final List<Function<Composite, Page>> makers = new ArrayList<>();
    private final Map<Integer, Made> pages = new HashMap<>();
    private boolean missedChange;

    Pages(Composite parent, Desk desk) {
        this.desk = desk;
        control = Widgets.panel(parent, 1, 0);
        head = Widgets.panel(control, 1, 6);
        head.setLayoutData(Widgets.fillRow());
        notice = Widgets.note(head, "", 100);
        stale = Widgets.warnings(head);
        tabs = new CTabFolder(control, SWT.BOTTOM | SWT.FLAT);
        tabs.setLayoutData(Widgets.fill());
        tabs.addListener(SWT.Selection, event -> refresh());
    }

    Pages add(String title, Function<Composite, Page> maker) {
        new CTabItem(tabs, SWT.NONE).setText("  " + title + "  ");
        makers.add(maker);
        return this;
    }

    /** Once all pages are added. */
    void open() {
        tabs.setSelection(0);
        if (makers.size() == 1) {
            tabs.setTabHeight(0);
        }
        // Only the control whose own visibility changes is told, and that is one of the window's.
        Display display = control.getDisplay();
        Listener shown = event -> display.asyncExec(this::catchUp);
        display.addFilter(SWT.Show, shown);
        control.addListener(SWT.Dispose, event -> display.removeFilter(SWT.Show, shown));
        desk.follow(control, this::refresh, Change.RESULT, Change.FINDINGS, Change.NODE);
    }

    private void catchUp() {
        if (!control.isDisposed() && control.isVisible()) {
            if (missedChange) {
                refresh();
            }
            keepKeyboard();
        }
    }

    Control control() {
        return control;
    }

    void bringToFront(int page) {
        tabs.setSelection(page);
        refresh();
    }

    private void refresh() {
        missedChange = !control.isVisible();
        if (missedChange) {
            return;
        }
        Optional<OpenStudy> study = desk.studio().active();
        Optional<Findings> findings = study.flatMap(open -> open.findings().current());
        String said = study.isEmpty()
                ? "Open a study to solve it."
                : findings.isEmpty() ? "There is no run yet. Press Solve (F5)." : whatIf(study.get(), findings.get());
        List<String> warnings = findings
                .map(found -> found.outcome().run())
                .filter(run -> study.get().runs().isStale(run))
                .map(run -> "Run " + run.getNumber() + " is stale: the data has changed since it was solved.")
                .stream()
                .toList();
        Lines.set(notice, said);
        String before = stale.getText();
        Widgets.warn(stale, warnings);
        if (!before.equals(stale.getText())) {
            stale.requestLayout();
        }
        Lines.show(head, !said.isEmpty() || !warnings.isEmpty());
        Lines.show(tabs, findings.isPresent());
        findings.ifPresentOrElse(found -> show(study.get(), found), this::dropPages);
        keepKeyboard();
    }

    /** A page's controls come and go. If none is left with the keyboard, the window would hear no keys at all. */
    private void keepKeyboard() {
        Display display = control.getDisplay();
        Control focus = display.getFocusControl();
        if (control.getShell().equals(display.getActiveShell()) && (focus == null || !focus.isVisible())) {
            (tabs.getVisible() ? tabs : control).forceFocus();
        }
    }

    /** They would keep a closed study's results in memory. */
    private void dropPages() {
        pages.forEach((index, made) -> {
            tabs.getItem(index).setControl(null);
            made.panel().dispose();
        });
        pages.clear();
    }

    private static String whatIf(OpenStudy study, Findings findings) {
        return study.runs().all().contains(findings.outcome().run())
                ? ""
                : "This is of the what-if, and not of the run.";
    }

    private void show(OpenStudy study, Findings findings) {
        if (!pages.containsKey(tabs.getSelectionIndex())) {
            inNextTurn(this::make);
            return;
        }
        Made made = pages.get(tabs.getSelectionIndex());
        boolean isNew = tabs.getSelection().getControl() == null;
        if (isNew) {
            tabs.getSelection().setControl(made.panel());
        }
        made.page().show(study, findings);
        // The view was given the keyboard while it had nothing to take it.
        if (isNew && pages.size() == 1 && tabs.isFocusControl()) {
            made.panel().setFocus();
        }
    }

    /** Opening the view, making its page and filling that take a turn each, so that none holds the keys for long. */
    private void make() {
        if (tabs.getVisible() && !pages.containsKey(tabs.getSelectionIndex())) {
            Composite panel = Widgets.panel(tabs, 1, 0);
            pages.put(
                    tabs.getSelectionIndex(),
                    new Made(panel, makers.get(tabs.getSelectionIndex()).apply(panel)));
            inNextTurn(this::refresh);
        }
    }

    private void inNextTurn(Runnable work) {
        desk.studio().tasks().inNextTurn(() -> {
            if (!control.isDisposed()) {
                work.run();
            }
        });
    }
}
