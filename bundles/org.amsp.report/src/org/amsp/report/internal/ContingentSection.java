package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.analysis.Contingency;
import org.amsp.analysis.Plan;
import org.amsp.analysis.Results;
import org.amsp.common.Spelling;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;

/** What to commit to at each revision, in each situation. */
final class ContingentSection {
    private static final int MOST_REVISIONS = 12;
    private static final int MOST_TARGETS = 6;

    private ContingentSection() {}

    static Optional<Fields> of(Results results, Plan plan) {
        List<Contingency> all = plan.contingencies();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<Contingency> shown = all.subList(0, Math.min(all.size(), MOST_REVISIONS));
        return Optional.of(Fields.of(
                        "revisions",
                        shown.stream()
                                .map(each -> revision(each, results.wording()))
                                .toList())
                .and(
                        "note",
                        (shown.size() < all.size()
                                        ? "These are the first " + shown.size() + " of " + all.size() + " revisions. "
                                        : "")
                                + Words.whereAll(results)));
    }

    private static Fields revision(Contingency revision, Wording wording) {
        List<Contingency.Target> targets =
                revision.targets().stream().limit(MOST_TARGETS).toList();
        List<String> header = new ArrayList<>(List.of("If", "Probability"));
        targets.forEach(target -> header.add(Words.name(revision.title(target, wording))));
        List<Fields> rows = revision.situations().stream()
                .map(situation -> Tables.row(
                        "lr",
                        false,
                        Stream.concat(
                                        Stream.of(
                                                Words.name(situation.label()),
                                                Figures.probability(situation.probability())),
                                        situation.values().stream()
                                                .limit(MOST_TARGETS)
                                                .map(values -> values.describe().replace(" (", "\n(")))
                                .toList()))
                .toList();
        int left = revision.targets().size() - targets.size();
        String note = (revision.isSummary()
                        ? Spelling.count(revision.nodeCount(), "situation")
                                + ", summarised: the mean, and the range in brackets. "
                                + "Do not commit to a mean: look up your situation. "
                        : "")
                + (left > 0 ? "Not shown: " + Spelling.count(left, "further value") + " in each situation." : "");
        return Fields.of("title", "Revising " + Words.name(revision.title(wording)))
                .and("table", Tables.of("lr", header, rows))
                .and("note", note.strip());
    }
}
