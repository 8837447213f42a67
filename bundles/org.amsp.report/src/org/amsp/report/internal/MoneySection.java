package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.analysis.Costs;
import org.amsp.analysis.Costs.Part;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Wording;

/** Where the money goes: by variable and by stage, beside never and always revising. */
final class MoneySection {
    private static final int MOST_VARIABLES = 16;
    private static final int MOST_STAGES = 24;
    private static final String ALL = ", all";

    private final Costs costs;
    private final Sense sense;
    private final boolean isOfMean;
    private final Wording wording;

    private MoneySection(Costs costs, Answer answer) {
        this.costs = costs;
        sense = answer.sense();
        isOfMean = answer.risk().isNeutral();
        wording = answer.wording();
    }

    static Fields of(Costs costs, Answer answer) {
        MoneySection section = new MoneySection(costs, answer);
        return Fields.of("lead", section.lead())
                .and(
                        "tables",
                        List.of(
                                section.table("By variable", section.variables()),
                                section.table("By stage", section.stages())));
    }

    private String lead() {
        String what = sense.choose(
                        "These are expected costs.", "These are expected amounts of profit, so costs are negative.")
                + (isOfMean ? "" : " They add up to the mean, and not to the risk-adjusted " + sense.noun() + ".");
        if (!costs.hasNever()) {
            return what;
        }
        List<Part> moved = kinds().stream()
                .filter(part ->
                        Words.significant(part.saved(sense), costs.total().ours()) != 0)
                .sorted(Comparator.comparingDouble(part -> -part.saved(sense)))
                .toList();
        if (moved.isEmpty() || moved.get(0).saved(sense) < 0) {
            return what;
        }
        Part best = moved.get(0);
        Part worst = moved.get(moved.size() - 1);
        return what + " Against never revising, the plan " + sense.choose("saves", "gains") + " most on " + change(best)
                + (worst.saved(sense) < 0
                        ? ", and " + sense.choose("spends more on ", "gives up most on ") + change(worst)
                        : "")
                + ".";
    }

    private String change(Part part) {
        return Words.name(part.name().replaceFirst(ALL + "$", "")) + " ("
                + wording.brief(Math.abs(part.saved(sense)), costs.total().ours()) + ")";
    }

    /** Variables that differ in their indices alone, or in a last number, are of one kind. */
    private static String kind(Part part) {
        return part.name().replaceFirst("(?<=.)([\\[(].*|[\\d._]+)$", "");
    }

    private List<Part> kinds() {
        Map<String, Part> kinds = new LinkedHashMap<>();
        costs.byVariable()
                .forEach(part -> kinds.merge(
                        kind(part), part, (sum, more) -> sum.plus(more).named(kind(part) + ALL)));
        return List.copyOf(kinds.values());
    }

    /** Too many are summed by kind, and then the smallest as the rest. */
    private List<Part> variables() {
        List<Part> parts = costs.byVariable().size() <= MOST_VARIABLES
                ? costs.byVariable().stream()
                        .collect(Collectors.groupingBy(MoneySection::kind, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .flatMap(List::stream)
                        .toList()
                : kinds();
        if (parts.size() <= MOST_VARIABLES) {
            return parts;
        }
        List<Part> largest = parts.stream()
                .sorted(Comparator.comparingDouble(
                        part -> -Math.abs(part.ours()) - (costs.hasNever() ? Math.abs(part.never()) : 0)))
                .toList();
        return withRest(largest, MOST_VARIABLES, (parts.size() - MOST_VARIABLES + 1) + " others");
    }

    private List<Part> stages() {
        List<Part> parts = costs.byStage();
        return parts.size() <= MOST_STAGES
                ? parts
                : withRest(parts, MOST_STAGES, "from " + wording.stage(MOST_STAGES) + " on");
    }

    private static List<Part> withRest(List<Part> parts, int most, String name) {
        Part rest = parts.stream().skip(most - 1L).reduce(new Part(name, 0, 0, 0), Part::plus);
        return Stream.concat(parts.stream().limit(most - 1L), Stream.of(rest)).toList();
    }

    private Fields table(String title, List<Part> parts) {
        List<Fields> rows = new ArrayList<>();
        parts.forEach(part -> rows.add(row(part, false)));
        rows.add(row(costs.total(), true));
        return Tables.of(
                "lr",
                known(
                        title,
                        "Never revise",
                        "This plan",
                        "Always revise",
                        sense.choose("This plan saves", "This plan gains")),
                rows);
    }

    private Fields row(Part part, boolean isTotal) {
        return Tables.row(
                "lr",
                isTotal,
                known(
                        Words.name(part.name()),
                        figure(part.never()),
                        figure(part.ours()),
                        figure(part.always()),
                        figure(part.saved(sense))));
    }

    private String figure(double amount) {
        return wording.difference(amount, costs.total().ours());
    }

    private List<String> known(String name, String never, String ours, String always, String saved) {
        List<String> cells = new ArrayList<>(List.of(name));
        cells.addAll(costs.known(never, ours, always));
        cells.addAll(costs.hasNever() ? List.of(saved) : List.of());
        return cells;
    }
}
