package org.amsp.workbench.internal.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.engine.Figures;
import org.amsp.engine.Policy;
import org.amsp.engine.Vams;
import org.amsp.model.tree.Tree;
import org.amsp.view.Palette;
import org.amsp.view.ScheduleGrid;
import org.amsp.workbench.internal.drawing.Chart;
import org.amsp.workbench.internal.drawing.Pen;
import org.amsp.workbench.internal.drawing.Plots;
import org.amsp.workbench.internal.drawing.SchedulePicture;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Outcome;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.state.WhatIf;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The chosen run: its cost, its schedule with the what-if on it, and what to do now. */
final class ScheduleView {
    private static final int MOST_VALUES = 8;
    private static final String HOW = "What if? Click a cell to add or remove a revision (◆), or drag one.";

    private final Studio studio;
    private final ScrolledComposite scroller;
    private final Composite page;
    private final Label title;
    private final Label proof;
    private final Label warnings;
    private final Chart value;
    private final SchedulePicture grid;
    private final Label verdict;
    private final Composite buttons;
    private final Label nowTitle;
    private final Label now;

    ScheduleView(Composite parent, Desk desk) {
        studio = desk.studio();
        scroller = Widgets.scrolled(parent, 1);
        page = (Composite) scroller.getContent();
        GridLayoutFactory.fillDefaults().margins(12, 8).spacing(0, 4).applyTo(page);
        title = Widgets.heading(page, "", 3);
        proof = Widgets.note(page, "", 100);
        warnings = Widgets.warnings(page);
        value = new Chart(page, "value");
        GridDataFactory.createFrom(Widgets.fillRow())
                .hint(100, 2 * proof.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 25)
                .indent(0, 2)
                .applyTo(value.canvas());
        grid = new SchedulePicture(page);
        grid.canvas().setLayoutData(Widgets.fillRow());

        verdict = Widgets.wrapped(page, "", 100);
        buttons = new Composite(page, SWT.NONE);
        buttons.setLayoutData(Widgets.fillRow());
        RowLayoutFactory.fillDefaults().spacing(4).applyTo(buttons);
        desk.button(buttons, "Optimise the Rest", Action.OPTIMISE_REST)
                .setToolTipText("Keeps the pinned decisions, and finds the best revisions for the others");
        desk.button(buttons, "Keep as Run", Action.KEEP_WHAT_IF);
        desk.button(buttons, "Reset", Action.RESET_WHAT_IF);
        nowTitle = Widgets.heading(page, "What to do now", 0);
        now = Widgets.wrapped(page, "", 100);
        Color tint = warnings.getBackground();
        Widgets.paper(page);
        warnings.setBackground(tint);
        desk.register(grid, Action.EXPORT_SCHEDULE, Action.COPY_COMMAND);
        desk.register(value, Action.EXPORT_VALUE);
        // Tabbing into the view should land on the grid.
        page.setTabList(new Control[] {grid.canvas(), buttons});
        page.setData(grid.canvas());
        desk.follow(page, this::refresh, Change.RESULT);
    }

    private void refresh() {
        Optional<Outcome> run = studio.active().flatMap(OpenStudy::shown);
        Optional<WhatIf> whatIf = studio.active()
                .flatMap(OpenStudy::whatIf)
                .filter(tried -> !tried.draft().decisions().isEmpty());
        Optional<Policy> policy = studio.active().flatMap(OpenStudy::policy);
        Optional<Vams> vams = run.flatMap(each -> each.answer().vams());
        title.setText(run.map(each -> each.hasCost() ? "Expected " + each.figure() : "No policy")
                .orElse("No run yet"));
        proof.setText(run.map(this::proof)
                .orElse(
                        studio.active().isPresent()
                                ? "Choose the number of revisions, and press Solve (F5)."
                                : "Open a study to solve it."));
        Widgets.warn(
                warnings,
                Stream.concat(
                                run.stream().flatMap(each -> each.warnings().stream()),
                                whatIf.flatMap(WhatIf::outcome).stream().flatMap(tried -> tried.remarks().stream()))
                        .distinct()
                        .toList());
        vams.ifPresent(range -> value.show(Plots.between(
                range,
                whatIf.flatMap(WhatIf::outcome)
                        .filter(Outcome::hasCost)
                        .map(tried -> tried.answer().objective()),
                run.orElseThrow().answer().sense())));
        ScheduleGrid schedule =
                whatIf.map(WhatIf::draft).or(() -> run.map(this::gridOf)).orElse(new ScheduleGrid(Map.of(), 1));
        Point least = grid.show(schedule, whatIf);
        ((GridData) grid.canvas().getLayoutData()).heightHint = least.y;
        scroller.setMinWidth(least.x + 24);
        String said = whatIf.map(WhatIf::verdict).orElse("");
        verdict.setText(Widgets.literal(said.isEmpty() ? HOW : said));
        verdict.setForeground(Pen.color(said.isEmpty() ? Palette.MUTED : Palette.INK));
        now.setText(Widgets.literal(policy.map(ScheduleView::now).orElse("")));
        Widgets.showIf(value.canvas(), vams.isPresent());
        Widgets.showIf(grid.canvas(), !schedule.decisions().isEmpty());
        Widgets.showIf(verdict, whatIf.isPresent());
        Widgets.showIf(buttons, whatIf.filter(tried -> !tried.isUntouched()).isPresent());
        Widgets.showIf(nowTitle, policy.isPresent());
        Widgets.showIf(now, policy.isPresent());
        Widgets.reflow(page);
    }

    private String proof(Outcome run) {
        OpenStudy study = studio.active().orElseThrow();
        String name = "Run " + study.numberOf(run.run());
        return study.isStale(run.run())
                ? "⚠ " + name + " is stale: the data has changed since. Solve again."
                : name + ". " + run.verdict();
    }

    /** A stale run may have had more stages than the tree has now. */
    private ScheduleGrid gridOf(Outcome run) {
        Map<String, List<Integer>> schedule = run.answer().schedule();
        int stages = studio.active()
                .flatMap(study -> study.check().tree())
                .map(Tree::stageCount)
                .orElse(1);
        return new ScheduleGrid(
                schedule, schedule.values().stream().flatMap(List::stream).reduce(stages, Math::max));
    }

    private static String now(Policy policy) {
        Map<String, Double> all = policy.now();
        List<String> set = all.entrySet().stream()
                .filter(entry -> entry.getValue() != 0)
                .map(entry -> entry.getKey() + "\u00a0=\u00a0" + Figures.amount(entry.getValue()))
                .toList();
        String listed = set.stream().limit(MOST_VALUES).collect(Collectors.joining(",  "));
        if (set.size() > MOST_VALUES) {
            return listed + ", and " + (set.size() - MOST_VALUES) + " more, which the Node view lists for the root.";
        }
        return set.isEmpty()
                ? "Nothing: every decision is 0 in stage 1."
                : listed + (set.size() < all.size() ? ",  and 0 for the rest" : "");
    }
}
