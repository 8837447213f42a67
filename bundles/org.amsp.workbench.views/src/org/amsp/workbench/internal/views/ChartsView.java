package org.amsp.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.amsp.domain.Sense;
import org.amsp.engine.Policy;
import org.amsp.engine.Sweep;
import org.amsp.engine.Wording;
import org.amsp.view.CostSpread;
import org.amsp.view.FanChart;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.drawing.Chart;
import org.amsp.workbench.internal.drawing.Plots;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.Check;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.RunTables;
import org.amsp.workbench.internal.state.SeriesChoice;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.state.StudyRuns;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** One chart of the current result: a fan, the spread of cost, or the sweep. */
public final class ChartsView {
    /** For plugin.xml. */
    public static final class Factory implements ViewFactory {
        @Override
        public void create(Composite parent, Workbench workbench) {
            new ChartsView(parent, Desk.of(workbench));
        }
    }

    private static final String FAN = "Fan chart";
    private static final String SPREAD = "Spread of ";
    private static final String SWEEP = "Sweep";
    private static final String NO_FAN = "Shows how a variable or a column spreads over the scenarios.";
    private static final int MOST_NODES_AT_ONCE = 4000;

    private final Studio studio;
    private final AddedCharts added;
    private final Combo kind;
    private final Combo variable;
    private final Chart chart;
    private String chosenVariable = "";
    private boolean hadSweep;
    private int refreshes;

    ChartsView(Composite parent, Desk desk) {
        studio = desk.studio();
        added = new AddedCharts(desk, List.of(FAN, SPREAD + "cost", SPREAD + "profit", SWEEP));
        Composite control = Widgets.panel(parent, 1, 0);
        Composite bar = Widgets.panel(control, 3, 4);
        bar.setLayoutData(Widgets.fillRow());
        kind = Widgets.choice(bar, kinds(Sense.MINIMISE), FAN);
        GridDataFactory.swtDefaults().applyTo(kind);
        variable = Widgets.choice(bar, List.of(), "");
        desk.toolBar(bar, Action.EXPORT_CHART);
        chart = new Chart(control, "chart");
        chart.canvas().setLayoutData(Widgets.fill());
        desk.register(chart, Action.EXPORT_CHART);
        kind.addListener(SWT.Selection, event -> refresh());
        variable.addListener(SWT.Selection, event -> {
            chosenVariable = variable.getText();
            refresh();
        });
        desk.follow(control, this::refresh, Change.RESULT);
        desk.follow(control, () -> added.plot(kind.getText()).ifPresent(chart::show), Change.NODE);
    }

    private List<String> kinds(Sense sense) {
        return Stream.concat(Stream.of(FAN, SPREAD + sense.noun(), SWEEP), added.names())
                .toList();
    }

    private void refresh() {
        refreshes++;
        Optional<OpenStudy> study = studio.active();
        Sense sense = study.map(OpenStudy::runs)
                .flatMap(StudyRuns::shown)
                .map(run -> run.answer().sense())
                .orElse(Sense.MINIMISE);
        Wording wording = study.map(OpenStudy::wording).orElse(Wording.PLAIN);
        if (!kinds(sense).equals(List.of(kind.getItems()))) {
            Widgets.offer(kind, kinds(sense), kinds(sense).get(kind.getSelectionIndex()));
            kind.requestLayout();
        }
        Optional<Sweep> sweep = study.flatMap(open -> open.runs()
                .shown()
                .flatMap(run -> open.check()
                        .tree()
                        .filter(tree -> !open.runs().isStale(run.run()))
                        .flatMap(tree ->
                                RunTables.sweepAround(run.run(), open.runs().all(), tree.stageCount()))));
        if (sweep.isPresent() && !hadSweep) {
            kind.setText(SWEEP);
        }
        hadSweep = sweep.isPresent();
        List<String> names = study.map(SeriesChoice::names).orElse(List.of());
        Widgets.offer(
                variable,
                names,
                chosenVariable.isEmpty() ? study.map(SeriesChoice::mostTelling).orElse("") : chosenVariable);
        variable.setVisible(kind.getText().equals(FAN) && !names.isEmpty());
        chart.show(added.plot(kind.getText()).orElseGet(() -> switch (kind.getText()) {
            case SWEEP ->
                sweep.map(found -> Plots.sweep(found, sense, wording))
                        .orElse(Chart.notice("Press Sweep (F6) to see what each further revision is worth."));
            case SPREAD + "cost", SPREAD + "profit" ->
                study.map(OpenStudy::runs)
                        .flatMap(StudyRuns::current)
                        .flatMap(run -> CostSpread.inModelSign(run.answer()))
                        .map(totals -> Plots.spread(totals, sense, wording))
                        .orElse(Chart.notice("Solve the study to see the total of each scenario."));
            default -> study.map(this::fan).orElse(Chart.notice(NO_FAN));
        }));
    }

    /** That of a large tree is worked out on another thread, and shown when it is ready. */
    private Chart.Plot fan(OpenStudy study) {
        Check check = study.check();
        Optional<Policy> policy = study.runs().policy();
        String name = variable.getText();
        Wording wording = study.wording();
        Supplier<Chart.Plot> plot = () -> SeriesChoice.series(check, policy, name)
                .map(series -> Plots.fan(FanChart.of(series), wording))
                .orElse(Chart.notice(NO_FAN));
        if (check.tree().filter(tree -> tree.nodeCount() > MOST_NODES_AT_ONCE).isEmpty()) {
            return plot.get();
        }
        int request = refreshes;
        studio.tasks().then(studio.tasks().onTables("The chart cannot be drawn", plot::get), made -> {
            if (request == refreshes && !chart.canvas().isDisposed()) {
                made.ifPresent(chart::show);
            }
        });
        return Chart.notice("Reading the tree …");
    }
}
