package org.amsp.domain.program;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.domain.Declarations;
import org.amsp.domain.Parameter;
import org.amsp.model.Study;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.StageNames;
import org.amsp.model.tree.Tree;

/**
 * What a study's results are read with. No method needs it.
 *
 * @param currency empty if the study names none
 * @param units by a variable's name, where its domain declares one
 * @param copied by a helper's name, the variable whose cost it carries
 * @param data the columns of the nodes that the domain reads
 */
public record Legend(
        StageNames stages,
        String currency,
        Map<String, String> units,
        Map<String, String> copied,
        List<NodeColumn> data) {
    public static final Legend NONE = new Legend(StageNames.NUMBERS, "", Map.of(), Map.of(), List.of());

    public static final Parameter CURRENCY =
            Parameter.text("currency").optional().help("What results show with each cost, such as $ or EUR.");
    public static final Parameter STAGE_NAMES = Parameter.text("stage_names")
            .optional()
            .help("A name for each stage, separated by spaces, or a range such as 2027..2036.");

    /** @param cell by a node's number, as it is written */
    public record NodeColumn(String name, String unit, IntFunction<String> cell) {
        /** Whether two nodes of one stage differ in it. */
        public boolean varies(Tree tree) {
            return IntStream.range(1, tree.nodeCount())
                    .anyMatch(node -> !cell.apply(node).equals(cell.apply(tree.stageStart(tree.stage(node)))));
        }
    }

    public Legend {
        units = Map.copyOf(units);
        copied = Map.copyOf(copied);
        data = List.copyOf(data);
    }

    /** The settings that every study may have, without those that its domain declares for itself. */
    public static List<Parameter> settingsBeside(Declarations declared) {
        return Stream.of(CURRENCY, STAGE_NAMES)
                .filter(common -> Stream.concat(declared.settings().stream(), declared.sampleOptions().stream())
                        .noneMatch(own -> own.name().equals(common.name())))
                .toList();
    }

    /** The domain's settings, and then those that every study may have. */
    public static List<Parameter> allSettings(Declarations declared) {
        return Stream.concat(declared.settings().stream(), settingsBeside(declared).stream())
                .toList();
    }

    /** Of a study that may not be valid: numbers, unless its setting is well formed. */
    public static StageNames stagesOf(Study study, Declarations declared) {
        return StudyTables.setting(study, STAGE_NAMES.name())
                .filter(text -> settingsBeside(declared).contains(STAGE_NAMES))
                .map(text -> StageNames.parse(text, Location.NOWHERE, new Problems()))
                .orElse(StageNames.NUMBERS);
    }
}
