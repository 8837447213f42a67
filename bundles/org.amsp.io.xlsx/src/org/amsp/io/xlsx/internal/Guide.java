package org.amsp.io.xlsx.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.domain.Declarations;
import org.amsp.domain.Names;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.Legend;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.Tree;

/** What a person needs to know of each setting and column to fill in a workbook. */
final class Guide {
    /** @param table for a setting, the study table */
    record Entry(String table, Parameter parameter, String form) {
        /** Such as "A number of at least 0, in MW. The load in the subperiod." */
        String note() {
            return Character.toUpperCase(form.charAt(0)) + form.substring(1)
                    + (parameter.unit().isEmpty() ? "" : ", in " + parameter.unit()) + ". " + parameter.help();
        }
    }

    private final Declarations declared;
    private final List<Entry> entries = new ArrayList<>();

    Guide(Declarations declared) {
        this.declared = declared;
        add(StudyTables.STUDY, Parameter.text(StudyTables.DOMAIN).help("The model that the tables are for."));
        Legend.allSettings(declared).forEach(setting -> add(StudyTables.STUDY, setting));
        add(StudyTables.NODES, Parameter.text(Tree.NODE).help("The node's name. Rows may come in any order."));
        add(StudyTables.NODES, Parameter.text(Tree.PARENT).help("The node one stage earlier. Empty for the root."));
        add(
                StudyTables.NODES,
                Parameter.number(Tree.PROBABILITY)
                        .between(0, 1)
                        .optional()
                        .help("Conditional on the parent. With no such column, children are equally likely."));
        add(
                StudyTables.NODES,
                Parameter.number(Tree.PATH_PROBABILITY)
                        .between(0, 1)
                        .optional()
                        .help("Of the whole path from the root, in place of probability."));
        declared.nodeColumns().forEach(column -> add(StudyTables.NODES, column));
        for (Declarations.KeyedTable table : declared.tables()) {
            add(table.name(), Parameter.text(table.key().name()).help("Its name, as it stands in brackets elsewhere."));
            table.columns().forEach(column -> add(table.name(), column));
        }
        add(
                DecisionRows.TABLE,
                Parameter.text(DecisionRows.DECISION)
                        .help("A decision as amsp check lists it, or a pattern; * stands for all."));
        for (RuleKind kind : RuleKind.values()) {
            entries.add(new Entry(DecisionRows.TABLE, ruleColumn(kind).optional(), kind.form()));
        }
    }

    private static Parameter ruleColumn(RuleKind kind) {
        String name = kind.column();
        return switch (kind) {
            case VARIABLES -> Parameter.text(name).help("The variables that match form this decision.");
            case LIMIT -> Parameter.number(name).help("The most revisions.");
            case FIXED -> Parameter.text(name).help("Exactly these revisions.");
            case REQUIRED -> Parameter.text(name).help("Stages that must be revisions.");
            case FORBIDDEN -> Parameter.text(name).help("Stages that must not be revisions.");
            case SPACING -> Parameter.number(name).help("The fewest stages between revisions.");
            case COST -> Parameter.number(name).help("Paid for each revision.");
            case SHARED -> Parameter.text(name).help("Decisions with the same name here share one schedule.");
        };
    }

    private void add(String table, Parameter parameter) {
        entries.add(new Entry(table, parameter, parameter.range()));
    }

    String title() {
        return declared.title().isEmpty() ? "A study" : declared.title() + ". " + declared.help();
    }

    List<Entry> entries() {
        return entries;
    }

    /** @param name of a column, or in the study table of a setting */
    Optional<Entry> find(String table, String name) {
        return entries.stream()
                .filter(entry -> entry.table().equals(table))
                .filter(entry -> name.equals(entry.parameter().name())
                        || !Names.keys(entry.parameter().name(), name).isEmpty())
                .findFirst();
    }
}
