package org.amsp.workbench.internal.views.results;

import java.util.Optional;
import org.amsp.workbench.internal.results.Replanned;
import org.amsp.workbench.internal.results.Sheet;
import org.amsp.workbench.internal.state.Exports;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Trials;
import org.amsp.workbench.internal.state.Work;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Solves again from the selected node on, and shows what to commit to there. */
final class ReplanPage implements Pages.Page {
    private final Button start;
    private final Button reschedule;
    private final Button export;
    private final Button continues;
    private final WorkBar bar;
    private final Paragraph outdated;
    private final SheetPane pane;
    private Optional<Replanned> shown = Optional.empty();

    ReplanPage(Composite panel, Desk desk) {
        Composite controls = Widgets.panel(panel, 3, 4);
        controls.setLayoutData(Widgets.fillRow());
        start = new Button(controls, SWT.PUSH);
        reschedule = new Button(controls, SWT.CHECK);
        reschedule.setText("Reschedule");
        reschedule.setToolTipText("Chooses the remaining revisions anew, within the limit of the Solve view");
        GridDataFactory.swtDefaults().grab(true, false).applyTo(reschedule);
        export = Widgets.button(
                controls,
                "Export…",
                () -> desk.studio()
                        .active()
                        .ifPresent(study -> shown.ifPresent(new Exports(desk.studio(), study)::replan)));
        continues = new Button(controls, SWT.CHECK);
        continues.setSelection(true);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(continues);
        start.addListener(SWT.Selection, event -> {
            desk.enterCells();
            desk.attempt(
                    "Replan from Here",
                    () -> EvidenceView.trials(desk)
                            .filter(Trials::canReplan)
                            .ifPresent(trials -> trials.replan(reschedule.getSelection(), continues.getSelection())));
        });
        bar = new WorkBar(panel);
        outdated = Lines.lead(panel);
        pane = new SheetPane(panel, desk.studio());
        pane.spellOut("demands");
        pane.selectOnlyOnOpening();
        pane.grid()
                .onOpen(row -> shown.flatMap(Replanned::cause)
                        .filter(cause -> row < cause.leads().size())
                        .ifPresent(cause -> ConflictView.go(
                                desk, cause, cause.leads().get(row).place())));
    }

    @Override
    public void show(OpenStudy study, Findings findings) {
        Trials trials = findings.trials();
        Work<Replanned> work = trials.replan();
        shown = work.value();
        Lines.name(
                start, "Replan from " + StringUtils.abbreviate(study.selection().name(), 16));
        start.setEnabled(trials.canReplan());
        export.setEnabled(shown.isPresent());
        trials.replanAbove().ifPresent(above -> Lines.name(continues, "Start from the replan at " + above.node()));
        Lines.show(continues, trials.replanAbove().isPresent());
        bar.follow(work, work::progress);
        Lines.setLead(
                outdated,
                shown.filter(last ->
                                !last.recipe().inputHash().equals(study.check().hash()))
                        .map(last -> "⚠ The data has changed since this replan.")
                        .orElse(""));
        if (work.wasStarted()) {
            pane.show(work, Replanned::sheet, study);
        } else {
            pane.show(
                    Sheet.saying(
                            findings.outcome().hasCost()
                                    ? "Select the node that has been reached, and update the data if you like. What"
                                            + " was done and committed before stands, and the rest is solved again."
                                    : "This run has no policy to replan from."),
                    study);
        }
    }
}
