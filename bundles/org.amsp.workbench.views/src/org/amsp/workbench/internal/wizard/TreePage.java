package org.amsp.workbench.internal.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.amsp.common.Limits;
import org.amsp.common.Spelling;
import org.amsp.engine.Figures;
import org.amsp.scenarios.FittedTree;
import org.amsp.scenarios.SamplePaths;
import org.amsp.workbench.internal.draft.Draft;
import org.amsp.workbench.internal.draft.DraftTree;
import org.amsp.workbench.internal.draft.Groundwork;
import org.amsp.workbench.internal.draft.Shape;
import org.amsp.workbench.internal.draft.Ticks;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;

/** The tree's shape, and how much of the paths' spread it keeps. */
final class TreePage extends StepPage {
    private static final int MOST_BRANCHES = 1000;
    private static final int COLUMNS = 4;

    private Consumer<Ticks> show = ticks -> {};
    private Optional<Draft> draft = Optional.empty();

    TreePage(Studio studio) {
        super(studio, "The tree", "");
    }

    @Override
    void fill(Composite page) {
        show = new Fields(page)::show;
    }

    void enter(Ticks ticks) {
        setDescription(
                ticks.ground().pathColumns().isEmpty()
                        ? "Every node starts with the model's own values. Type or paste your scenarios over them."
                        : "Paths that are alike share a node, which holds their mean.");
        show.accept(ticks);
    }

    Draft draft() {
        return draft.orElseThrow();
    }

    /** The page's controls. */
    private final class Fields {
        private final Composite ways;
        private final Button byBudget;
        private final Button byBranches;
        private final Spinner budget;
        private final Composite grid;
        private final Paragraph total;
        private final List<Spinner> branches = new ArrayList<>();
        private final List<Label> nodes = new ArrayList<>();
        private final List<Label> spreads = new ArrayList<>();
        private Optional<Ticks> ticks = Optional.empty();
        private Optional<Shape> built = Optional.empty();

        Fields(Composite page) {
            ways = new Composite(page, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(3).spacing(12, 0).applyTo(ways);
            ways.setLayoutData(Widgets.fillRow());
            byBudget = new Button(ways, SWT.RADIO);
            byBudget.setText("At &most this many nodes:");
            budget = new Spinner(ways, SWT.BORDER);
            budget.setValues(1, 1, Limits.NODES, 0, 1, 10);
            byBranches = new Button(ways, SWT.RADIO);
            byBranches.setText("By b&ranches");
            ScrolledComposite scroller = Widgets.scrolled(page, COLUMNS);
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 80).applyTo(scroller);
            grid = (Composite) scroller.getContent();
            GridLayoutFactory.swtDefaults().numColumns(COLUMNS).spacing(24, 4).applyTo(grid);
            total = Widgets.wrapped(page, "", 100);
            budget.addModifyListener(event -> build());
            byBudget.addListener(SWT.Selection, event -> build());
        }

        void show(Ticks next) {
            Groundwork ground = next.ground();
            boolean isSame = ticks.map(Ticks::ground)
                    .filter(before -> before.sources() == ground.sources()
                            && before.choices().stages().equals(ground.choices().stages()))
                    .isPresent();
            if (!isSame) {
                ticks = Optional.empty();
                lay(ground, Shape.initial(ground));
            }
            ticks = Optional.of(next);
            built = Optional.empty();
            build();
        }

        private void lay(Groundwork ground, Shape shape) {
            boolean hasPaths = shape.budget().isPresent();
            Widgets.showIf(ways, hasPaths);
            byBudget.setSelection(hasPaths);
            byBranches.setSelection(!hasPaths);
            budget.setValues(shape.budget().orElse(1), 1, Limits.NODES, 0, 1, 10);
            Stream.of(grid.getChildren()).forEach(Control::dispose);
            Stream.of(branches, nodes, spreads).forEach(List::clear);
            Stream.of("Stage", "Branches into it", "Nodes", hasPaths ? "Spread kept" : "")
                    .forEach(name -> {
                        Label head = Widgets.label(grid, name);
                        head.setFont(Widgets.bold(head, 0));
                    });
            for (int stage = 1; stage <= ground.stageCount(); stage++) {
                String name = Widgets.literal(ground.describe(stage));
                if (stage == 1) {
                    Widgets.label(grid, name);
                    Widgets.muted(Widgets.label(grid, "the root"));
                } else {
                    Spinner count = Widgets.spinner(
                            grid, name, 1, MOST_BRANCHES, shape.branches().get(stage - 2));
                    count.addModifyListener(event -> build());
                    branches.add(count);
                }
                nodes.add(Widgets.label(grid, ""));
                spreads.add(Widgets.label(grid, ""));
            }
        }

        /** They are the grid's second column. */
        private void showBranches(boolean shown) {
            Control[] cells = grid.getChildren();
            for (int at = 1; at < cells.length; at += COLUMNS) {
                if (cells[at].getLayoutData() == null) {
                    GridDataFactory.swtDefaults().applyTo(cells[at]);
                }
                Widgets.showIf(cells[at], shown);
            }
            ((GridLayout) grid.getLayout()).numColumns = shown ? COLUMNS : COLUMNS - 1;
            Widgets.reflow(grid);
        }

        private void build() {
            ticks.ifPresent(chosen -> {
                boolean hasBudget = byBudget.getSelection();
                budget.setEnabled(hasBudget);
                showBranches(!hasBudget);
                Shape shape = new Shape(
                        branches.stream().map(Spinner::getSelection).toList(),
                        hasBudget ? OptionalInt.of(budget.getSelection()) : OptionalInt.empty());
                // GTK also reports a change when a spinner only loses the keyboard.
                if (!built.equals(Optional.of(shape))) {
                    built = Optional.of(shape);
                    work(() -> DraftTree.of(chosen, shape), tree -> show(chosen.ground(), tree));
                }
            });
        }

        private void show(Groundwork ground, DraftTree tree) {
            Optional<SamplePaths> paths = ground.sources().paths();
            for (int at = 0; at < tree.stages().size(); at++) {
                FittedTree.StageFit fit = tree.stages().get(at);
                nodes.get(at).setText(String.format(Locale.ROOT, "%,d", fit.nodeCount()));
                spreads.get(at).setText(paths.isPresent() ? Figures.percent(100 * fit.spreadKept()) : "");
            }
            total.setText(Spelling.count(tree.nodeCount(), "node") + " and "
                    + Spelling.count(tree.stages().get(tree.stages().size() - 1).nodeCount(), "scenario")
                    + paths.map(read -> ", from " + Spelling.count(read.pathCount(), "path"))
                            .orElse("") + ".");
            draft = Optional.of(Draft.of(ground, tree));
            conclude(true, tree.warnings());
            Widgets.reflow(grid);
        }
    }
}
