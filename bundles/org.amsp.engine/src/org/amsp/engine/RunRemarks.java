package org.amsp.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.domain.Sense;
import org.amsp.model.AmspFactory;
import org.amsp.model.Column;
import org.amsp.model.Result;
import org.amsp.model.table.Cells;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.tree.StageNames;

/**
 * What an answer says in words. A saved result holds it in further columns of its policy table, and only where there
 * is something to say, so that it needs no other format.
 */
final class RunRemarks {
    private static final String WARNINGS = "(warnings)";
    private static final String WHY_UNPROVEN = "(why unproven)";
    private static final String WHY_NO_VAMS = "(why no VAMS)";
    private static final String CONFIRMED_BY = "(confirmed by)";

    private static final String SENSE = "(sense)";
    private static final String CURRENCY = "(currency)";
    private static final String STAGE_NAMES = "(stage names)";

    private RunRemarks() {}

    static void record(Answer answer, Result result) {
        add(result, WARNINGS, answer.warnings().stream());
        add(result, WHY_UNPROVEN, Stream.of(answer.whyUnproven()));
        add(result, WHY_NO_VAMS, answer.policy().map(policy -> answer.whyNoVams()).stream());
        add(result, CONFIRMED_BY, answer.confirmedBy().stream());
        add(result, CURRENCY, Stream.of(answer.wording().currency()));
        add(result, STAGE_NAMES, answer.wording().stageNames().names().stream());
        add(
                result,
                SENSE,
                Stream.of(answer.sense()).filter(Sense.MAXIMISE::equals).map(Sense::word));
    }

    private static void add(Result result, String name, Stream<String> remarks) {
        List<String> cells = remarks.filter(text -> !text.isEmpty()).toList();
        if (cells.isEmpty()) {
            return;
        }
        if (result.getPolicy() == null) {
            result.setPolicy(new TableBuilder("policy", List.of()).build());
        }
        Column column = AmspFactory.eINSTANCE.createColumn();
        column.setName(name);
        column.setCells(Cells.of(cells));
        result.getPolicy().getColumns().add(column);
    }

    static Answer restore(Answer bare, Result result) {
        Answer answer = (read(result, SENSE).contains(Sense.MAXIMISE.word()) ? bare.withSense(Sense.MAXIMISE) : bare)
                .withWording(
                        bare.policy().isPresent()
                                ? bare.wording()
                                : new Wording(
                                        new StageNames(read(result, STAGE_NAMES)),
                                        String.join("", read(result, CURRENCY)),
                                        Map.of()))
                .withWarnings(read(result, WARNINGS))
                .unprovenBecause(String.join(" ", read(result, WHY_UNPROVEN)))
                .withoutVams(String.join(" ", read(result, WHY_NO_VAMS)));
        return read(result, CONFIRMED_BY).stream()
                .findFirst()
                .map(answer::withConfirmation)
                .orElse(answer);
    }

    private static List<String> read(Result result, String name) {
        return Optional.ofNullable(result.getPolicy()).stream()
                .flatMap(table -> table.getColumns().stream())
                .filter(column -> column.getName().equals(name))
                .flatMap(column -> column.getCells().toList().stream())
                .toList();
    }
}
