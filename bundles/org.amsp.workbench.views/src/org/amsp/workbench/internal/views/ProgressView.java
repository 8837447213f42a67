package org.amsp.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.drawing.Chart;
import org.amsp.workbench.internal.drawing.Plots;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.state.Trace;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** The live chart and the log of the running solve, or of the last. */
public final class ProgressView {
    /** For plugin.xml. */
    public static final class Factory implements ViewFactory {
        @Override
        public void create(Composite parent, Workbench workbench) {
            new ProgressView(parent, Desk.of(workbench));
        }
    }

    private final Studio studio;
    private final Chart chart;
    private final StyledText log;
    private Optional<Trace> shown = Optional.empty();
    private int linesShown;

    ProgressView(Composite parent, Desk desk) {
        studio = desk.studio();
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        chart = new Chart(halves, "progress");
        log = new StyledText(halves, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        log.setMargins(8, 4, 4, 4);
        log.setWrapIndent(24);
        log.setAlwaysShowScrollBars(false);
        halves.setWeights(46, 54);
        desk.register(chart, Action.EXPORT_PROGRESS);
        desk.follow(halves, this::refresh, Change.PROGRESS);
    }

    private void refresh() {
        Optional<Trace> trace = studio.active().flatMap(study -> study.solving().trace());
        if (!trace.equals(shown)) {
            shown = trace;
            linesShown = 0;
            log.setText("");
        }
        List<String> lines = trace.map(Trace::log).orElse(List.of());
        if (lines.size() > linesShown) {
            log.append((linesShown == 0 ? "" : "\n") + String.join("\n", lines.subList(linesShown, lines.size())));
            linesShown = lines.size();
            log.setSelection(log.getCharCount());
        }
        chart.show(trace.map(course -> Plots.progress(course.samples(), course.sense(), course.wording()))
                .orElse(Chart.notice("The best cost or profit and its bound appear here during a solve.")));
    }
}
