package org.amsp.workbench.internal.views.results;

import java.util.function.Function;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.results.CostSheets;
import org.amsp.workbench.internal.results.Sheet;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.state.Work;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;

/** Where the money goes, beside never and always revising. */
public final class CostsView implements ViewFactory {
    @Override
    public void create(Composite parent, Workbench workbench) {
        Desk desk = Desk.of(workbench);
        new Pages(parent, desk)
                .add("By Variable", panel -> page(panel, desk.studio(), CostSheets::byVariable))
                .add("By Stage", panel -> page(panel, desk.studio(), CostSheets::byStage))
                .open();
    }

    private static Pages.Page page(Composite panel, Studio studio, Function<CostSheets, Sheet> sheetOf) {
        WorkBar bar = new WorkBar(panel);
        SheetPane pane = new SheetPane(panel, studio);
        Composite offer = Widgets.panel(panel, 2, 4);
        offer.setLayoutData(Widgets.fillRow());
        Widgets.muted(Widgets.wrapped(offer, "The run keeps only the totals of never and always revising.", 100));
        Widgets.button(
                offer,
                "Solve for Them",
                () -> studio.active()
                        .flatMap(study -> study.findings().current())
                        .ifPresent(Findings::solveEnds));
        return (study, findings) -> {
            Work<CostSheets> ends = findings.costsWithEnds();
            Work<CostSheets> shown = ends.value().isPresent() ? ends : findings.costs();
            Work<CostSheets> watched = ends.isRunning() ? ends : shown;
            bar.follow(watched, watched::progress);
            pane.show(shown, sheetOf, study);
            Lines.show(
                    offer,
                    !ends.isRunning()
                            && shown.value().filter(CostSheets::lacksEnds).isPresent());
        };
    }
}
