package org.amsp.workbench.internal.state;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.amsp.model.Run;
import org.amsp.workbench.internal.results.Replanned;
import org.amsp.workbench.internal.results.Simulated;
import org.apache.commons.lang3.StringUtils;

/** The replans and simulations of a study that are in no file. Saving keeps none of them, so closing asks. */
final class UnexportedTrials {
    private static final int MOST_NAMED = 6;
    private static final int LONGEST_NAME = 60;

    /** @param stem what the name of its folder starts with */
    private record Trial(Run run, String title, String stem, Object found, Exports.ToFolder files) {}

    private final Studio studio;
    private final List<Trial> trials = new ArrayList<>();

    UnexportedTrials(Studio studio) {
        this.studio = studio;
    }

    /** One without a policy has nothing to lose. */
    void add(Run run, Replanned replan) {
        if (replan.results().plan().isPresent()) {
            add(run, "the replan at " + replan.node(), "replan-" + replan.node(), replan, Exports.filesOf(replan));
        }
    }

    void add(Run run, Path paths, Simulated played) {
        add(run, "the simulation on " + paths.getFileName(), "simulation", played, Exports.filesOf(played));
    }

    /** It takes the place of an earlier try at the same thing. */
    private void add(Run run, String what, String stem, Object found, Exports.ToFolder files) {
        String owner = run.getNumber() > 0 ? "Run " + run.getNumber() : "A what-if";
        String title = owner + ": " + what;
        trials.removeIf(earlier -> earlier.run() == run && earlier.title().equals(title));
        trials.add(new Trial(run, title, owner + "-" + stem, found, files));
    }

    void exported(Object found) {
        trials.removeIf(trial -> trial.found() == found);
    }

    /** Completes with whether the study may be closed. */
    CompletableFuture<Boolean> askBeforeClosing(String study) {
        if (trials.isEmpty()) {
            return CompletableFuture.completedFuture(true);
        }
        int choice = studio.prompts()
                .choose(
                        "Export before closing?",
                        "Replans and simulations are not saved with " + study + ". Closing it loses:\n\n"
                                + trials.stream()
                                        .limit(MOST_NAMED)
                                        .map(Trial::title)
                                        .collect(Collectors.joining("\n"))
                                + (trials.size() > MOST_NAMED ? "\nAnd " + (trials.size() - MOST_NAMED) + " more" : ""),
                        "Export…",
                        "Don't Export",
                        "Cancel");
        return choice == 0
                ? studio.prompts()
                        .folder("Export Replans and Simulations")
                        .map(this::exportAll)
                        .orElse(CompletableFuture.completedFuture(false))
                : CompletableFuture.completedFuture(choice == 1);
    }

    private CompletableFuture<Boolean> exportAll(Path parent) {
        List<Trial> all = List.copyOf(trials);
        return Exports.write(studio, parent, () -> {
                    for (Trial trial : all) {
                        trial.files().write(freeFolder(parent, trial.stem()));
                    }
                })
                .thenApply(written -> {
                    if (written) {
                        all.forEach(trial -> exported(trial.found()));
                    }
                    return written;
                });
    }

    /** A node's name may hold anything, and nothing that is there is replaced. */
    private static Path freeFolder(Path parent, String stem) {
        String name = StringUtils.left(stem.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-"), LONGEST_NAME);
        Path folder = parent.resolve(name);
        for (int number = 2; Files.exists(folder); number++) {
            folder = parent.resolve(name + "-" + number);
        }
        return folder;
    }
}
