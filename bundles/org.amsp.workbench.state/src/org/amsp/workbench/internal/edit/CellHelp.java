package org.amsp.workbench.internal.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.domain.Declarations;
import org.amsp.domain.Names;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.Legend;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.Tree;

/** What a cell is for, in the words of the domain's declarations. */
public final class CellHelp {
    private static final Map<String, String> OF_TREE = Map.of(
            Tree.NODE, "A name that no other node has.",
            Tree.PARENT, "The node before it; empty for the root.",
            Tree.PROBABILITY, "Conditional on the parent.",
            Tree.PATH_PROBABILITY, "Of the whole path from the root.");

    private CellHelp() {}

    /** Empty where nothing is known. The row may lie beyond the last. */
    public static String of(Optional<Declarations> declared, EditableTable table, int row, int column) {
        String name = table.columns().get(column);
        if (table instanceof RulesTable) {
            return column == 0
                    ? "decision: Its name, or a pattern with * and ?."
                    : name + ": As " + RuleKind.values()[column - 1].option() + ". Write "
                            + RuleKind.values()[column - 1].form() + ".";
        }
        if (table.name().equals(StudyTables.NODES) && OF_TREE.containsKey(name)) {
            return name + ": " + OF_TREE.get(name);
        }
        int key = table.columns().indexOf(StudyTables.SETTING);
        boolean isSetting = table.name().equals(StudyTables.STUDY) && key >= 0 && row < table.rowCount();
        String wanted = isSetting ? table.cell(row, key) : name.replaceFirst("\\[.*", "");
        return declared.stream()
                .flatMap(all -> parameters(all, table.name()).stream())
                .filter(parameter -> parameter.name().equals(wanted))
                .findFirst()
                .map(parameter -> withUnit(parameter) + ": " + describe(parameter))
                .orElse("");
    }

    public static Optional<Parameter> parameterOf(Declarations declared, String table, String header) {
        return parameters(declared, table).stream()
                .filter(parameter -> parameter.indices().isEmpty()
                        ? parameter.name().equals(header)
                        : Names.keys(parameter.name(), header).size()
                                == parameter.indices().size())
                .findFirst();
    }

    private static List<Parameter> parameters(Declarations declared, String table) {
        return switch (table) {
            case StudyTables.STUDY -> Legend.allSettings(declared);
            case StudyTables.NODES -> declared.nodeColumns();
            default ->
                declared.tables().stream()
                        .filter(each -> each.name().equals(table))
                        .flatMap(each -> each.columns().stream())
                        .toList();
        };
    }

    public static String withUnit(Parameter parameter) {
        return parameter + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
    }

    public static String describe(Parameter parameter) {
        return (parameter.help() + " Write " + parameter.range() + ".").strip();
    }
}
