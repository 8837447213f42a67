package org.amsp.workbench.internal.views;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.model.tree.Tree;
import org.amsp.view.DecisionGroups;
import org.amsp.workbench.internal.drawing.TreePicture;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.SeriesChoice;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The drawing of a study's tree, under the choices of what it shows. */
final class TreeTab {
    private static final String NONE = "none";

    private final OpenStudy study;
    private final Composite control;
    private final Combo decision;
    private final Combo colour;
    private final TreePicture picture;
    private Optional<String> chosenDecision = Optional.empty();
    private String chosenColour = NONE;

    TreeTab(Composite parent, Desk desk, OpenStudy study) {
        this.study = study;
        control = Widgets.panel(parent, 1, 0);
        Composite bar = Widgets.panel(control, 5, 4);
        bar.setLayoutData(Widgets.fillRow());
        decision = Widgets.choice(bar, " Decision", List.of(), "");
        decision.setToolTipText("Shows where this decision is revised, and which nodes share its value");
        colour = Widgets.choice(bar, "Colour", List.of(), "");
        desk.toolBar(bar, Action.ZOOM_IN, Action.ZOOM_OUT, Action.ZOOM_FIT);
        picture = new TreePicture(control, study.selection()::select);
        picture.canvas().setLayoutData(Widgets.fill());
        desk.menu(
                picture.canvas(),
                Action.REPLAN,
                Action.ADD_BRANCH,
                Action.REMOVE_BRANCH,
                Action.FOLD,
                Action.FOLD_STAGE,
                Action.UNFOLD_ALL,
                Action.EXPORT_TREE);
        decision.addListener(SWT.Selection, event -> {
            chosenDecision = Optional.of(decision.getText());
            refresh();
        });
        colour.addListener(SWT.Selection, event -> {
            chosenColour = colour.getText();
            refresh();
        });
        desk.follow(control, this::refresh, Change.CHECK, Change.RESULT);
        desk.follow(control, () -> picture.select(study.selection().node()), Change.NODE);
    }

    Composite control() {
        return control;
    }

    TreePicture picture() {
        return picture;
    }

    private void refresh() {
        Map<String, List<Integer>> schedule = study.runs()
                .whatIf()
                .map(tried -> tried.draft().schedule())
                .or(() -> study.runs()
                        .shown()
                        .filter(run -> !study.runs().isStale(run.run()))
                        .map(run -> run.answer().schedule()))
                .orElse(Map.of());
        if (chosenDecision
                        .filter(name -> name.equals(NONE) || schedule.containsKey(name))
                        .isEmpty()
                && !schedule.isEmpty()) {
            chosenDecision = schedule.keySet().stream()
                    .max(Comparator.comparingInt(name -> schedule.get(name).size()));
        }
        Widgets.offer(decision, withNone(schedule.keySet()), chosenDecision.orElse(NONE));
        decision.setEnabled(!schedule.isEmpty());
        Widgets.offer(colour, withNone(SeriesChoice.names(study)), chosenColour);
        Optional<Tree> tree = study.check().tree();
        picture.show(
                tree,
                study.isChecked() ? "The nodes form no tree. The Problems view says why." : "Reading the tree …",
                SeriesChoice.series(study, colour.getText()),
                tree.flatMap(nodes -> Optional.ofNullable(schedule.get(decision.getText()))
                        .map(stages -> DecisionGroups.of(nodes, stages))),
                study.wording());
        picture.select(study.selection().node());
    }

    private static List<String> withNone(Collection<String> names) {
        return Stream.concat(Stream.of(NONE), names.stream()).toList();
    }
}
