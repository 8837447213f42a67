package org.amsp.model.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.model.AmspFactory;
import org.amsp.model.Decision;
import org.amsp.model.Note;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.StageNames;

/** A study's {@link Decision} objects as rules, and as the rules table of a folder or workbook. */
public final class DecisionRows {
    public static final String TABLE = "rules";
    public static final String DECISION = "decision";

    public static final List<String> COLUMNS = Stream.concat(
                    Stream.of(DECISION), Arrays.stream(RuleKind.values()).map(RuleKind::column))
            .toList();

    private DecisionRows() {}

    /** The rules that a study states. Values of the wrong form are reported and left out. */
    public static List<Rule> rules(Study study, Problems problems) {
        List<Rule> rules = new ArrayList<>();
        for (int row = 0; row < study.getDecisions().size(); row++) {
            Decision decision = study.getDecisions().get(row);
            Location read = decision.getLocation();
            Location where =
                    read != null ? read : TableView.placeOf(study, TABLE).atLine(row + 2);
            for (RuleKind kind : RuleKind.values()) {
                if (decision.eIsSet(kind.feature())) {
                    Rule.parse(kind, decision.getName(), text(decision, kind), where.inColumn(kind.column()), problems)
                            .ifPresent(rules::add);
                }
            }
        }
        return rules;
    }

    /** A rule's value as it stands in the table; empty where it is not set. */
    public static String text(Decision decision, RuleKind kind) {
        Object value = decision.eGet(kind.feature());
        if (!decision.eIsSet(kind.feature())) {
            return "";
        }
        return value instanceof List<?> stages
                ? Rule.stagesText(stages)
                : value instanceof Double cost ? Numbers.exact(cost) : String.valueOf(value);
    }

    /** The value that a rule gives its feature of a {@link Decision}. */
    public static Object featureValue(Rule rule) {
        return switch (rule.kind()) {
            case VARIABLES, SHARED -> rule.value();
            case LIMIT, SPACING -> Integer.valueOf((int) rule.number());
            case COST -> Double.valueOf(rule.number());
            case FIXED, REQUIRED, FORBIDDEN -> rule.stages();
        };
    }

    public static List<Decision> fromTable(TableView table, Problems problems) {
        return fromTable(table, StageNames.NUMBERS, problems);
    }

    /** The model holds stages as numbers, so names become those. */
    public static List<Decision> fromTable(TableView table, StageNames names, Problems problems) {
        table.checkHeader(problems);
        if (!table.require(DECISION, COLUMNS, problems)) {
            return List.of();
        }
        List<String> notes = table.columnNames().stream()
                .filter(column -> !COLUMNS.contains(column))
                .toList();
        for (String column : notes) {
            Spelling.nearest(column, COLUMNS)
                    .ifPresent(near -> problems.warning(
                            table.header(),
                            "the column " + Spelling.quote(column) + " is unknown, and is ignored.",
                            "If " + Spelling.quote(near) + " is meant, rename it."));
        }
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> fromRow(table, row, notes, names, problems))
                .toList();
    }

    private static Decision fromRow(TableView table, int row, List<String> notes, StageNames names, Problems problems) {
        Decision decision = AmspFactory.eINSTANCE.createDecision();
        decision.setName(table.cell(row, DECISION));
        decision.setLocation(table.location(row));
        for (RuleKind kind : RuleKind.values()) {
            String text = table.cell(row, kind.column());
            if (!text.isEmpty()) {
                Rule.parseNamed(kind, decision.getName(), text, table.location(row, kind.column()), problems)
                        .flatMap(rule -> rule.numbered(names, problems))
                        .ifPresent(rule -> decision.eSet(kind.feature(), featureValue(rule)));
            }
        }
        for (String column : notes) {
            Note note = AmspFactory.eINSTANCE.createNote();
            note.setColumn(column);
            note.setText(table.cell(row, column));
            decision.getNotes().add(note);
        }
        return decision;
    }

    /** With the columns that are in use. */
    public static Table toTable(List<Decision> decisions) {
        List<RuleKind> kinds = Arrays.stream(RuleKind.values())
                .filter(kind -> decisions.stream().anyMatch(decision -> decision.eIsSet(kind.feature())))
                .toList();
        List<String> notes = decisions.stream()
                .flatMap(decision -> decision.getNotes().stream())
                .map(Note::getColumn)
                .distinct()
                .toList();
        List<String> header = new ArrayList<>(List.of(DECISION));
        kinds.forEach(kind -> header.add(kind.column()));
        header.addAll(notes);
        TableBuilder table = new TableBuilder(TABLE, header);
        for (Decision decision : decisions) {
            List<String> cells = new ArrayList<>(List.of(decision.getName()));
            kinds.forEach(kind -> cells.add(text(decision, kind)));
            notes.forEach(column -> cells.add(decision.getNotes().stream()
                    .filter(note -> note.getColumn().equals(column))
                    .map(Note::getText)
                    .findFirst()
                    .orElse("")));
            table.addRow(cells);
        }
        return table.build();
    }
}
