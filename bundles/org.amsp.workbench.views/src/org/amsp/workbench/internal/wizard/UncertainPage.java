package org.amsp.workbench.internal.wizard;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Catalog;
import org.amsp.common.Limits;
import org.amsp.common.Spelling;
import org.amsp.domain.Choices;
import org.amsp.domain.Domain;
import org.amsp.workbench.internal.draft.Feed;
import org.amsp.workbench.internal.draft.Groundwork;
import org.amsp.workbench.internal.draft.Sources;
import org.amsp.workbench.internal.draft.Target;
import org.amsp.workbench.internal.draft.Ticks;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;

/** The periods, and what is uncertain. */
final class UncertainPage extends StepPage {
    private static final String NO_PERIODS = "(none)";

    private Consumer<Groundwork> show = ground -> {};
    private Optional<Ticks> ticks = Optional.empty();

    UncertainPage(Studio studio) {
        super(
                studio,
                "What is uncertain",
                "Tick what differs between the scenarios. It gets a column in the table of nodes.");
    }

    @Override
    void fill(Composite page) {
        show = new Fields(page)::show;
    }

    /** @param options of a domain; what was chosen here before stays while they and the sources are the same */
    void enter(Sources sources, Map<String, String> options) {
        Catalog<Domain> domains = studio.engine().domains();
        Optional<Groundwork> before = ticks.map(Ticks::ground).filter(ground -> ground.sources() == sources);
        ticks = ticks.filter(chosen -> before.isPresent());
        work(
                () -> sources.kind() == Sources.Kind.MODEL
                        ? before.orElseGet(() -> Groundwork.ofModel(sources, domains, Optional.empty(), 0))
                        : Groundwork.ofDomain(sources, domains, options),
                show);
    }

    Ticks ticks() {
        return ticks.orElseThrow();
    }

    /** The page's controls. */
    private final class Fields {
        private final Composite time;
        private final Combo periods;
        private final Spinner stages;
        private final Paragraph stagesNote;
        private final TickTable<Target> table;
        private final Combo values;
        private final Combo knownIn;
        private boolean isFilling;

        Fields(Composite page) {
            time = new Composite(page, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(4).applyTo(time);
            time.setLayoutData(Widgets.fillRow());
            periods = Widgets.choice(time, "&Periods", List.of(), "");
            stages = Widgets.spinner(time, "&Stages", 1, Limits.STAGES, 1);
            stagesNote = Widgets.note(time, "", 100);
            table = new TickTable<>(
                    page,
                    List.of("Parameter", "Values", "Known in"),
                    this::cells,
                    target -> ticks.flatMap(all -> all.feed(target)).isPresent(),
                    (target, on) -> ticks.ifPresent(all -> change(on ? all.with(target) : all.without(target))));
            Composite chosen = new Composite(page, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(4).applyTo(chosen);
            chosen.setLayoutData(Widgets.fillRow());
            values = Widgets.choice(chosen, "&Values", List.of(), "");
            knownIn = Widgets.choice(chosen, "&Known in stage", List.of(), "");
            GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(knownIn);

            periods.addListener(SWT.Selection, event -> retime(0));
            stages.addModifyListener(event -> retime(stages.getSelection()));
            table.onSelect(this::showSelected);
            values.addListener(
                    SWT.Selection,
                    event -> refeed(
                            (target, feed) -> ticks().alternatives(target).get(values.getSelectionIndex())));
            knownIn.addListener(
                    SWT.Selection, event -> refeed((target, feed) -> feed.knownIn(knownIn.getSelectionIndex() + 1)));
        }

        private void retime(int stageCount) {
            // GTK also reports a change when a spinner only loses the keyboard.
            if (!isFilling
                    && ticks.filter(all -> all.ground().isModel()).isPresent()
                    && (isBusy() || stageCount != ticks().ground().stageCount())) {
                Sources sources = ticks().ground().sources();
                Optional<String> set = Optional.of(periods.getText().equals(NO_PERIODS) ? "" : periods.getText());
                work(() -> Groundwork.ofModel(sources, studio.engine().domains(), set, stageCount), this::update);
            }
        }

        void show(Groundwork ground) {
            update(ground);
            table.focus();
        }

        private void update(Groundwork ground) {
            Choices choices = ground.choices();
            isFilling = true;
            Widgets.showIf(time, ground.isModel());
            Widgets.offer(
                    periods,
                    Stream.concat(choices.periodSets().stream(), Stream.of(NO_PERIODS))
                            .toList(),
                    choices.periods().isEmpty() ? NO_PERIODS : choices.periods());
            int periodCount = choices.stages().stream().mapToInt(List::size).sum();
            stages.setMaximum(periodCount == 0 ? Limits.STAGES : Math.min(Limits.STAGES, periodCount + 1));
            if (stages.getSelection() != ground.stageCount()) {
                stages.setSelection(ground.stageCount());
            }
            stages.setEnabled(ground.pathColumns().isEmpty());
            stagesNote.setText(describeStages(ground));
            isFilling = false;
            ticks = Optional.of(ticks.map(before -> before.on(ground)).orElseGet(() -> Ticks.of(ground)));
            // What changes from period to period is the likeliest to be uncertain.
            table.show(ticks().targets().stream()
                    .sorted(Comparator.comparing(target -> !target.parameter().hasPeriod()))
                    .toList());
            judge();
        }

        private static String describeStages(Groundwork ground) {
            int last = ground.stageCount();
            if (ground.choices().periods().isEmpty()) {
                return "With no periods, you say in which stage each value is known, and each variable is chosen.";
            }
            return "Stages: "
                    + IntStream.of(1, 2, last)
                            .distinct()
                            .filter(stage -> stage <= last)
                            .mapToObj(stage -> (stage == last && last > 3 ? "… " : "") + ground.describe(stage))
                            .collect(Collectors.joining(", "));
        }

        private List<String> cells(Target target) {
            Optional<Feed> feed = ticks.flatMap(all -> all.feed(target));
            return List.of(
                    (target.isAllMembers() ? "" : "      ") + target.name(),
                    feed.map(each -> each.describe(ticks().ground())).orElse(""),
                    target.parameter().hasPeriod()
                            ? "each stage"
                            : feed.map(each -> "stage " + each.stage()).orElse("one stage"));
        }

        private void refeed(BiFunction<Target, Feed, Feed> change) {
            table.selected()
                    .ifPresent(target -> ticks().feed(target)
                            .ifPresent(feed -> change(ticks().with(target, change.apply(target, feed)))));
        }

        private void change(Ticks next) {
            ticks = Optional.of(next);
            table.refresh();
            showSelected();
            if (!isBusy()) {
                judge();
            }
        }

        private void showSelected() {
            Optional<Target> target = table.selected();
            Optional<Feed> feed = target.flatMap(each -> ticks.flatMap(all -> all.feed(each)));
            List<Feed> feeds = feed.isPresent() ? ticks().alternatives(target.get()) : List.of();
            Widgets.offer(
                    values,
                    feeds.stream().map(each -> each.describe(ticks().ground())).toList(),
                    feed.map(each -> each.describe(ticks().ground())).orElse(""));
            values.setEnabled(feeds.size() > 1);
            boolean isAsked = feed.isPresent() && !target.get().parameter().hasPeriod();
            List<String> all = IntStream.rangeClosed(
                            1, isAsked ? ticks().ground().stageCount() : 0)
                    .mapToObj(stage -> ticks().ground().describe(stage))
                    .toList();
            Widgets.offer(knownIn, all, isAsked ? all.get(feed.get().stage() - 1) : "");
            knownIn.setEnabled(isAsked);
        }

        private void judge() {
            List<String> unused = ticks().unusedColumns();
            boolean usesNone =
                    !unused.isEmpty() && unused.equals(ticks().ground().pathColumns());
            conclude(
                    !usesNone,
                    unused.isEmpty()
                            ? List.of()
                            : List.of(remark("The paths' " + Spelling.list(unused)
                                    + (usesNone ? " must give values to something" : " will be left out")
                                    + ". Tick a parameter, and choose its values below.")));
        }
    }
}
