package org.amsp.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.amsp.common.BadInputException;
import org.amsp.model.AmspPackage;
import org.amsp.model.Run;
import org.amsp.model.options.RunOptions;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EDataTypeEList;

/** A run's options as a list of words, which programs may read and change. Any words read back as they were given. */
public final class RunWords extends EDataTypeEList<String> {
    private static final long serialVersionUID = 1;
    private static final WeakViews<Run, RunWords> LISTS = new WeakViews<>(RunWords::new);

    private RunWords(Run run) {
        super(String.class, (InternalEObject) run, AmspPackage.RUN__ARGUMENTS);
    }

    public static EList<String> of(Run run) {
        RunWords list = LISTS.of(run);
        list.show(wordsOf(run));
        return list;
    }

    private synchronized void show(List<String> words) {
        if (!words.equals(this)) {
            setData(words.size(), words.toArray(String[]::new));
        }
    }

    @Override
    protected void didChange() {
        // While several words are added, the places of the later ones are still empty.
        if (!contains(null)) {
            store(List.copyOf(this), (Run) owner);
        }
    }

    /** Words that state no valid options are kept all the same. */
    public static void store(List<String> words, Run run) {
        store(words, valid(() -> RunOptions.parse(words)).orElse(RunOptions.NONE), run);
    }

    /** @param options what the words mean */
    public static void store(List<String> words, RunOptions options, Run run) {
        options.storeIn(run);
        if (!options.words().equals(words)) {
            run.getOptions().getAsWritten().addAll(words);
        }
    }

    private static List<String> wordsOf(Run run) {
        List<String> written =
                run.getOptions() == null ? List.of() : run.getOptions().getAsWritten();
        return valid(() -> RunOptions.of(run))
                .filter(options -> written.isEmpty()
                        || !valid(() -> RunOptions.parse(written)).equals(Optional.of(options)))
                .map(RunOptions::words)
                .orElse(written);
    }

    private static Optional<RunOptions> valid(Supplier<RunOptions> reading) {
        try {
            return Optional.of(reading.get());
        } catch (BadInputException reportedWhereTheOptionsAreUsed) {
            return Optional.empty();
        }
    }
}
