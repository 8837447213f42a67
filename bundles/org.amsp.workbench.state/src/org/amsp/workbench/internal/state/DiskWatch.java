package org.amsp.workbench.internal.state;

import java.io.IOException;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.ExtensionException;

/** Notices when another program changes a study's files, and reloads them. */
public final class DiskWatch {
    private enum State {
        SAME,
        CHANGED,
        UNREADABLE
    }

    /** @param read empty where the files could not be read, or did not have to be */
    private record Look(long stamp, Optional<Documents.Read> read) {}

    private final Studio studio;
    private final OpenStudy study;
    private State state = State.SAME;
    private long seen;
    private boolean isDeclined;
    private boolean isLooking;

    DiskWatch(Studio studio, OpenStudy study) {
        this.studio = studio;
        this.study = study;
    }

    /** What to tell the user above the editor. Empty if there is nothing. */
    public String notice() {
        String name = study.home()
                .map(home -> String.valueOf(home.path().getFileName()))
                .orElse("");
        if (state == State.SAME || isDeclined) {
            return "";
        }
        return state == State.CHANGED
                ? name + " was changed on disk by another program."
                : name + " is gone from the disk, or can no longer be read.";
    }

    /** Whether the study that the user wants is no longer in its files. */
    boolean isLost() {
        return state == State.UNREADABLE || state == State.CHANGED && isDeclined;
    }

    /** Reads the files only if their times or sizes have changed. */
    public void look() {
        Optional<Home> home = study.home();
        if (home.isEmpty() || isLooking) {
            return;
        }
        isLooking = true;
        long known = state == State.SAME ? home.get().stamp() : seen;
        studio.tasks()
                .then(
                        studio.tasks().onFiles("The study's files cannot be watched", () -> look(home.get(), known)),
                        done -> {
                            // After a failure it looks no more, or the dialog would come again and again.
                            isLooking = done.isEmpty();
                            done.filter(found -> found.stamp() != known
                                            && study.home().equals(home)
                                            && studio.studies().contains(study))
                                    .ifPresent(found -> judge(found, home.get()));
                        });
    }

    private Look look(Home home, long known) {
        long stamp = home.stampNow();
        try {
            return new Look(
                    stamp,
                    stamp == known
                            ? Optional.empty()
                            : Optional.of(studio.documents().read(home.path())));
        } catch (BadInputException | ExtensionException | IOException unreadable) {
            return new Look(stamp, Optional.empty());
        }
    }

    private void judge(Look look, Home home) {
        seen = look.stamp();
        isDeclined = false;
        state = look.read().isEmpty() ? State.UNREADABLE : State.CHANGED;
        look.read()
                .filter(read -> read.home().hash().equals(home.hash())
                        && read.study().getRuns().stream().allMatch(study.runs()::knows))
                .ifPresent(same -> study.moveTo(same.home()));
        changed();
    }

    /** Keeps the study as it is in the workbench. Saving still asks before it overwrites the files. */
    public void decline() {
        isDeclined = true;
        changed();
    }

    /** One step of undo, which keeps the runs. */
    public void reload() {
        Home home = study.home().orElseThrow();
        studio.tasks()
                .then(
                        studio.tasks()
                                .onFiles(
                                        "The study cannot be reloaded",
                                        () -> studio.documents().read(home.path())),
                        done -> done.filter(read -> studio.studies().contains(study))
                                .ifPresent(read -> {
                                    study.replaceWith(read.study(), read.home());
                                    changed();
                                    studio.say("Reloaded " + home.path() + ". Undo brings back what was here.");
                                    studio.documents().warn("Reloaded with warnings", read.warnings());
                                }));
    }

    /** The files hold what the study's home says. */
    void reset() {
        state = State.SAME;
        isDeclined = false;
    }

    private void changed() {
        studio.unsavedWork().keepSafe(study);
        studio.tell(Change.STUDIES);
    }
}
