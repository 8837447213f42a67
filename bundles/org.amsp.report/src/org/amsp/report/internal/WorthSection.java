package org.amsp.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.analysis.Results;
import org.amsp.analysis.RevisionWorth;
import org.amsp.analysis.RevisionWorth.Firmness;
import org.amsp.analysis.RevisionWorth.Loss;
import org.amsp.engine.Answer;

/** What each revision is worth, and which dates are firm. */
final class WorthSection {
    private static final int MOST_REVISIONS = 60;

    private WorthSection() {}

    static Optional<Fields> of(Results results) {
        Answer answer = results.answer();
        List<RevisionWorth> all = results.worth();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<RevisionWorth> shown = all.stream()
                .sorted(Comparator.comparingInt(RevisionWorth::stage))
                .limit(MOST_REVISIONS)
                .toList();
        List<Fields> rows = shown.stream()
                .map(revision -> Tables.row(
                        "llrrrl",
                        false,
                        List.of(
                                Words.list(revision.decisions()),
                                answer.wording().stage(revision.stage()),
                                cell(Optional.of(revision.dropped()), answer),
                                cell(revision.earlier(), answer),
                                cell(revision.later(), answer),
                                revision.firmness(answer).word())))
                .toList();
        List<String> header =
                List.of("Decision", "Revision", "Dropped", "A stage earlier", "A stage later", "The date");
        return Optional.of(Fields.of(
                        "lead",
                        answer.sense()
                                        .choose(
                                                "How much more the plan would cost",
                                                "How much profit the plan would lose")
                                + " if one revision were dropped or moved,"
                                + " with the others where they are and all values chosen anew.")
                .and("table", Tables.of("llrrrl", header, rows))
                .and(
                        "note",
                        notes(shown, answer)
                                + (shown.size() < all.size()
                                        ? " These are the first " + shown.size() + " of " + all.size() + " revisions: "
                                                + results.fileName("results.xlsx") + " has all."
                                        : "")));
    }

    private static String cell(Optional<Loss> loss, Answer answer) {
        return loss.map(known -> known.describe(answer) + (known.keepsRules() ? "" : "\u00a0†"))
                .orElse("–");
    }

    private static String notes(List<RevisionWorth> shown, Answer answer) {
        List<Loss> losses = shown.stream()
                .flatMap(each -> Stream.of(Optional.of(each.dropped()), each.earlier(), each.later()))
                .flatMap(Optional::stream)
                .toList();
        String notes = "A date is firm if each move loses at least a quarter of what dropping loses, or 1% of the "
                + answer.sense().noun() + ".";
        if (losses.stream().anyMatch(loss -> loss.least() < loss.most())) {
            notes += " A range, “at least” and “at most” are only bounds. More time narrows them: see --worth-time.";
        }
        if (losses.stream().anyMatch(loss -> loss.least() < 0 && loss.keepsRules() && !loss.isUnknown())) {
            notes += " An amount below 0 is a gain, which lies within the gap of the solve.";
        }
        return notes + (losses.stream().allMatch(Loss::keepsRules) ? "" : " † The rules do not allow this.");
    }

    /** For the first screen. Empty where nothing is known. */
    static String sentence(Results results) {
        return Stream.of(Firmness.FIRM, Firmness.MOVABLE, Firmness.NEEDLESS)
                .map(kind -> {
                    List<String> dates = results.worth().stream()
                            .filter(revision -> revision.firmness(results.answer()) == kind)
                            .map(revision -> Words.list(revision.decisions()) + " in "
                                    + results.wording().stage(revision.stage()))
                            .toList();
                    String named = dates.size() > 3
                            ? dates.size() + " of the " + results.worth().size() + " revisions"
                            : Words.list(dates);
                    String alone = dates.size() > 1 ? ", each on its own" : "";
                    return dates.isEmpty()
                            ? ""
                            : switch (kind) {
                                case FIRM -> " Firm: " + named + ".";
                                case MOVABLE -> " Can move a stage at little loss" + alone + ": " + named + ".";
                                default -> " Can be dropped at little loss" + alone + ": " + named + ".";
                            };
                })
                .collect(Collectors.joining());
    }
}
