package org.amsp.workbench.internal.wizard;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.amsp.common.Limits;
import org.amsp.common.Spelling;
import org.amsp.model.Study;
import org.amsp.workbench.internal.draft.Draft;
import org.amsp.workbench.internal.draft.PlacedVariables;
import org.amsp.workbench.internal.draft.Sources;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;

/** The stage that each variable gets, and which are committed. */
final class CommitPage extends StepPage {
    private final Set<String> ticked = new HashSet<>();
    private final Map<String, Integer> moves = new HashMap<>();
    private Runnable place = () -> {};
    private Supplier<Study> finish = () -> {
        throw new IllegalStateException("The page has no controls yet.");
    };
    private Optional<Draft> draft = Optional.empty();

    CommitPage(Studio studio) {
        super(studio, "What is committed", "");
    }

    @Override
    void fill(Composite page) {
        Fields fields = new Fields(page);
        place = fields::enter;
        finish = fields::study;
    }

    void enter(Draft next) {
        if (draft.filter(before -> before.sources() == next.sources()).isEmpty()) {
            ticked.clear();
            moves.clear();
        }
        draft = Optional.of(next);
        setDescription(
                isFixed()
                        ? "This domain decides by itself which variables are committed."
                        : "Tick the variables that are chosen ahead, and change only at a revision.");
        place.run();
    }

    private boolean isFixed() {
        return draft.orElseThrow().sources().kind() == Sources.Kind.DOMAIN;
    }

    /** While the page is complete. */
    Study study() {
        return finish.get();
    }

    private Draft moved() {
        Draft moved = draft.orElseThrow();
        for (Map.Entry<String, Integer> move : moves.entrySet()) {
            moved = moved.moving(move.getKey(), move.getValue());
        }
        return moved;
    }

    /** The page's controls. */
    private final class Fields {
        private final TickTable<PlacedVariables.Entry> table;
        private final Combo stage;
        private final List<Control> stageField;
        private final Spinner limit;
        private final Paragraph summary;
        private PlacedVariables placed = new PlacedVariables(List.of(), Optional.empty(), List.of());

        Fields(Composite page) {
            table = new TickTable<>(
                    page,
                    List.of("Variable", "Stages", "Periods"),
                    entry -> List.of(entry.name(), entry.stages(), isMovable(entry) ? "none" : entry.periods()),
                    entry -> entry.isCommitted() || ticked.contains(entry.name()),
                    (entry, on) -> tick(List.of(entry), on));
            table.offerAllAndNone(this::tick);
            Composite foot = new Composite(page, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(4).applyTo(foot);
            foot.setLayoutData(Widgets.fillRow());
            stage = Widgets.choice(foot, "&Stage, with no period", List.of(), "");
            stageField = List.of(foot.getChildren());
            limit = Widgets.spinner(foot, "&Revisions of each decision", 0, Limits.STAGES, 1);
            summary = Widgets.note(page, "", 100);
            table.onSelect(this::showSelected);
            stage.addListener(
                    SWT.Selection,
                    event -> table.selected().ifPresent(entry -> {
                        moves.put(entry.name(), stage.getSelectionIndex() + 1);
                        place();
                    }));
        }

        private boolean isMovable(PlacedVariables.Entry entry) {
            return draft.orElseThrow().movable().contains(entry.name());
        }

        private void tick(List<PlacedVariables.Entry> entries, boolean on) {
            entries.stream()
                    .filter(entry -> !isFixed())
                    .map(PlacedVariables.Entry::name)
                    .forEach(on ? ticked::add : ticked::remove);
            table.refresh();
        }

        void enter() {
            table.show(List.of());
            stageField.forEach(
                    control -> control.setVisible(!draft.orElseThrow().movable().isEmpty()));
            summary.setText("");
            place();
            table.bar().getDisplay().asyncExec(() -> {
                if (!stage.isDisposed()) {
                    table.focus();
                }
            });
        }

        private void place() {
            Draft now = moved();
            work(() -> now.place(studio.engine()), done -> {
                placed = done;
                table.show(done.entries());
                done.tree().ifPresent(tree -> limit.setMaximum(Math.max(1, tree.stageCount() - 1)));
                summary.setText(done.tree()
                        .map(tree -> "The tree has " + Spelling.count(tree.nodeCount(), "node") + " in "
                                + Spelling.count(tree.stageCount(), "stage")
                                + (now.sources().kind() == Sources.Kind.WHOLE
                                        ? ". The files say what is uncertain."
                                        : "."))
                        .orElse("The study has errors. Go back, or finish and correct them in its editor."));
                conclude(true, done.problems());
            });
        }

        private void showSelected() {
            Optional<String> name = table.selected().filter(this::isMovable).map(PlacedVariables.Entry::name);
            int count = name.isPresent() ? draft.orElseThrow().stageCount() : 0;
            Widgets.offer(
                    stage,
                    IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList(),
                    name.map(variable -> Integer.toString(Math.min(count, moves.getOrDefault(variable, 1))))
                            .orElse(""));
            stage.setEnabled(name.isPresent());
        }

        Study study() {
            return moved().finish(placed, ticked, limit.getSelection());
        }
    }
}
