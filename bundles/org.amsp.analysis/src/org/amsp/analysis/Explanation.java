package org.amsp.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.analysis.Conflict.Member;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;
import org.amsp.model.rules.Rule;

/**
 * A diagnosis in the user's words, as every front end shows it: a finding, a table, and what to do.
 *
 * @param rows may be none; each has a cell for each column of the header
 */
public record Explanation(String finding, List<String> header, List<List<String>> rows, String advice) {
    private static final String BY_MODEL =
            "The study is infeasible, and the model is at fault: it has no policy even with no rule.";

    public Explanation {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
    }

    /** Empty without a diagnosis. */
    public static Optional<Explanation> of(Results results) {
        return ofStudy(results)
                .map(plain -> results.replan()
                        .map(replan -> plain.worded(
                                replan.finding(results).orElse(plain.finding()),
                                plain.advice() + replan.advice(results)))
                        .orElse(plain));
    }

    private Explanation worded(String otherFinding, String otherAdvice) {
        return new Explanation(otherFinding, header, rows, otherAdvice);
    }

    private static Optional<Explanation> ofStudy(Results results) {
        Wording wording = results.wording();
        return results.diagnosis().map(diagnosis -> switch (diagnosis.cause()) {
            case MODEL ->
                diagnosis
                        .conflict()
                        .map(conflict -> ofConflict(conflict, shortfall(diagnosis), wording))
                        .orElseGet(() -> bare(BY_MODEL, "The rows at fault were not found." + shortfall(diagnosis)));
            case RULES -> ofRules(diagnosis, wording);
            case UNKNOWN ->
                bare(
                        "The study is infeasible: no policy keeps all rows, bounds and commitment rules.",
                        "Whether the model or the rules are at fault was not found." + shortfall(diagnosis));
            case UNBOUNDED -> ofRunaways(diagnosis, results.answer().sense(), wording);
        });
    }

    private static Explanation bare(String finding, String advice) {
        return new Explanation(finding, List.of(), List.of(), advice);
    }

    private static String shortfall(Diagnosis diagnosis) {
        return diagnosis.wasStopped()
                ? " The time was up: allow more with --explain-time, and with --time-limit if you set one."
                : " The solver could not settle every step: try another with --solver.";
    }

    /** Such as "These 3 rows and 7 bounds", or "This row and this bound". */
    private static String these(int rows, int bounds) {
        if (rows == 0) {
            return bounds == 1 ? "This bound" : "These " + Spelling.count(bounds, "bound");
        }
        String first = rows == 1 ? "This row" : "These " + Spelling.count(rows, "row");
        if (bounds <= 1) {
            return first + (bounds == 1 ? " and this bound" : "");
        }
        return first + (rows == 1 ? " and these " : " and ") + Spelling.count(bounds, "bound");
    }

    private static Explanation ofConflict(Conflict conflict, String shortfall, Wording wording) {
        List<Member> members = conflict.members();
        int rows = (int) members.stream()
                .filter(member -> member.kind() == Conflict.Kind.ROW)
                .count();
        boolean lone = members.size() == 1;
        String fix = lone
                ? "Change it, or the data behind it."
                : "Loosening any one of them enough removes this conflict. There may be others.";
        return withoutEmptyColumns(
                BY_MODEL + " " + these(rows, members.size() - rows)
                        + (lone ? " cannot hold." : " cannot hold together."),
                List.of("What", "Node", "Stage", "Stated in", "Demands"),
                members.stream()
                        .map(member -> List.of(
                                what(member),
                                member.node(),
                                wording.stageName(member.stage()),
                                member.location().toString(),
                                member.demand()))
                        .toList(),
                conflict.isMinimal() ? fix : "This set may not be minimal: some of it may play no part." + shortfall);
    }

    private static String what(Member member) {
        return switch (member.kind()) {
            case ROW -> "row " + member.name();
            case LOWER, UPPER -> member.kind().word() + " bound of " + member.name();
            case INTEGER -> "integer " + member.name();
        };
    }

    private static Explanation ofRules(Diagnosis diagnosis, Wording wording) {
        List<Rule> obstacles = diagnosis.obstacles();
        String advice = diagnosis.isComplete()
                ? "No limit for all decisions has a policy while the other rules stay. Loosen "
                        + (obstacles.size() == 1 ? "this rule." : "these rules.")
                : "The least limit that has a policy is not known.";
        if (diagnosis.leastLimit().isPresent()) {
            int limit = diagnosis.leastLimit().getAsInt();
            advice = "The least limit that has a policy is " + limit + ", with the other rules kept: try --revisions "
                    + limit + ".";
        }
        return withoutEmptyColumns(
                "The study is infeasible, and the rules are at fault: without them it has a policy. "
                        + (obstacles.size() == 1 ? "This rule stands" : "These rules stand") + " in the way.",
                List.of("Decision", "Rule", "Stated in"),
                obstacles.stream()
                        .map(rule -> List.of(
                                rule.decision(),
                                wording.rule(rule),
                                rule.location().toString()))
                        .toList(),
                advice
                        + (diagnosis.isComplete()
                                ? ""
                                : " The list may not be minimal, or not whole." + shortfall(diagnosis)));
    }

    private static Explanation ofRunaways(Diagnosis diagnosis, Sense sense, Wording wording) {
        String finding =
                "The study is unbounded: there are policies of any " + sense.choose("low cost.", "high profit.");
        List<Runaway> runaways = diagnosis.runaways();
        if (runaways.isEmpty()) {
            return bare(
                    finding,
                    "Look for " + Figures.causeOfUnbounded(sense) + ". The variables were not found."
                            + shortfall(diagnosis));
        }
        List<List<Runaway>> alike = alike(runaways);
        boolean lone = alike.size() == 1;
        return withoutEmptyColumns(
                finding + (lone ? " This variable runs away." : " These variables run away together."),
                List.of("Variable", "Node", "Stage", "Stated in", "Moves"),
                alike.stream()
                        .map(group -> List.of(
                                group.get(0).variable(),
                                group.get(0).node() + (group.size() > 1 ? " and " + (group.size() - 1) + " more" : ""),
                                wording.stageName(group.get(0).stage()),
                                group.get(0).location().toString(),
                                group.get(0).rises() ? "up without end" : "down without end"))
                        .toList(),
                "Give " + (lone ? "it" : "one of them") + " a bound, or check the signs of " + sense.noun()
                        + "s and rows. There may be others.");
    }

    /** The runaways of each row of the table: one variable in one stage, moving one way. */
    public static List<List<Runaway>> alike(List<Runaway> runaways) {
        return List.copyOf(runaways.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.variable(), each.stage(), each.rises()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    private static Explanation withoutEmptyColumns(
            String finding, List<String> header, List<List<String>> rows, String advice) {
        List<Integer> kept = IntStream.range(0, header.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        UnaryOperator<List<String>> cut = row -> kept.stream().map(row::get).toList();
        return new Explanation(
                finding, cut.apply(header), rows.stream().map(cut).toList(), advice);
    }
}
