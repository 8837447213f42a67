package org.amsp.workbench.internal.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.amsp.engine.Engine;
import org.amsp.model.Study;

/** The open studies, and the services that they share. Views read from here, and are told when to read again. */
public final class Studio implements AutoCloseable {
    private final Engine engine;
    private final Prompts prompts;
    private final Tasks tasks;
    private final Memory memory;
    private final Documents documents;
    private final UnsavedWork unsavedWork;
    private final JobQueue analysis = new JobQueue("Checks");
    private final List<OpenStudy> studies = new ArrayList<>();
    private final List<Consumer<Set<Change>>> listeners = new CopyOnWriteArrayList<>();
    private Optional<OpenStudy> active = Optional.empty();
    private String status = "";

    /** @param folder where preferences and unsaved work are kept */
    public Studio(Engine engine, Path folder, Executor ui, Prompts prompts) {
        this.engine = engine;
        this.prompts = prompts;
        tasks = new Tasks(ui, prompts);
        memory = new Memory(folder.resolve("studio.properties"), tasks);
        documents = new Documents(this);
        unsavedWork = new UnsavedWork(this, folder.resolve("unsaved"));
    }

    public Engine engine() {
        return engine;
    }

    public Prompts prompts() {
        return prompts;
    }

    public Tasks tasks() {
        return tasks;
    }

    public Memory memory() {
        return memory;
    }

    public Documents documents() {
        return documents;
    }

    public UnsavedWork unsavedWork() {
        return unsavedWork;
    }

    /** For work that neither solves nor touches files. */
    public <T> CompletableFuture<Optional<T>> analyse(String failureTitle, Callable<T> work) {
        return tasks.on(analysis, failureTitle, work);
    }

    public List<OpenStudy> studies() {
        return List.copyOf(studies);
    }

    public Optional<OpenStudy> active() {
        return active;
    }

    public void activate(OpenStudy study) {
        if (!active.equals(Optional.of(study)) && studies.contains(study)) {
            active = Optional.of(study);
            status = "";
            tell(Change.ACTIVE);
        }
    }

    OpenStudy add(Study model, Optional<Home> home, boolean saved) {
        OpenStudy study = new OpenStudy(this, model, home, saved);
        studies.add(study);
        study.recheck();
        active = Optional.of(study);
        status = "";
        tell(Change.STUDIES, Change.ACTIVE);
        return study;
    }

    void remove(OpenStudy study) {
        study.close();
        studies.remove(study);
        active = active.filter(studies::contains).or(() -> studies.stream().reduce((one, later) -> later));
        tell(Change.STUDIES, Change.ACTIVE);
    }

    /** The latest news, for the status line. */
    public String status() {
        return status;
    }

    public void say(String news) {
        status = news;
        tell(Change.STATUS);
    }

    /** @return what ends the listening */
    public Runnable listen(Consumer<Set<Change>> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void tell(Change first, Change... more) {
        Set<Change> changes = EnumSet.of(first, more);
        for (Consumer<Set<Change>> listener : listeners) {
            // An earlier listener may have closed this one's view.
            if (listeners.contains(listener)) {
                listener.accept(changes);
            }
        }
    }

    /** Stops all solves. Whatever is still open and unsaved is offered back at the next start. */
    @Override
    public void close() {
        listeners.clear();
        studies.forEach(OpenStudy::close);
        tasks.close();
        unsavedWork.release();
    }
}
