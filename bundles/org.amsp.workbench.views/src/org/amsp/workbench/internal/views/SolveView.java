package org.amsp.workbench.internal.views;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.engine.Settings;
import org.amsp.model.tree.Tree;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.FormNotes;
import org.amsp.workbench.internal.state.SolveForm;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The options of {@code amsp solve}, for the active study. */
public final class SolveView {
    /** For plugin.xml. */
    public static final class Factory implements ViewFactory {
        @Override
        public void create(Composite parent, Workbench workbench) {
            new SolveView(parent, Desk.of(workbench));
        }
    }

    private static final String BY_RULES = "as in rules";

    private final Studio studio;
    private final Composite form;
    private final Combo revisions;
    private final Label notes;
    private final Combo method;
    private final Combo solver;
    private final Text gap;
    private final Text timeLimit;
    private final Text threads;
    private final Text more;
    private final Button vams;
    private boolean refreshing;

    SolveView(Composite parent, Desk desk) {
        studio = desk.studio();
        form = (Composite) Widgets.scrolled(parent, 2).getContent();
        ((GridLayout) form.getLayout()).verticalSpacing = 3;
        revisions = Widgets.choice(form, "Revisions", List.of(), "");
        revisions.setToolTipText("The most revisions for each decision that has no limit of its own");
        notes = Widgets.warnings(form);
        method = Widgets.choice(form, "Method", studio.engine().methods().ids(), Settings.DEFAULT.method());
        solver = Widgets.choice(
                form, "Solver", studio.engine().solvers().ids(), studio.memory().solver());
        gap = Widgets.field(form, "Gap", "");
        gap.setToolTipText("The relative gap to prove: 0.001 is 0.1%");
        timeLimit = Widgets.field(form, "Time limit (s)", "");
        timeLimit.setMessage("none");
        threads = Widgets.field(form, "Threads", "");
        more = Widgets.field(form, "More", "");
        more.setMessage("--spacing 2");
        more.setToolTipText("Further options of amsp solve, such as --confirm or --revisions 'build[gas]=3'");
        vams = new Button(form, SWT.CHECK);
        vams.setText("Measure the value (VAMS)");
        vams.setToolTipText("Solves the two-stage and the multistage program too");
        vams.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, 2, 1));
        Composite buttons = new Composite(form, SWT.NONE);
        buttons.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, 2, 1));
        FillLayout even = new FillLayout();
        even.spacing = 4;
        buttons.setLayout(even);
        Stream.of(Action.SOLVE, Action.SWEEP, Action.STOP)
                .forEach(action -> desk.button(buttons, action.title(), action));
        Stream.of(revisions, method, solver, vams).forEach(field -> field.addListener(SWT.Selection, event -> store()));
        for (Text field : List.of(gap, timeLimit, threads, more)) {
            field.addListener(SWT.Modify, event -> store());
            field.addListener(SWT.DefaultSelection, event -> desk.run(Action.SOLVE));
        }
        desk.follow(form, this::refresh, Change.CHECK, Change.PREFERENCES);
    }

    private void store() {
        studio.active()
                .filter(study -> !refreshing)
                .ifPresent(study -> study.solving()
                        .setForm(new SolveForm(
                                revisions.getText().equals(BY_RULES) ? "" : revisions.getText(),
                                method.getText(),
                                solver.getText(),
                                gap.getText(),
                                timeLimit.getText(),
                                threads.getText(),
                                vams.getSelection(),
                                more.getText())));
        showNotes();
    }

    private void showNotes() {
        Widgets.warn(notes, studio.active().map(FormNotes::of).orElse(List.of()));
        Widgets.reflow(form);
    }

    private void refresh() {
        refreshing = true;
        Stream.of(form.getChildren())
                .forEach(field -> field.setEnabled(studio.active().isPresent()));
        studio.active().ifPresent(study -> {
            SolveForm options = study.solving().form();
            int chosen = options.revisions().isEmpty() ? 0 : Integer.parseInt(options.revisions());
            int most =
                    Math.max(chosen, study.check().tree().map(Tree::stageCount).orElse(1) - 1);
            Widgets.offer(
                    revisions,
                    Stream.concat(
                                    Stream.of(BY_RULES),
                                    IntStream.rangeClosed(0, most).mapToObj(Integer::toString))
                            .toList(),
                    options.revisions().isEmpty() ? BY_RULES : options.revisions());
            Widgets.offer(method, List.of(method.getItems()), options.method());
            Widgets.offer(solver, List.of(solver.getItems()), options.solver());
            Map.of(gap, options.gap(), timeLimit, options.timeLimit(), threads, options.threads(), more, options.more())
                    .forEach((field, text) -> {
                        if (!field.getText().equals(text)) {
                            field.setText(text);
                        }
                    });
            vams.setSelection(options.vams());
        });
        refreshing = false;
        showNotes();
    }
}
