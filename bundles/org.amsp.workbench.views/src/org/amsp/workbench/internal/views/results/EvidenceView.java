package org.amsp.workbench.internal.views.results;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.results.Exhibit;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Trials;
import org.amsp.workbench.internal.state.Work;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;

/** Whether a plan holds up: its risk, the value of information, replanning and simulation. */
public final class EvidenceView implements ViewFactory {
    private static final int REPLAN_PAGE = 2;

    @Override
    public void create(Composite parent, Workbench workbench) {
        Desk desk = Desk.of(workbench);
        Pages pages = new Pages(parent, desk)
                .add("Risk", panel -> risk(panel, desk))
                .add("Information", panel -> information(panel, desk))
                .add("Replan", panel -> new ReplanPage(panel, desk))
                .add("Simulation", panel -> new SimulationPage(panel, desk));
        pages.open();
        Map<Trials, Integer> seen = new WeakHashMap<>();
        // A replan can be started from the tree, too.
        desk.follow(
                pages.control(),
                () -> trials(desk)
                        .filter(trials -> trials.replanCount() > seen.getOrDefault(trials, 0))
                        .ifPresent(trials -> {
                            seen.put(trials, trials.replanCount());
                            pages.bringToFront(REPLAN_PAGE);
                        }),
                Change.FINDINGS);
    }

    /** Those on the run that is shown. */
    static Optional<Trials> trials(Desk desk) {
        return desk.studio().active().flatMap(OpenStudy::trials);
    }

    private static Pages.Page risk(Composite panel, Desk desk) {
        WorkBar bar = new WorkBar(panel);
        ExhibitPane pane = new ExhibitPane(panel, desk, "risk");
        return (study, findings) -> {
            Work<Exhibit> work = findings.trials().risk();
            bar.follow(work, desk.studio());
            pane.show(work, exhibit -> exhibit, "");
        };
    }

    private static Pages.Page information(Composite panel, Desk desk) {
        Composite offer = Widgets.panel(panel, 1, 4);
        offer.setLayoutData(Widgets.fillRow());
        Widgets.button(offer, "Value Information", () -> trials(desk).ifPresent(Trials::valueInformation));
        WorkBar bar = new WorkBar(panel);
        ExhibitPane pane = new ExhibitPane(panel, desk, "information");
        return (study, findings) -> {
            Work<Exhibit> work = findings.trials().information();
            Lines.show(offer, !work.wasStarted() || work.wasCutShort());
            bar.follow(work, work::progress);
            pane.show(
                    work,
                    exhibit -> exhibit,
                    "Places this schedule among planning on the mean forecast, never revising, always revising and"
                            + " perfect foresight. It solves each scenario on its own.");
        };
    }
}
