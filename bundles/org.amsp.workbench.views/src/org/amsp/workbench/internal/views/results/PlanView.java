package org.amsp.workbench.internal.views.results;

import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.results.Commitments;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.state.Work;
import org.amsp.workbench.internal.views.Desk;
import org.eclipse.swt.widgets.Composite;

/** The commitments, and what to commit to in each situation. */
public final class PlanView implements ViewFactory {
    @Override
    public void create(Composite parent, Workbench workbench) {
        Desk desk = Desk.of(workbench);
        Studio studio = desk.studio();
        new Pages(parent, desk)
                .add("At Node", panel -> atNode(panel, studio))
                .add("All Commitments", SheetPane.page(studio, Findings::commitments, Commitments::all))
                .add("Contingent Plan", panel -> new ContingentPage(panel, studio))
                .open();
    }

    private static Pages.Page atNode(Composite panel, Studio studio) {
        WorkBar bar = new WorkBar(panel);
        SheetPane pane = new SheetPane(panel, studio);
        pane.selectOnlyOnOpening();
        return (study, findings) -> {
            Work<Commitments> work = findings.commitments();
            bar.follow(work, studio);
            pane.show(
                    work,
                    commitments -> commitments.standingAt(study.selection().name()),
                    study);
        };
    }
}
