package org.amsp.workbench.internal.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.amsp.common.Problem;
import org.amsp.common.Spelling;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.ProblemText;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.RowsTable;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What is wrong with the study as it is now. Opening a problem goes to its cell or line. */
public final class ProblemsView {
    /** For plugin.xml. */
    public static final class Factory implements ViewFactory {
        @Override
        public void create(Composite parent, Workbench workbench) {
            new ProblemsView(parent, Desk.of(workbench));
        }
    }

    private static final Pattern KIND_OF_PLACE = Pattern.compile("^(table|file) ");

    private final Desk desk;
    private final Composite control;
    private final RowsTable rows;
    private final Paragraph detail;
    private List<Problem> problems = List.of();

    ProblemsView(Composite parent, Desk desk) {
        this.desk = desk;
        control = Widgets.panel(parent, 1, 0);
        rows = new RowsTable(control, SWT.SINGLE);
        Composite foot = Widgets.panel(control, 1, 6);
        foot.setLayoutData(Widgets.fillRow());
        detail = Widgets.wrapped(foot, "", 100);
        rows.table().addListener(SWT.Selection, event -> describe());
        rows.table()
                .addListener(
                        SWT.DefaultSelection,
                        event -> chosen().ifPresent(problem -> {
                            desk.frame().showEditor(desk.study());
                            desk.editor().ifPresent(editor -> editor.reveal(problem));
                        }));
        desk.follow(control, this::refresh, Change.CHECK);
    }

    private Optional<Problem> chosen() {
        return problems.stream()
                .skip(Math.max(0, rows.table().getSelectionIndex()))
                .findFirst();
    }

    private void refresh() {
        problems = desk.studio().active().map(study -> study.check().problems()).orElse(List.of());
        rows.show(
                List.of("Kind", "Where", "Problem"),
                problems.stream()
                        .map(problem -> List.of(
                                problem.severity().name().toLowerCase(Locale.ROOT),
                                KIND_OF_PLACE
                                        .matcher(problem.location().toString())
                                        .replaceFirst(""),
                                Spelling.printable(problem.message().replace('\n', ' '))))
                        .toList());
        describe();
    }

    private void describe() {
        int all = desk.studio()
                .active()
                .map(study -> study.check().problemCount())
                .orElse(0);
        String rest = all > problems.size()
                ? "\nThese are the first " + problems.size() + " of " + Spelling.count(all, "problem") + "."
                : "";
        detail.setText(
                chosen().map(ProblemText::of).orElse(desk.studio().active().isPresent() ? "No problems." : "") + rest);
        if (!detail.fits()) {
            control.layout(new Control[] {detail});
        }
    }
}
