package org.amsp.workbench.internal.state;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.model.Run;

/** The findings on a study's runs. Those that took solves are kept for as long as their run is. */
public final class StudyFindings {
    private final Studio studio;
    private final OpenStudy study;
    private final Map<Run, Findings> byRun = new IdentityHashMap<>();
    private final UnexportedTrials unexported;
    private final Runnable stopListening;
    private Optional<Findings> inFront = Optional.empty();

    StudyFindings(Studio studio, OpenStudy study) {
        this.studio = studio;
        this.study = study;
        unexported = new UnexportedTrials(studio);
        stopListening = studio.listen(changes -> {
            if (changes.contains(Change.RESULT)) {
                current();
                forgetDeleted();
            }
        });
    }

    /** On the what-if where it has a policy, or else on the chosen run. */
    public Optional<Findings> current() {
        Optional<Findings> now = study.runs().current().map(this::on);
        if (!now.equals(inFront)) {
            inFront.ifPresent(Findings::putAside);
            inFront = now;
        }
        return now;
    }

    Findings on(Outcome outcome) {
        Findings findings = byRun.computeIfAbsent(outcome.run(), run -> new Findings(studio, study, outcome));
        findings.offer(outcome);
        return findings;
    }

    UnexportedTrials unexported() {
        return unexported;
    }

    private void forgetDeleted() {
        List<Run> kept = study.runs().all();
        byRun.entrySet().removeIf(each -> {
            boolean isGone = !kept.contains(each.getKey()) && !inFront.equals(Optional.of(each.getValue()));
            if (isGone) {
                each.getValue().close();
            }
            return isGone;
        });
    }

    public boolean isRunning() {
        return byRun.values().stream().flatMap(Findings::solving).anyMatch(Work::isRunning);
    }

    void stop() {
        byRun.values().stream().flatMap(Findings::solving).forEach(Work::stop);
    }

    void close() {
        stopListening.run();
        byRun.values().forEach(Findings::close);
    }
}
