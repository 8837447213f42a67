package org.amsp.io.result;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.Costs;
import org.amsp.analysis.Explanation;
import org.amsp.analysis.Information;
import org.amsp.analysis.NeutralPlan;
import org.amsp.analysis.Results;
import org.amsp.analysis.RevisionWorth;
import org.amsp.common.Problem;
import org.amsp.common.Product;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Exposure;
import org.amsp.engine.Vams;
import org.amsp.engine.Wording;
import org.amsp.io.result.ResultSheet.Column;
import org.amsp.io.result.ResultSheet.Figure;
import org.amsp.io.result.ResultSheet.Format;
import org.amsp.io.workbook.Workbooks;
import org.amsp.model.tree.Tree;
import org.dhatim.fastexcel.Workbook;

/** results.xlsx: the summary, the schedule and what it costs, and then the {@link PlanSheets}. */
final class ResultWorkbook {
    private final Workbook workbook;
    private final Workbooks sizes;
    private final Results results;
    private final Answer answer;
    private final Wording wording;
    private final Format money;

    ResultWorkbook(Workbook workbook, Workbooks sizes, Results results) {
        this.workbook = workbook;
        this.sizes = sizes;
        this.results = results;
        answer = results.answer();
        wording = results.wording();
        money = Format.like(answer.objective());
    }

    ResultSheet sheet(String name, List<Column> columns) throws IOException {
        return new ResultSheet(workbook, sizes, name, columns);
    }

    /** A stage's name stays text, also where it is a year. */
    Object stageCell(int stage) {
        return wording.stageNames().isEmpty() ? (Object) stage : wording.stageName(stage);
    }

    void fill() throws IOException {
        summary();
        if (results.plan().isPresent()) {
            PlanSheets plan = new PlanSheets(this, results, results.plan().get());
            plan.now();
            schedule();
            plan.contingent();
            plan.commitments();
            costs(results.costs().orElseThrow());
            worth();
            plan.policy();
            if (results.prices().isPresent()) {
                plan.prices(results.prices().get());
            }
        }
        for (Explanation why : Explanation.of(results).stream().toList()) {
            cause(why);
        }
    }

    private void cause(Explanation why) throws IOException {
        List<Column> columns = IntStream.range(0, why.header().size())
                .mapToObj(i ->
                        Column.text(why.header().get(i), why.rows().stream().map(row -> row.get(i))))
                .toList();
        try (ResultSheet sheet =
                sheet("why", columns.isEmpty() ? List.of(new Column("Why", Format.TEXT, 70)) : columns)) {
            for (List<String> row : why.rows().subList(0, Math.min(why.rows().size(), PlanSheets.MOST_ROWS))) {
                sheet.row(row);
            }
            sheet.note(why.finding() + " " + why.advice());
        }
    }

    private void summary() throws IOException {
        Sense sense = answer.sense();
        Tree tree = results.study().program().tree();
        String expected = answer.risk().title(sense);
        try (ResultSheet sheet =
                sheet("summary", List.of(new Column("Item", Format.TEXT, 44), new Column("Value", Format.PLAIN, 24)))) {
            sheet.row(List.of("Study", results.study().name()));
            sheet.row(List.of("Status", answer.status().word()));
            if (results.plan().isPresent()) {
                sheet.boldRow(List.of(wording.withCurrency(expected), new Figure(answer.modelObjective(), money)));
                sheet.row(List.of(wording.withCurrency("Proven bound"), new Figure(answer.modelBound(), money)));
                sheet.row(List.of("Proven gap", new Figure(answer.gap(), Format.PERCENT)));
            }
            for (Vams vams : answer.vams().stream().toList()) {
                sheet.row(List.of(
                        wording.withCurrency(expected + ", never revising"),
                        new Figure(sense.signed(vams.twoStage()), money)));
                sheet.row(List.of(
                        wording.withCurrency(expected + ", always revising"),
                        new Figure(sense.signed(vams.multistage()), money)));
                sheet.row(List.of(
                        "Value of full flexibility kept (VAMS)", new Figure(vams.value() / 100, Format.PERCENT)));
            }
            if (!answer.risk().isNeutral()) {
                risk(sheet);
            }
            for (Information information : results.information().stream().toList()) {
                information(sheet, information);
            }
            sheet.row(List.of("Stages", tree.stageCount()));
            sheet.row(List.of("Scenarios", tree.stageSize(tree.stageCount())));
            sheet.row(List.of("Method", answer.method()));
            sheet.row(List.of("Version", Product.NAME + " " + Product.VERSION));
            for (String warning : Stream.of(
                            results.study().compiled().warnings().stream().map(Problem::toString),
                            answer.warnings().stream(),
                            Stream.of(answer.whyUnproven()).filter(why -> !why.isEmpty()))
                    .flatMap(each -> each)
                    .toList()) {
                sheet.row(List.of("Warning", warning));
            }
        }
    }

    private void risk(ResultSheet sheet) throws IOException {
        sheet.row(List.of("Risk weight", answer.risk().weight()));
        sheet.row(List.of("Risk level", answer.risk().level()));
        exposure(sheet, answer, "");
        for (NeutralPlan neutral : results.neutral().stream().toList()) {
            exposure(sheet, neutral.answer(), ", risk-neutral plan");
            sheet.row(List.of("The schedule has moved", neutral.scheduleMoved() ? "yes" : "no"));
        }
    }

    private void exposure(ResultSheet sheet, Answer of, String whose) throws IOException {
        Sense sense = answer.sense();
        Exposure exposure = of.exposure().orElse(Exposure.UNKNOWN);
        amount(sheet, "Mean " + sense.noun() + whose, sense.signed(exposure.mean()));
        amount(sheet, "CVaR" + whose, sense.signed(exposure.cvar()));
    }

    private void information(ResultSheet sheet, Information information) throws IOException {
        Sense sense = answer.sense();
        String title = answer.risk().title(sense);
        amount(sheet, title + ", mean forecast", sense.signed(information.meanForecast()));
        amount(sheet, title + ", perfect foresight", sense.signed(information.waitAndSee()));
        amount(sheet, "Value of the stochastic solution, VSS", information.vss());
        amount(sheet, "Value of perfect information, EVPI", information.evpi());
        for (String finding : information.findings()) {
            sheet.row(List.of("Finding", finding));
        }
    }

    private void amount(ResultSheet sheet, String item, double value) throws IOException {
        sheet.row(List.of(wording.withCurrency(item), new Figure(value, money)));
    }

    private void schedule() throws IOException {
        List<Integer> stages = IntStream.rangeClosed(
                        1, results.study().program().tree().stageCount())
                .boxed()
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.text("Decision", answer.schedule().keySet().stream())));
        stages.forEach(stage -> columns.add(new Column(wording.stage(stage), Format.TEXT, 6)));
        try (ResultSheet sheet = sheet("schedule", columns)) {
            for (Map.Entry<String, List<Integer>> decision : answer.schedule().entrySet()) {
                sheet.row(Stream.concat(
                                Stream.of(decision.getKey()),
                                stages.stream()
                                        .map(stage -> stage == 1
                                                ? "plan"
                                                : decision.getValue().contains(stage) ? "revise" : ""))
                        .toList());
            }
        }
    }

    private void costs(Costs costs) throws IOException {
        Sense sense = answer.sense();
        List<Column> columns = List.of(
                Column.text(
                        "Expected " + sense.noun() + " by variable",
                        costs.byVariable().stream().map(Costs.Part::name)),
                Column.of(wording.withCurrency("Never revise"), money),
                Column.of(wording.withCurrency("This plan"), money),
                Column.of(wording.withCurrency("Always revise"), money),
                Column.of(wording.withCurrency(sense.choose("Saved", "Gained") + " over never revising"), money));
        Function<Costs.Part, List<Object>> cells =
                part -> List.of(part.name(), part.never(), part.ours(), part.always(), part.saved(sense));
        try (ResultSheet sheet = sheet("costs", columns)) {
            for (Costs.Part part : costs.byVariable()) {
                sheet.row(cells.apply(part));
            }
            sheet.boldRow(cells.apply(costs.total()));
            sheet.row(List.of());
            sheet.heading(columns.stream()
                    .map(column -> column.title().replace(" by variable", " by stage"))
                    .toList());
            for (Costs.Part part : costs.byStage()) {
                sheet.row(cells.apply(part));
            }
            sheet.boldRow(cells.apply(costs.total()));
        }
    }

    private void worth() throws IOException {
        if (results.worth().isEmpty()) {
            return;
        }
        List<Column> columns = List.of(
                Column.text("Decision", results.worth().stream().map(each -> String.join(", ", each.decisions()))),
                new Column("Revision", Format.TEXT, 8),
                new Column("Date", Format.TEXT, 11),
                new Column("Change", Format.TEXT, 16),
                Column.of(wording.withCurrency("Loses at least"), money),
                Column.of(wording.withCurrency("Loses at most"), money),
                new Column("Remark", Format.TEXT, 32));
        try (ResultSheet sheet = sheet("revisions", columns)) {
            for (RevisionWorth revision : results.worth()) {
                Map<String, RevisionWorth.Loss> changes = new LinkedHashMap<>(Map.of("drop", revision.dropped()));
                revision.earlier()
                        .ifPresent(loss -> changes.put("move to " + wording.stage(revision.stage() - 1), loss));
                revision.later().ifPresent(loss -> changes.put("move to " + wording.stage(revision.stage() + 1), loss));
                for (Map.Entry<String, RevisionWorth.Loss> change : changes.entrySet()) {
                    RevisionWorth.Loss loss = change.getValue();
                    sheet.row(List.of(
                            String.join(", ", revision.decisions()),
                            stageCell(revision.stage()),
                            revision.firmness(answer).word(),
                            change.getKey(),
                            loss.least(),
                            loss.most(),
                            remark(loss)));
                }
            }
        }
    }

    private String remark(RevisionWorth.Loss loss) {
        String proof = loss.isInfeasible() || loss.isUnknown()
                ? loss.describe(answer)
                : loss.least() == loss.most() ? "exact" : "only bounds";
        return proof + (loss.keepsRules() ? "" : "; breaks a rule");
    }
}
