package org.amsp.workbench.internal.views.results;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.amsp.common.Location;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.results.Cause;
import org.amsp.workbench.internal.results.Sheet;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Outcome;
import org.amsp.workbench.internal.state.Work;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Why a run is infeasible or unbounded. Opening a line goes to where it is stated, or else to its data. */
public final class ConflictView implements ViewFactory {
    @Override
    public void create(Composite parent, Workbench workbench) {
        Desk desk = Desk.of(workbench);
        new Pages(parent, desk)
                .add("Conflict", panel -> new CausePage(panel, desk))
                .open();
    }

    /** Brings the view to the front when a solve ends infeasible or unbounded. */
    public static void raiseAfterSolves(Desk desk, Control window) {
        Set<OpenStudy> solving = new HashSet<>();
        desk.follow(
                window,
                () -> {
                    desk.studio().active().ifPresent(study -> {
                        if (study.solving().isRunning()) {
                            solving.add(study);
                        } else if (solving.remove(study)
                                && study.runs()
                                        .shown()
                                        .filter(Outcome::hasCause)
                                        .isPresent()) {
                            desk.frame().show("conflict", false);
                        }
                    });
                    solving.retainAll(desk.studio().studies());
                },
                Change.RESULT);
    }

    private static final class CausePage implements Pages.Page {
        private final Desk desk;
        private final WorkBar bar;
        private final SheetPane pane;
        private final Composite side;
        private final Button toStatement;
        private final Button toCell;
        private Optional<Cause> cause = Optional.empty();

        CausePage(Composite panel, Desk desk) {
            this.desk = desk;
            bar = new WorkBar(panel);
            pane = new SheetPane(panel, desk.studio());
            pane.spellOut("demands");
            side = Widgets.panel(panel, 2, 2);
            side.setLayoutData(Widgets.fillRow());
            toStatement = Widgets.button(side, "Show Statement", () -> go(Cause.Lead::stated));
            toCell = Widgets.button(side, "Show Data", () -> go(Cause.Lead::cell));
            pane.grid().onOpen(row -> go(Cause.Lead::place));
            pane.grid().state().listen(moved -> enable());
        }

        @Override
        public void show(OpenStudy study, Findings findings) {
            Outcome outcome = findings.outcome();
            if (outcome.hasCause()) {
                Work<Cause> work = findings.cause();
                bar.follow(work, desk.studio());
                cause = work.value();
                pane.show(work, Cause::sheet, study);
            } else {
                bar.hide();
                cause = Optional.empty();
                pane.show(Sheet.saying("This run is neither infeasible nor unbounded."), study);
            }
            Lines.show(side, !leads().isEmpty());
            enable();
        }

        private List<Cause.Lead> leads() {
            return cause.map(Cause::leads).orElse(List.of());
        }

        private Optional<Location> place(Function<Cause.Lead, Location> which) {
            return pane.currentRow().stream()
                    .filter(row -> row < leads().size())
                    .mapToObj(row -> which.apply(leads().get(row)))
                    .filter(place -> !place.equals(Location.NOWHERE))
                    .findFirst();
        }

        private void enable() {
            toStatement.setEnabled(place(Cause.Lead::stated).isPresent());
            toCell.setEnabled(place(Cause.Lead::cell).isPresent());
        }

        private void go(Function<Cause.Lead, Location> which) {
            place(which).ifPresent(place -> ConflictView.go(desk, cause.orElseThrow(), place));
        }
    }

    /** A rule that is in no table is an option of the solve. */
    static void go(Desk desk, Cause cause, Location place) {
        if (place.source().startsWith("--")) {
            desk.frame().show("solve", true);
        } else {
            desk.studio().active().ifPresent(study -> desk.reveal(cause.placeIn(study.model(), place)));
        }
    }
}
