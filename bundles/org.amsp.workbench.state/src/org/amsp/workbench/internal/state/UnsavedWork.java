package org.amsp.workbench.internal.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.amsp.common.Product;
import org.amsp.model.Study;

/** Keeps unsaved studies safe from a crash, and offers them back after one. */
public final class UnsavedWork {
    private final Studio studio;
    private final Recovery recovery;
    private final Map<OpenStudy, Object> latestToKeep = new ConcurrentHashMap<>();
    private boolean recoveryFailed;

    UnsavedWork(Studio studio, Path folder) {
        this.studio = studio;
        recovery = new Recovery(folder);
    }

    /** Keeps a copy of a study while it is open and unsaved, and removes the copy otherwise. */
    void keepSafe(OpenStudy study) {
        if (recoveryFailed) {
            return;
        }
        Optional<Study> unsaved = Optional.of(study)
                .filter(each -> each.isDirty() && studio.studies().contains(each))
                .map(OpenStudy::snapshot);
        Optional<Home> home = study.home();
        Object request = new Object();
        latestToKeep.put(study, request);
        studio.tasks()
                .then(
                        studio.tasks().onFiles("Unsaved work cannot be kept safe from a crash", () -> {
                            if (latestToKeep.remove(study, request)) {
                                if (unsaved.isPresent()) {
                                    recovery.keep(study.id(), unsaved.get(), home);
                                } else {
                                    recovery.forget(study.id());
                                }
                            }
                            return request;
                        }),
                        done -> recoveryFailed |= done.isEmpty());
    }

    /** Offers back what a workbench that ended abruptly had not saved. */
    public void offer() {
        studio.tasks()
                .then(
                        studio.tasks().onFiles("Unsaved work cannot be looked for", recovery::abandoned),
                        found -> found.orElse(List.of()).forEach(this::offer));
    }

    private void offer(Recovery.Copy copy) {
        int choice = studio.prompts()
                .choose(
                        "Restore unsaved work?",
                        Product.NAME + " ended before " + copy.name() + " was saved.",
                        "Restore",
                        "Discard",
                        "Ask Next Time");
        if (choice == 0) {
            studio.tasks()
                    .then(
                            studio.tasks().onFiles("The unsaved work cannot be read", copy::read),
                            read -> read.ifPresent(study -> {
                                keepSafe(studio.add(study, copy.home(), false));
                                studio.tasks()
                                        .onFiles(
                                                "The old copy cannot be removed",
                                                () -> recovery.hasCopies() && copy.delete());
                            }));
        } else if (choice == 1) {
            studio.tasks().onFiles("The unsaved work cannot be removed", copy::delete);
        }
    }

    void release() {
        recovery.release();
    }
}
