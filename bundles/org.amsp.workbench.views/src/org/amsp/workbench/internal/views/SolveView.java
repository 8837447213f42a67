package org.amsp.workbench.internal.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.model.tree.Tree;
import org.amsp.view.Palette;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.drawing.Pen;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.FormNotes;
import org.amsp.workbench.internal.state.SolveForm;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The options of {@code amsp solve}, for the active study. */
public final class SolveView {
    /** For plugin.xml. */
    public static final class Factory implements ViewFactory {
        @Override
        public void create(Composite parent, Workbench workbench) {
            new SolveView(parent, Desk.of(workbench));
        }
    }

    private static final String BY_RULES = "by rules";

    /** A longer one would hide the fields. The tool tip has all of it. */
    private static final int LONGEST_NOTE = 150;

    private static final Map<RunOption<?>, String> TITLES =
            Map.of(RunOption.TIME_LIMIT, "Time limit (s)", RunOption.VAMS, "VAMS");
    /** Where the command line's help speaks of what the workbench does not have. */
    private static final Map<RunOption<?>, String> TIPS = Map.of(
            RunOption.VAMS, "Measure the value of the revisions: solve the two-stage and the multistage program too.",
            RunOption.PRICES, "Add each row's shadow price at each node to exported results and reports.");

    private final Desk desk;
    private final Studio studio;
    private final ScrolledComposite scroller;
    private final Composite form;
    private final Combo revisions;
    private final Map<RunOption<?>, Control> fields = new LinkedHashMap<>();
    private final Text more;
    private final Paragraph notes;
    private boolean refreshing;
    /** Counts the changes, so that the notes on an earlier form are dropped. */
    private final AtomicInteger changes = new AtomicInteger();

    SolveView(Composite parent, Desk desk) {
        this.desk = desk;
        studio = desk.studio();
        Composite page = Widgets.panel(parent, 1, 0);
        scroller = Widgets.scrolled(page, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        form = (Composite) scroller.getContent();
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(6, 3)
                .spacing(6, 2)
                .applyTo(form);
        revisions = Widgets.choice(cell(1), "Revisions", List.of(), "");
        revisions.setToolTipText("The most revisions for each decision that has no limit of its own");
        listen(revisions);
        SolveForm.FIELDS.stream().filter(option -> !option.isFlag()).forEach(this::addField);
        more = Widgets.field(cell(2), "More", "");
        more.setMessage("--spacing 2");
        more.setToolTipText("Further options of amsp solve, such as --forbid 3 or --revisions 'build[gas]=3'");
        listen(more);
        SolveForm.FIELDS.stream().filter(RunOption::isFlag).forEach(this::addField);

        Composite foot = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(foot);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .margins(6, 3)
                .spacing(4, 3)
                .applyTo(foot);
        notes = Widgets.warnings(foot);
        Stream.of(Action.SOLVE, Action.SWEEP, Action.STOP)
                .forEach(action -> GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .applyTo(desk.button(foot, action.title(), action)));
        desk.follow(form, this::refresh, Change.CHECK, Change.PREFERENCES);
    }

    /** For a label above its field, or beside it across the form. */
    private Composite cell(int columns) {
        Composite cell = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).span(columns, 1).applyTo(cell);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 0).applyTo(cell);
        return cell;
    }

    private static String titleOf(RunOption<?> option) {
        String words = option.name().replace('-', ' ');
        return TITLES.getOrDefault(option, Character.toUpperCase(words.charAt(0)) + words.substring(1));
    }

    private void addField(RunOption<?> option) {
        Control field;
        if (option.isFlag()) {
            Button box = new Button(form, SWT.CHECK);
            box.setText(titleOf(option));
            field = box;
        } else if (option == RunOption.METHOD) {
            field = Widgets.choice(
                    cell(1), titleOf(option), studio.engine().methods().ids(), "");
        } else if (option == RunOption.SOLVER) {
            field = Widgets.choice(
                    cell(1), titleOf(option), studio.engine().solvers().ids(), "");
        } else {
            Text text = Widgets.field(cell(1), titleOf(option), "");
            text.setMessage(option == RunOption.TIME_LIMIT ? "none" : RunOptions.NONE.text(option));
            field = text;
        }
        field.setToolTipText(TIPS.getOrDefault(option, option.help()));
        fields.put(option, field);
        listen(field);
    }

    private void listen(Control field) {
        field.addListener(field instanceof Text ? SWT.Modify : SWT.Selection, event -> store());
        if (field instanceof Text) {
            field.addListener(SWT.DefaultSelection, event -> desk.run(Action.SOLVE));
        }
    }

    private void store() {
        if (refreshing) {
            return;
        }
        Map<RunOption<?>, String> typed = new HashMap<>();
        fields.forEach((option, field) -> {
            String text = textOf(field);
            // A box or a list that shows the default has not been filled in.
            if (field instanceof Text || !text.equals(RunOptions.NONE.text(option))) {
                typed.put(option, text);
            }
        });
        String limit = revisions.getText().equals(BY_RULES) ? "" : revisions.getText();
        studio.active().ifPresent(study -> study.solving().setForm(new SolveForm(limit, typed, more.getText())));
        check();
    }

    private static String textOf(Control field) {
        if (field instanceof Button box) {
            return Boolean.toString(box.getSelection());
        }
        return field instanceof Combo list ? list.getText() : ((Text) field).getText();
    }

    /** What needs no study is said at once. The rules are tried on the study in the background. */
    private void check() {
        int change = changes.incrementAndGet();
        Optional<SolveForm> typed = studio.active().map(study -> study.solving().form());
        // Faults of the rules table alone are for the Problems view.
        Optional<CompiledStudy> compiled =
                studio.active().flatMap(study -> study.check().study()).map(CommittedStudy::compiled);
        FormNotes plain = typed.map(each -> FormNotes.of(each, studio.engine(), Optional.empty()))
                .orElse(FormNotes.NONE);
        if (plain.hasErrors() || compiled.isEmpty()) {
            show(plain);
            return;
        }
        Callable<FormNotes> work = () ->
                change == changes.get() ? FormNotes.of(typed.orElseThrow(), studio.engine(), compiled) : FormNotes.NONE;
        studio.tasks().then(studio.analyse("The options cannot be checked", work), done -> {
            if (change == changes.get() && !form.isDisposed()) {
                show(done.orElse(plain));
            }
        });
    }

    private void show(FormNotes found) {
        List<String> lines = new ArrayList<>();
        fields.forEach((option, field) -> mark(field, found.fieldErrors().containsKey(option)));
        mark(more, !found.errors().isEmpty() && !more.getText().isBlank());
        found.fieldErrors().forEach((option, error) -> lines.add(titleOf(option) + ": " + error));
        lines.addAll(found.errors());
        lines.addAll(found.warnings());
        String before = notes.getText();
        Widgets.warn(notes, lines.stream().map(SolveView::shortened).toList());
        notes.setToolTipText(Widgets.literal(String.join("\n", lines)));
        if (!notes.getText().equals(before)) {
            scroller.getParent().layout(true, true);
            Widgets.reflow(form);
            Stream.concat(fields.values().stream(), Stream.of(more))
                    .filter(Control::isFocusControl)
                    .forEach(scroller::showControl);
        }
    }

    private static String shortened(String note) {
        return note.length() > LONGEST_NOTE ? note.substring(0, LONGEST_NOTE) + "…" : note;
    }

    private static void mark(Control field, boolean isWrong) {
        if (field instanceof Text && isWrong != Boolean.TRUE.equals(field.getData())) {
            field.setData(isWrong);
            field.setBackground(isWrong ? Pen.color(Palette.ORANGE.tint(0.6)) : null);
            field.setForeground(isWrong ? Pen.color(Palette.INK) : null);
        }
    }

    private void refresh() {
        refreshing = true;
        Stream.concat(fields.values().stream(), Stream.of(revisions, more))
                .forEach(field -> field.setEnabled(studio.active().isPresent()));
        studio.active().ifPresent(study -> {
            SolveForm options = study.solving().form();
            int stages = study.check().tree().map(Tree::stageCount).orElse(1);
            String limit = options.revisions().isEmpty() ? BY_RULES : options.revisions();
            offer(
                    revisions,
                    Stream.concat(
                            Stream.of(BY_RULES), IntStream.range(0, stages).mapToObj(Integer::toString)),
                    limit);
            fields.forEach((option, field) -> fill(field, option, options.text(option)));
            fill(more, options.more());
        });
        refreshing = false;
        check();
    }

    private static void fill(Control field, RunOption<?> option, String text) {
        String value = text.isEmpty() ? RunOptions.NONE.text(option) : text;
        if (field instanceof Button box) {
            box.setSelection(Boolean.parseBoolean(value));
        } else if (field instanceof Combo list) {
            offer(list, Stream.of(list.getItems()), value);
        } else {
            fill((Text) field, text);
        }
    }

    /** What is chosen is shown even if it is not on offer, as when it comes from another machine's run. */
    private static void offer(Combo list, Stream<String> items, String chosen) {
        Widgets.offer(list, Stream.concat(items, Stream.of(chosen)).distinct().toList(), chosen);
    }

    private static void fill(Text field, String text) {
        if (!field.getText().equals(text)) {
            field.setText(text);
        }
    }
}
