package org.amsp.workbench.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.analysis.Plan;
import org.amsp.engine.Figures;
import org.amsp.engine.Policy;
import org.amsp.engine.Vams;
import org.amsp.engine.Wording;
import org.amsp.model.tree.Tree;
import org.amsp.view.Palette;
import org.amsp.view.ScheduleGrid;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.drawing.Chart;
import org.amsp.workbench.internal.drawing.Pen;
import org.amsp.workbench.internal.drawing.Plots;
import org.amsp.workbench.internal.drawing.SchedulePicture;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Outcome;
import org.amsp.workbench.internal.state.RunTables;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.state.StudyRuns;
import org.amsp.workbench.internal.state.WhatIf;
import org.amsp.workbench.internal.widgets.Paragraph;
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

/** The chosen run: its cost, its schedule with the what-if on it, and what to do now. */
public final class ScheduleView {
    /** For plugin.xml. */
    public static final class Factory implements ViewFactory {
        @Override
        public void create(Composite parent, Workbench workbench) {
            new ScheduleView(parent, Desk.of(workbench));
        }
    }

    private static final int MOST_VALUES = 8;
    private static final int MARGIN = 12;
    private static final String HOW = "What if? Click to add or remove a revision (◆), or drag one.";

    private final Studio studio;
    private final ScrolledComposite scroller;
    private final Composite page;
    private final Paragraph title;
    private final Paragraph proof;
    private final Paragraph warnings;
    private final Chart value;
    private final SchedulePicture grid;
    private final Paragraph verdict;
    private final Composite buttons;
    private final Paragraph nowTitle;
    private final Paragraph now;

    ScheduleView(Composite parent, Desk desk) {
        studio = desk.studio();
        scroller = Widgets.scrolled(parent, 1);
        page = (Composite) scroller.getContent();
        GridLayoutFactory.fillDefaults().margins(MARGIN, 8).spacing(0, 4).applyTo(page);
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
        scroller.addListener(SWT.Resize, event -> fit());
        desk.follow(page, this::refresh, Change.RESULT);
    }

    private void refresh() {
        Optional<Outcome> run = studio.active().map(OpenStudy::runs).flatMap(StudyRuns::shown);
        Optional<WhatIf> whatIf = studio.active()
                .map(OpenStudy::runs)
                .flatMap(StudyRuns::whatIf)
                .filter(tried -> !tried.draft().decisions().isEmpty());
        Optional<Plan> plan =
                studio.active().flatMap(study -> study.runs().policy().flatMap(policy -> planOf(study, policy)));
        Wording wording = run.map(each -> each.answer().wording()).orElse(Wording.PLAIN);
        Optional<Vams> vams = run.flatMap(each -> each.answer().vams());
        title.setText(
                run.map(each -> each.hasCost() ? each.headline() : "No policy").orElse("No run yet"));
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
                run.orElseThrow().answer().sense(),
                wording)));
        ScheduleGrid schedule =
                whatIf.map(WhatIf::draft).or(() -> run.map(this::gridOf)).orElse(new ScheduleGrid(Map.of(), 1));
        grid.show(schedule, whatIf, wording);
        String said = whatIf.map(WhatIf::verdict).orElse("");
        verdict.setText(said.isEmpty() ? HOW : said);
        verdict.setForeground(Pen.color(said.isEmpty() ? Palette.MUTED : Palette.INK));
        now.setText(plan.map(found -> now(found, wording)).orElse(""));
        Widgets.showIf(value.canvas(), vams.isPresent());
        Widgets.showIf(grid.canvas(), !schedule.decisions().isEmpty());
        Widgets.showIf(verdict, whatIf.isPresent());
        Widgets.showIf(buttons, whatIf.filter(tried -> !tried.isUntouched()).isPresent());
        Widgets.showIf(nowTitle, plan.isPresent());
        Widgets.showIf(now, plan.isPresent());
        fit();
    }

    private void fit() {
        Point least = grid.fit(scroller.getClientArea().width - 2 * MARGIN);
        ((GridData) grid.canvas().getLayoutData()).heightHint = least.y;
        scroller.setMinWidth(least.x + 2 * MARGIN);
        Widgets.reflow(page);
    }

    private String proof(Outcome run) {
        OpenStudy study = studio.active().orElseThrow();
        String name = RunTables.title(run.run());
        return study.runs().isStale(run.run())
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

    /** The policy that is shown may be a what-if's. */
    private static Optional<Plan> planOf(OpenStudy study, Policy policy) {
        return Stream.concat(study.runs().whatIf().flatMap(WhatIf::outcome).stream(), study.runs().shown().stream())
                .map(Outcome::answer)
                .filter(answer -> answer.policy().equals(Optional.of(policy)))
                .findFirst()
                .flatMap(Plan::of);
    }

    /** A line for each variable that is committed now, and one for the root's others. */
    private static String now(Plan plan, Wording wording) {
        List<Plan.Line> all = plan.linesNow();
        List<Plan.Line> set = all.stream().filter(line -> !line.isZero()).toList();
        List<String> lines = new ArrayList<>();
        for (Plan.Line line : set.subList(0, Math.min(set.size(), MOST_VALUES))) {
            lines.add(line.name() + "\u00a0=\u00a0"
                    + listed(line.values().entrySet().stream()
                            .map(value -> Figures.inUnit(Figures.amount(value.getValue()), line.unit()) + " in "
                                    + wording.stage(value.getKey()))));
        }
        if (set.size() > MOST_VALUES) {
            lines.add("And " + (set.size() - MOST_VALUES) + " more, which the Plan view lists.");
        } else if (set.size() < all.size()) {
            lines.add((set.isEmpty() ? "Every" : "Every other") + " decision is 0 until its first revision.");
        }
        String others = listed(plan.othersNow().entrySet().stream()
                .filter(other -> other.getValue() != 0)
                .map(other ->
                        plan.shortName(other.getKey()) + " = " + wording.amount(other.getKey(), other.getValue())));
        if (!others.isEmpty()) {
            lines.add((all.isEmpty() ? "In " : "Also in ") + wording.stage(1) + ": " + others);
        }
        return lines.isEmpty() ? "Nothing in " + wording.stage(1) + "." : String.join("\n", lines);
    }

    private static String listed(Stream<String> items) {
        List<String> all = items.map(item -> item.replace(' ', '\u00a0')).toList();
        return String.join(",  ", all.subList(0, Math.min(all.size(), MOST_VALUES)))
                + (all.size() > MOST_VALUES ? ", and " + (all.size() - MOST_VALUES) + " more" : "");
    }
}
