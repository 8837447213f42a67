package org.amsp.workbench.internal.views.results;

import java.util.Optional;
import java.util.function.Supplier;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.state.Work;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The progress of background work, with Stop; and afterwards, if it was cut short, the way to try again. */
final class WorkBar {
    private static final int POLL_MILLIS = 250;

    private final Composite control;
    private final Paragraph text;
    private final Button button;
    private final Runnable poll = this::refresh;
    private Optional<Work<?>> work = Optional.empty();
    private Optional<Runnable> again = Optional.empty();
    private Supplier<String> progress = () -> "";

    WorkBar(Composite parent) {
        control = Widgets.panel(parent, 2, 4);
        control.setLayoutData(Widgets.fillRow());
        text = Widgets.wrapped(control, "", 100);
        button = Widgets.button(control, "Stop", this::press);
        GridDataFactory.swtDefaults().applyTo(button);
        Widgets.showIf(control, false);
    }

    /** For work that starts by itself when it is asked for. */
    void follow(Work<?> asked, Studio studio) {
        follow(asked, asked::progress, Optional.of(() -> {
            asked.drop();
            studio.tell(Change.FINDINGS);
        }));
    }

    /** For work that the page has a button for. */
    void follow(Work<?> started, Supplier<String> line) {
        follow(started, line, Optional.empty());
    }

    private void follow(Work<?> next, Supplier<String> line, Optional<Runnable> retry) {
        work = Optional.of(next);
        progress = line;
        again = retry;
        refresh();
    }

    void hide() {
        work = Optional.empty();
        refresh();
    }

    private void press() {
        work.filter(Work::isRunning).ifPresentOrElse(Work::stop, () -> again.ifPresent(Runnable::run));
    }

    private void refresh() {
        if (control.isDisposed()) {
            return;
        }
        boolean isRunning = work.filter(Work::isRunning).isPresent();
        boolean offersAgain =
                again.isPresent() && work.filter(Work::wasCutShort).isPresent();
        Lines.set(text, isRunning ? progress.get() : "This did not finish.");
        Lines.name(button, isRunning ? "Stop" : "Try Again");
        Lines.show(button, offersAgain || work.filter(Work::solves).isPresent());
        Lines.show(control, isRunning || offersAgain);
        control.getDisplay().timerExec(isRunning ? POLL_MILLIS : -1, poll);
    }
}
