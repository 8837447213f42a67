package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;

/** The table of a batch's runs, and their warnings. It is given one run after another. */
public final class RunsSection {
    private static final int MOST_ROWS = 300;
    private static final String ALIGNMENT = "llrrrl";

    /** A row's words depend on the senses of all runs. */
    private final List<Supplier<Fields>> rows = new ArrayList<>();

    private final Set<Sense> senses = new LinkedHashSet<>();
    private final Map<String, List<String>> labelsByWarning = new LinkedHashMap<>();
    private boolean isAverse;

    public void add(String label, String status, Optional<Answer> answer) {
        rows.add(() -> row(label, status, answer));
        answer.ifPresent(found -> {
            senses.add(found.sense());
            isAverse |= !found.risk().isNeutral();
            Stream.concat(found.warnings().stream(), Stream.of(found.whyUnproven()))
                    .filter(warning -> !warning.isEmpty())
                    .forEach(warning -> labelsByWarning
                            .computeIfAbsent(warning, first -> new ArrayList<>())
                            .add(label));
        });
    }

    /** @param onInput the warnings that come before those of the runs */
    public Fields addTo(Fields page, List<String> onInput) {
        Sense sense = senses.stream().findFirst().orElse(Sense.MINIMISE);
        List<String> header = List.of(
                "Run",
                "Status",
                (isAverse ? "Risk-adjusted " : "Expected ") + (isMixed() ? "cost or profit" : sense.noun()),
                "Value kept",
                "Time",
                "Stages revised");
        return page.and("warnings", WarningsSection.of(warnings(onInput)))
                .and("worse", isMixed() ? "worse it does" : sense.choose("more it costs", "less profit it makes"))
                .and(
                        "table",
                        Tables.of(
                                ALIGNMENT,
                                header,
                                rows.stream()
                                        .limit(MOST_ROWS)
                                        .map(Supplier::get)
                                        .toList()))
                .and("rowsNote", BatchSections.note(rows.size(), MOST_ROWS, "results.csv"));
    }

    private boolean isMixed() {
        return senses.size() > 1;
    }

    /** What several runs say alike stands once, under the first of them. */
    private List<String> warnings(List<String> onInput) {
        List<String> warnings = new ArrayList<>(onInput);
        labelsByWarning.forEach((warning, labels) -> warnings.add(Words.name(labels.get(0))
                + (labels.size() > 1 ? ", and " + Spelling.count(labels.size() - 1, "other run") : "") + ": "
                + warning));
        return warnings;
    }

    private Fields row(String label, String status, Optional<Answer> solved) {
        Optional<Answer> found = solved.filter(answer -> Double.isFinite(answer.objective()));
        return Tables.row(
                ALIGNMENT,
                false,
                List.of(
                        Words.name(label),
                        status,
                        found.map(answer -> (isMixed() ? answer.sense().noun() + " " : "")
                                        + answer.wording().cost(answer.modelObjective()))
                                .orElse(""),
                        found.flatMap(Answer::vams)
                                .map(vams -> Figures.percent(vams.value()))
                                .orElse(""),
                        solved.map(answer -> Figures.seconds(answer.seconds())).orElse(""),
                        found.map(answer -> Words.brief(answer.schedule(), answer.wording()))
                                .orElse("")));
    }
}
