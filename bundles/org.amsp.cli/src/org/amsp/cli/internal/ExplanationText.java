package org.amsp.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.amsp.analysis.Explanation;
import org.amsp.analysis.Results;
import org.amsp.common.Spelling;

/** Why a study has no plan, for a terminal. */
final class ExplanationText {
    private static final int MOST_ROWS = 30;

    private ExplanationText() {}

    /** The explanation, or else the remarks that any answer has. */
    static List<String> remarks(Results results) {
        return Explanation.of(results)
                .map(ExplanationText::lines)
                .orElseGet(() -> AnswerText.remarks(results.answer()));
    }

    private static List<String> lines(Explanation explanation) {
        List<String> lines = new ArrayList<>(List.of(explanation.finding()));
        List<List<String>> rows = explanation.rows();
        if (!rows.isEmpty()) {
            TextTable table = new TextTable("l")
                    .row(explanation.header().stream()
                            .map(title -> title.toLowerCase(Locale.ROOT))
                            .toList());
            rows.stream().limit(MOST_ROWS).forEach(table::row);
            lines.addAll(table.lines());
        }
        if (rows.size() > MOST_ROWS) {
            lines.add("  and " + (rows.size() - MOST_ROWS) + " more, which --json and --out list");
        }
        lines.add(explanation.advice());
        return lines.stream().map(Spelling::printable).toList();
    }
}
