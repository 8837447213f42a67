package org.amsp.report.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.amsp.common.AtomicFiles;
import org.amsp.engine.Answer;
import org.amsp.report.internal.BatchPage;
import org.amsp.report.internal.Templates;

/**
 * A batch as one HTML file that loads nothing from elsewhere.
 *
 * @param statuses how many runs have each
 * @param failures a line for each, with its cause
 * @param warnings on the plan and its studies
 */
public record BatchReport(
        String name,
        Map<String, Integer> statuses,
        List<String> failures,
        List<Robustness> samples,
        List<Curve> curves,
        List<Row> rows,
        List<String> command,
        String inputHash,
        List<String> warnings,
        List<Frontier> frontiers)
        implements AtomicFiles.Content {
    public BatchReport(
            String name,
            Map<String, Integer> statuses,
            List<String> failures,
            List<Robustness> samples,
            List<Curve> curves,
            List<Row> rows,
            List<String> command,
            String inputHash,
            List<String> warnings) {
        this(name, statuses, failures, samples, curves, rows, command, inputHash, warnings, List.of());
    }

    public BatchReport(
            String name,
            Map<String, Integer> statuses,
            List<String> failures,
            List<Robustness> samples,
            List<Curve> curves,
            List<Row> rows,
            List<String> command,
            String inputHash) {
        this(name, statuses, failures, samples, curves, rows, command, inputHash, List.of());
    }

    /** VAMS by limit, for runs that differ only in their limit and their tree. */
    public record Curve(String label, SortedMap<Integer, Estimate> vams) {}

    /** A run at one limit. */
    public record Row(String label, String status, Optional<Answer> answer) {}

    @Override
    public void writeTo(OutputStream out) throws IOException {
        BatchPage page = new BatchPage(
                name,
                statuses,
                failures,
                samples,
                curves.stream()
                        .map(curve -> new BatchPage.Curve(curve.label(), curve.vams()))
                        .toList(),
                rows.stream()
                        .map(row -> new BatchPage.Row(row.label(), row.status(), row.answer()))
                        .toList(),
                command,
                inputHash,
                warnings,
                frontiers);
        Templates.render("batch", page.fields(), out);
    }
}
