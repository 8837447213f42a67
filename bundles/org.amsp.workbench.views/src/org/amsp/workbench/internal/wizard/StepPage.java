package org.amsp.workbench.internal.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.workbench.internal.state.ProblemText;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;

/** A page that works out what follows from its fields on another thread, and shows what is wrong at its foot. */
abstract class StepPage extends WizardPage {
    private static final int MOST_PROBLEMS = 2;
    private static final int LONGEST_PROBLEM = 320;

    /** A result, or the problems that stand in its way. */
    private record Attempt<T>(Optional<T> result, List<Problem> problems) {}

    final Studio studio;
    private final AtomicInteger latest = new AtomicInteger();
    private Consumer<List<String>> foot = lines -> {};
    private boolean isBusy;

    StepPage(Studio studio, String title, String description) {
        super(title, title, null);
        this.studio = studio;
        setDescription(description);
        setPageComplete(false);
    }

    @Override
    @NonNullByDefault({})
    public final void createControl(Composite parent) {
        Composite page = Widgets.panel(parent, 1, 8);
        fill(page);
        Paragraph notes = Widgets.warnings(page);
        foot = lines -> {
            Widgets.warn(notes, lines);
            page.layout(true, true);
        };
        setControl(page);
    }

    abstract void fill(Composite page);

    final boolean isBusy() {
        return isBusy;
    }

    /** Only the latest work counts. The page is incomplete until what follows it calls {@link #conclude}. */
    final <T> void work(Supplier<T> work, Consumer<T> next) {
        int request = latest.incrementAndGet();
        show(true, false);
        studio.tasks()
                .then(
                        studio.analyse(
                                "The study cannot be made",
                                () -> request == latest.get()
                                        ? attempt(work)
                                        : new Attempt<T>(Optional.empty(), List.of())),
                        done -> {
                            if (request == latest.get() && !getControl().isDisposed()) {
                                done.flatMap(Attempt::result)
                                        .ifPresentOrElse(
                                                next,
                                                () -> conclude(
                                                        false,
                                                        done.map(Attempt::problems)
                                                                .orElse(List.of())));
                            }
                        });
    }

    private static <T> Attempt<T> attempt(Supplier<T> work) {
        try {
            return new Attempt<>(Optional.of(work.get()), List.of());
        } catch (BadInputException faulty) {
            return new Attempt<>(Optional.empty(), faulty.problems());
        }
    }

    /** It also drops the work that is under way. */
    final void conclude(boolean isComplete, List<Problem> problems) {
        latest.incrementAndGet();
        List<String> lines = problems.stream()
                .limit(MOST_PROBLEMS)
                .map(StepPage::describe)
                .collect(Collectors.toCollection(ArrayList::new));
        if (problems.size() > MOST_PROBLEMS) {
            lines.add("And " + (problems.size() - MOST_PROBLEMS) + " more.");
        }
        foot.accept(lines);
        show(false, isComplete);
    }

    static Problem remark(String text) {
        return new Problem(Problem.Severity.WARNING, Location.NOWHERE, text, "");
    }

    private static String describe(Problem problem) {
        String where = problem.location().toString().replaceFirst("^[^,]*[/\\\\](?=[^,])", "");
        String text = ProblemText.of(problem).replace('\n', ' ');
        text = where.isEmpty()
                ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1)
                : where + ": " + text;
        return text.length() > LONGEST_PROBLEM ? text.substring(0, LONGEST_PROBLEM) + "…" : text;
    }

    private void show(boolean busy, boolean isComplete) {
        isBusy = busy;
        setPageComplete(isComplete);
        if (isCurrentPage()) {
            getContainer().updateWindowTitle();
        }
    }
}
