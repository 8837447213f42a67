package org.amsp.workbench.internal.state;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.amsp.common.BadInputException;

/**
 * Work that the user waits for, one piece at a time. A large piece is done on another thread and finished on the UI
 * thread. Whatever the user does next waits for it, so that the outcome never depends on how fast they are.
 */
public final class Errands {
    private static final int MOST_CELLS_AT_ONCE = 4000;

    private record Errand(String title, FutureTask<Runnable> work) {}

    private final Studio studio;
    private Optional<Errand> pending = Optional.empty();

    public Errands(Studio studio) {
        this.studio = studio;
    }

    /**
     * @param title of the dialog, should it fail
     * @param work for any thread; it returns what is left for the UI thread
     */
    public void start(String title, long cells, Callable<Runnable> work) {
        finish();
        Errand errand = new Errand(title, new FutureTask<>(work));
        pending = Optional.of(errand);
        if (cells <= MOST_CELLS_AT_ONCE) {
            errand.work().run();
            finish();
            return;
        }
        Tasks tasks = studio.tasks();
        tasks.then(tasks.onTables(title, Executors.callable(errand.work(), errand)), done -> {
            if (pending.equals(done)) {
                finish();
            }
        });
    }

    /** Drops the pending piece if it has this title, as each key in a filter does to the key before. */
    public void supersede(String title) {
        pending.filter(errand -> errand.title().equals(title)).ifPresent(errand -> {
            errand.work().cancel(false);
            pending = Optional.empty();
        });
        finish();
    }

    public void finish() {
        while (pending.isPresent()) {
            Errand errand = pending.get();
            pending = Optional.empty();
            try {
                errand.work().get().run();
            } catch (ExecutionException e) {
                studio.prompts().failure(errand.title(), Objects.requireNonNullElse(e.getCause(), e));
            } catch (BadInputException e) {
                studio.prompts().failure(errand.title(), e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
