package org.amsp.workbench.internal.views.results;

import java.util.Optional;
import org.amsp.workbench.internal.results.Simulated;
import org.amsp.workbench.internal.state.Exports;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Trials;
import org.amsp.workbench.internal.state.Work;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Plays the run's plan on a file of paths. */
final class SimulationPage implements Pages.Page {
    private final Desk desk;
    private final Text value;
    private final Button choose;
    private final Button export;
    private final WorkBar bar;
    private final ExhibitPane pane;
    private Optional<Simulated> shown = Optional.empty();

    SimulationPage(Composite panel, Desk desk) {
        this.desk = desk;
        Composite controls = Widgets.panel(panel, 4, 4);
        controls.setLayoutData(Widgets.fillRow());
        choose = Widgets.button(controls, "Simulate Paths…", this::start);
        value = Widgets.field(controls, "Value", "");
        value.setMessage("none");
        value.setToolTipText("Where the file has a column for each stage: the column of the nodes that its cells are");
        export = Widgets.button(
                controls,
                "Export…",
                () -> desk.studio()
                        .active()
                        .ifPresent(study -> shown.ifPresent(new Exports(desk.studio(), study)::simulation)));
        bar = new WorkBar(panel);
        pane = new ExhibitPane(panel, desk, "simulation");
    }

    private void start() {
        Optional<String> column = Optional.of(value.getText().strip()).filter(name -> !name.isEmpty());
        desk.studio()
                .prompts()
                .fileToOpen("Choose a File of Paths")
                .ifPresent(file -> EvidenceView.trials(desk).ifPresent(trials -> trials.simulate(file, column)));
    }

    @Override
    public void show(OpenStudy study, Findings findings) {
        Trials trials = findings.trials();
        Work<Simulated> work = trials.simulation();
        shown = work.value();
        boolean hasPlan = findings.outcome().hasCost();
        choose.setEnabled(hasPlan && !work.isRunning());
        export.setEnabled(shown.isPresent());
        bar.follow(work, trials::simulationProgress);
        pane.show(
                work,
                Simulated::exhibit,
                hasPlan
                        ? "Plays this schedule on paths that the tree has not seen, beside never and always revising."
                                + " Choose a CSV file with the columns path and stage, and one for each value."
                                + " If it has a column for each stage instead, say under Value what its cells are."
                        : "This run has no plan to play.");
    }
}
