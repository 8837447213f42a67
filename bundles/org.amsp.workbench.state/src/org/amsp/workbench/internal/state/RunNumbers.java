package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.List;
import org.amsp.engine.SavedRuns;
import org.amsp.model.Run;

/** Numbers a study's runs. No number is given twice while the study is open, even after its run is deleted. */
final class RunNumbers {
    private final List<Run> numbered = new ArrayList<>();
    private int highest;

    void add(List<Run> runs) {
        for (Run run : runs) {
            highest = Math.max(highest + 1, run.getNumber());
            run.setNumber(highest);
            numbered.add(run);
        }
    }

    /** Whether a run that was read again has been among these, even if it is deleted now. */
    boolean knows(Run read) {
        return numbered.stream().anyMatch(run -> isSame(run, read));
    }

    static boolean isSame(Run one, Run other) {
        return one.getFinished().equals(other.getFinished())
                && one.getInputHash().equals(other.getInputHash())
                && one.getArguments().equals(other.getArguments())
                && SavedRuns.summary(one).seconds() == SavedRuns.summary(other).seconds();
    }
}
