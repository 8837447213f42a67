package org.amsp.workbench.internal.dialogs;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.amsp.common.Product;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Engine;
import org.amsp.formulation.Elimination;
import org.amsp.formulation.Formulation;
import org.amsp.workbench.internal.grid.DecimalMark;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.Failures;
import org.amsp.workbench.internal.state.Memory;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;

/** The dialogs that have only a few fields. */
public record SmallDialogs(Shell window, Studio studio) {
    public void preferences() {
        Memory memory = studio.memory();
        new FormDialog(window, "Preferences", true, area -> {
                    Combo solver = Widgets.choice(
                            area, "&Solver", studio.engine().solvers().ids(), memory.solver());
                    Spinner threads = Widgets.spinner(area, "&Threads", 1, 999, memory.threads());
                    Widgets.note(area, "Each study's Solve view starts with these.", 320);
                    List<String> marks = List.of("as the system's", "point: 1,234.5", "comma: 1.234,5");
                    int chosen = DecimalMark.preferredIn(memory)
                            .map(each -> each.ordinal() + 1)
                            .orElse(0);
                    Combo mark = Widgets.choice(area, "&Decimal mark", marks, marks.get(chosen));
                    Widgets.note(area, "That of your spreadsheet. Tables show, copy and paste it.", 320);
                    return () -> {
                        int index = mark.getSelectionIndex();
                        memory.put(DecimalMark.PREFERENCE, index == 0 ? "" : DecimalMark.values()[index - 1].name());
                        memory.put("solver", solver.getText());
                        memory.put("threads", Integer.toString(threads.getSelection()));
                        studio.tell(Change.PREFERENCES);
                    };
                })
                .open();
    }

    public Optional<String> formulation() {
        List<String> chosen = new ArrayList<>();
        new FormDialog(window, "Export Program", true, area -> {
                    Combo formulation = Widgets.choice(
                            area, "&Formulation", Formulation.installed().ids(), Elimination.REDUCED.id());
                    Widgets.note(area, "Under the study's rules and those in the Solve view.", 360);
                    return () -> chosen.add(formulation.getText());
                })
                .open();
        return chosen.stream().findFirst();
    }

    /** Closing the menu, making the dialog and showing it take a turn each. */
    public void columnName(String title, String name, Consumer<String> chosen) {
        InputDialog dialog = new InputDialog(
                window,
                title,
                "The column's name, such as demand or unit_cost[A]:",
                name,
                typed -> typed.isBlank() ? "" : null);
        inNextTurn(() -> {
            dialog.create();
            inNextTurn(() -> {
                if (dialog.open() == Window.OK) {
                    chosen.accept(dialog.getValue().strip());
                }
            });
        });
    }

    /** Not as a task, which would count as running for as long as the dialog is open. */
    private void inNextTurn(Runnable work) {
        window.getDisplay().asyncExec(() -> {
            if (!window.isDisposed()) {
                work.run();
            }
        });
    }

    /** Asking a solver for its version loads it, so that is done in the background. */
    public void about() {
        Engine engine = studio.engine();
        studio.tasks()
                .then(
                        studio.analyse(
                                "The extensions cannot be listed",
                                () -> List.of(
                                        lines(
                                                engine.domains().ids(),
                                                id -> Studies.declarations(engine.domains(), id)
                                                        .title()),
                                        lines(
                                                engine.solvers().ids(),
                                                id -> engine.solvers().get(id).version()),
                                        String.join(", ", engine.methods().ids()))),
                        found -> found.ifPresent(this::showAbout));
    }

    private static String lines(List<String> ids, UnaryOperator<String> describe) {
        return ids.stream()
                .map(id -> {
                    try {
                        return id + ": " + describe.apply(id);
                    } catch (RuntimeException | LinkageError e) {
                        return id + ": not available. " + Failures.describe(e);
                    }
                })
                .collect(Collectors.joining("\n"));
    }

    private void showAbout(List<String> installed) {
        new FormDialog(window, "About " + Product.NAME, false, area -> {
                    GridDataFactory.fillDefaults()
                            .span(2, 1)
                            .applyTo(Widgets.heading(area, Product.NAME + " " + Product.VERSION, 4));
                    Widgets.note(
                            area,
                            "Proves when each decision should be revised. Under the Eclipse Public License 2.0.",
                            520);
                    Iterator<String> texts = installed.iterator();
                    for (String kind : List.of("Domains", "Solvers", "Methods")) {
                        GridDataFactory.fillDefaults().applyTo(Widgets.heading(area, kind, 0));
                        Widgets.wrapped(area, texts.next(), 440);
                    }
                    return () -> {};
                })
                .open();
    }
}
