package org.amsp.workbench.internal.views.results;

import java.util.List;
import java.util.Optional;
import org.amsp.workbench.internal.results.ContingentPlan;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.state.Work;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** One revision's situations. A selection in the tree leads to the revision and the situation that it falls under. */
final class ContingentPage implements Pages.Page {
    private final Studio studio;
    private final WorkBar bar;
    private final Composite chooser;
    private final Combo revision;
    private final SheetPane pane;
    private Optional<ContingentPlan> plan = Optional.empty();
    private String node = "";

    ContingentPage(Composite panel, Studio studio) {
        this.studio = studio;
        bar = new WorkBar(panel);
        chooser = Widgets.panel(panel, 2, 4);
        chooser.setLayoutData(Widgets.fillRow());
        revision = Widgets.choice(chooser, " Revision", List.of(), "");
        pane = new SheetPane(panel, studio);
        pane.spellOut(ContingentPlan.IF);
        revision.addListener(SWT.Selection, event -> studio.tell(Change.FINDINGS));
    }

    @Override
    public void show(OpenStudy study, Findings findings) {
        Work<ContingentPlan> work = findings.contingentPlan();
        bar.follow(work, studio);
        boolean isNew = !plan.equals(work.value());
        plan = work.value();
        plan.filter(found -> !found.titles().isEmpty()).ifPresent(found -> {
            if (isNew) {
                Widgets.offer(
                        revision,
                        found.titles(),
                        revision.getText().isEmpty() ? found.titles().get(0) : revision.getText());
            }
            if (isNew || !node.equals(study.selection().name())) {
                revision.select(found.revisionFor(study.selection().name(), revision.getSelectionIndex()));
            }
        });
        node = study.selection().name();
        Lines.show(chooser, plan.filter(found -> !found.titles().isEmpty()).isPresent());
        pane.show(work, found -> found.sheet(revision.getSelectionIndex()), study);
    }
}
