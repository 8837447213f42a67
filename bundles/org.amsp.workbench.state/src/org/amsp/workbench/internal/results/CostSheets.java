package org.amsp.workbench.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.amsp.analysis.Costs;
import org.amsp.analysis.Costs.Part;
import org.amsp.analysis.Results;
import org.amsp.domain.Sense;
import org.amsp.engine.Wording;

/**
 * Where the money goes.
 *
 * @param lacksEnds whether never and always revising are missing, though the run has measured them
 */
public record CostSheets(Sheet byVariable, Sheet byStage, boolean lacksEnds) {
    /** The part, this plan's amount, and what that saves. */
    private static final int UP_TO_SAVING = 3;

    /** @param results with a policy */
    public static CostSheets of(Results results) {
        Costs costs = results.costs().orElseThrow();
        return new CostSheets(
                sheet("variable", costs.byVariable(), costs, results),
                sheet("stage", costs.byStage(), costs, results),
                results.answer().vams().isPresent() && !costs.hasNever());
    }

    private static Sheet sheet(String title, List<Part> parts, Costs costs, Results results) {
        Sense sense = results.answer().sense();
        List<Part> rows =
                Stream.concat(parts.stream(), Stream.of(costs.total())).toList();
        Map<String, ToDoubleFunction<Part>> amounts = new LinkedHashMap<>();
        amounts.put("this plan", Part::ours);
        amounts.put(sense.choose("saves", "gains"), part -> part.saved(sense));
        amounts.put("never revise", Part::never);
        amounts.put("always revise", Part::always);
        amounts.values().removeIf(amount -> Double.isNaN(amount.applyAsDouble(costs.total())));
        List<Field> fields =
                new ArrayList<>(List.of(Field.text(title, row -> rows.get(row).name())));
        // The currency stands once, above the table, where it leaves room for a further column.
        amounts.forEach((name, amount) -> fields.add(Field.number(
                name,
                row -> amount.applyAsDouble(rows.get(row)),
                value -> Wording.PLAIN.difference(value, costs.total().ours()))));
        return new Sheet(
                results.wording().withCurrency(sense.choose("Expected costs", "Expected profits"))
                        + sense.choose("", ", with costs as negative amounts")
                        + (costs.hasNever()
                                ? ", and what the plan " + sense.choose("saves", "gains") + " over never revising."
                                : "."),
                rows.size(),
                fields,
                Sheet.Link.NONE,
                Math.min(fields.size(), UP_TO_SAVING));
    }
}
