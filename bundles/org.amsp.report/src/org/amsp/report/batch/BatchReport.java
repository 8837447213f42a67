package org.amsp.report.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.amsp.common.AtomicFiles;
import org.amsp.common.ShellWords;
import org.amsp.engine.Answer;
import org.amsp.report.internal.BatchSections;
import org.amsp.report.internal.Fields;
import org.amsp.report.internal.RunsSection;
import org.amsp.report.internal.Templates;

/**
 * A batch as one HTML file that loads nothing from elsewhere.
 *
 * @param statuses how many runs have each
 * @param failures a line for each, with its cause
 * @param warnings on the plan and its studies
 * @param simulations a line on what each has found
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
        List<Frontier> frontiers,
        List<String> simulations)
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
        this(name, statuses, failures, samples, curves, rows, command, inputHash, warnings, List.of(), List.of());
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
        RunsSection runs = new RunsSection();
        rows.forEach(row -> runs.add(row.label(), row.status(), row.answer()));
        Fields page = BatchSections.verdict(name, statuses, samples, simulations)
                .and("failures", BatchSections.failures(failures))
                .and("samples", BatchSections.samples(samples))
                .and("frontiers", BatchSections.frontiers(frontiers))
                .and("curves", BatchSections.curves(curves, Curve::label, Curve::vams))
                .and("unsaved", false)
                .and("command", ShellWords.join(command))
                .and("facts", BatchSections.facts(inputHash));
        Templates.render("batch", runs.addTo(page, warnings), out);
    }
}
