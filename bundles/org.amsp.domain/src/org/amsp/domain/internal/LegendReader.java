package org.amsp.domain.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Declarations;
import org.amsp.domain.Names;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.Legend;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.StageNames;
import org.amsp.model.tree.Tree;

/** Reads the settings that every study may have, and finds the columns of the nodes that its domain reads. */
final class LegendReader {
    private static final int LONGEST_CURRENCY = 24;

    private final TableView settings;
    private final Map<String, Integer> settingRows;
    private final Declarations declared;
    private final Problems problems;

    LegendReader(TableView settings, Map<String, Integer> settingRows, Declarations declared, Problems problems) {
        this.settings = settings;
        this.settingRows = settingRows;
        this.declared = declared;
        this.problems = problems;
    }

    Legend read(Tree tree, TableView nodes) {
        String currency = row(Legend.CURRENCY).map(this::currency).orElse("");
        List<Legend.NodeColumn> data = new ArrayList<>();
        for (String header : nodes.columnNames()) {
            declared.nodeColumns().stream()
                    .filter(column -> header.equals(column.name())
                            || !Names.keys(column.name(), header).isEmpty())
                    .findFirst()
                    .ifPresent(column -> data.add(new Legend.NodeColumn(header, column.unit(), node -> {
                        String cell = nodes.cell(tree.row(node), header);
                        return cell.isEmpty() ? column.defaultValue().orElse("") : cell;
                    })));
        }
        StageNames stages = row(Legend.STAGE_NAMES)
                .map(row -> stageNames(
                        settings.cell(row, StudyTables.VALUE),
                        tree.stageCount(),
                        settings.location(row, StudyTables.VALUE),
                        problems))
                .orElse(StageNames.NUMBERS);
        return new Legend(stages, currency, Map.of(), Map.of(), data);
    }

    private Optional<Integer> row(Parameter setting) {
        return Optional.of(setting)
                .filter(Legend.settingsBeside(declared)::contains)
                .map(Parameter::name)
                .filter(settingRows::containsKey)
                .map(settingRows::get);
    }

    private String currency(int row) {
        String text = settings.cell(row, StudyTables.VALUE).strip();
        if (text.length() > LONGEST_CURRENCY || !text.equals(Spelling.printable(text))) {
            problems.error(
                    settings.location(row, StudyTables.VALUE),
                    Spelling.quote(text) + " is no currency.",
                    "Write a sign or a code of at most " + LONGEST_CURRENCY + " characters, such as $ or EUR.");
        }
        return text;
    }

    static StageNames stageNames(String text, int stageCount, Location where, Problems problems) {
        StageNames names = StageNames.parse(text, where, problems);
        if (!names.isEmpty() && names.names().size() != stageCount) {
            problems.error(
                    where,
                    "stage_names " + Spelling.quote(text) + " gives "
                            + Spelling.count(names.names().size(), "name") + ", and the tree has "
                            + Spelling.count(stageCount, "stage") + ".",
                    "Name every stage, the root first. Names are separated by spaces, or are a range such as 2027.."
                            + (2026 + stageCount) + ".");
        } else {
            warnOfUnusable(names, where, problems);
        }
        return names;
    }

    /** In a rule, a stage's number prevails over a name, and a plus sign separates two stages. */
    private static void warnOfUnusable(StageNames names, Location where, Problems problems) {
        IntStream.rangeClosed(2, names.names().size())
                .filter(stage -> names.name(stage).contains("+")
                        || names.stageOf(names.name(stage)).orElse(0) != stage)
                .findFirst()
                .ifPresent(stage -> problems.warning(
                        where,
                        "in rules and options, " + Spelling.quote(names.name(stage))
                                + " does not mean the stage of that name.",
                        "Write its number there, " + stage + ", or choose names such as Y1..Y"
                                + names.names().size() + "."));
    }
}
