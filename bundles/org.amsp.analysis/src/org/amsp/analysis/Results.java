package org.amsp.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Wording;

/** An answer with all that is worked out from it: what front ends show, and files hold. Immutable. */
public final class Results {
    private final CommittedStudy study;
    private Answer answer;
    private Map<String, String> fileNames = Map.of();

    private Results(CommittedStudy study, Answer answer) {
        this.study = study;
        this.answer = answer;
    }

    /** Solves nothing. */
    public static Results of(CommittedStudy study, Answer answer) {
        return new Results(study, answer.withWording(Wording.of(study.program())));
    }

    private Results with(Consumer<Results> change) {
        Results copy = new Results(study, answer);
        copy.fileNames = fileNames;
        change.accept(copy);
        return copy;
    }

    /**
     * With the files that they are written to.
     *
     * @param warnings on each file that does not have its usual name
     */
    public Results withFileNames(Map<String, String> byUsualName, List<String> warnings) {
        return with(copy -> {
            copy.fileNames = Map.copyOf(byUsualName);
            copy.answer = answer.withWarnings(warnings);
        });
    }

    public CommittedStudy study() {
        return study;
    }

    public Answer answer() {
        return answer;
    }

    public Wording wording() {
        return answer.wording();
    }

    /** Empty without a policy. */
    public Optional<Plan> plan() {
        return Plan.of(answer);
    }

    /** The names of the files that they are written to; none if they are only shown. */
    public List<String> files() {
        return fileNames.values().stream().sorted().toList();
    }

    /** The name that a result file has beside these results, for a sentence that points to it. */
    public String fileName(String usual) {
        return fileNames.getOrDefault(usual, usual);
    }
}
