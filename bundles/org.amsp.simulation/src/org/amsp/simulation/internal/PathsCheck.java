package org.amsp.simulation.internal;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Names;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.Legend;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.io.sheet.Sheets;
import org.amsp.model.tree.StageNames;
import org.amsp.model.tree.Tree;
import org.amsp.scenarios.SamplePaths;

/** Finds what keeps the values of paths from being given to a study's nodes, before any time is spent. */
final class PathsCheck {
    private static final int MOST_BAD_VALUES = 20;

    /** Solvers take larger numbers for infinity. */
    private static final double LARGEST = 1e15;

    private final StochasticProgram program;
    private final List<String> inTree;
    private final SamplePaths paths;
    private final Location source;
    private final Problems problems;
    private final List<String> headers;

    /** @param inTree the columns that the study's nodes have */
    PathsCheck(StochasticProgram program, List<String> inTree, SamplePaths paths, Location source, Problems problems) {
        this.program = program;
        this.inTree = inTree;
        this.paths = paths;
        this.source = source;
        this.problems = problems;
        headers = paths.columns().stream().map(this::header).toList();
    }

    /** A study's reader forgives letter case and spacing, so its columns may be spelt otherwise than in the paths. */
    private String header(String column) {
        return inTree.contains(column)
                ? column
                : inTree.stream()
                        .filter(own -> Sheets.isSameName(own, column)
                                && !paths.columns().contains(own))
                        .findFirst()
                        .orElse(column);
    }

    /** For each of the paths' columns, its name among the nodes. */
    List<String> headers() {
        return headers;
    }

    /** @param declared the node columns of the domain; none where they depend on the study */
    void shapeAndValues(String domain, List<Parameter> declared) {
        if (!declared.isEmpty() && declared.stream().noneMatch(Parameter::isNumeric)) {
            throw new BadInputException(
                    source,
                    "the values of paths cannot be given to this study: the nodes of the domain " + domain
                            + " hold no numbers, only the names in their column "
                            + Spelling.list(
                                    declared.stream().map(Parameter::name).toList()) + ".",
                    "To simulate it, state it as a text model, whose nodes hold the values of its parameters."
                            + " amsp solve --from --at replans it as it is.");
        }
        int stages = program.tree().stageCount();
        if (paths.stageCount() != stages) {
            throw new BadInputException(
                    source,
                    "the paths have " + Spelling.count(paths.stageCount(), "stage") + ", and the study has " + stages
                            + ".",
                    "Give every path a value for each stage of the study. The first stands for the root,"
                            + " which keeps the study's values.");
        }
        paths.stageNames().ifPresent(this::warnOfMisplacedLabels);
        for (int column = 0; column < headers.size(); column++) {
            String header = headers.get(column);
            if (Tree.COLUMNS.contains(header)) {
                problems.error(source.inColumn(header), "this column would change the tree's shape.", "Remove it.");
            }
            checkValues(
                    column,
                    declared.stream()
                            .filter(each -> each.isNumeric()
                                    && (each.name().equals(header)
                                            || !Names.keys(each.name(), header).isEmpty()))
                            .findFirst()
                            .orElse(Parameter.number(header)));
        }
        problems.throwIfErrors();
    }

    /** Such as paths from January to December, for a plan from April to March. */
    private void warnOfMisplacedLabels(String stageNames) {
        List<String> labels =
                StageNames.parse(stageNames, source, new Problems()).names();
        List<String> own = program.legend().stages().names();
        for (int place = 0; place < labels.size(); place++) {
            for (int there = 0; there < own.size(); there++) {
                if (there != place && own.get(there).equalsIgnoreCase(labels.get(place))) {
                    problems.warning(
                            source,
                            quote(labels.get(place)) + " is stage " + (place + 1) + " of the paths, and stage "
                                    + (there + 1) + " of the study. Stages are matched by their places.",
                            "If it is the same stage, give the paths the study's stages, in its order.");
                    return;
                }
            }
        }
    }

    private void checkValues(int column, Parameter parameter) {
        for (int path = 0; path < paths.pathCount() && problems.errorCount() < MOST_BAD_VALUES; path++) {
            for (int stage = 2; stage <= paths.stageCount(); stage++) {
                double value = paths.value(path, stage, column);
                if (value < parameter.minimum()
                        || value > parameter.maximum()
                        || Math.abs(value) >= LARGEST
                        || parameter.type() == Parameter.Type.WHOLE_NUMBER && Math.abs(value - Math.rint(value)) > 0) {
                    problems.error(
                            source.inColumn(paths.columns().get(column)),
                            "path " + quote(paths.name(path)) + " has " + Numbers.exact(value) + " in stage " + stage
                                    + ", which is out of range.",
                            "Write " + parameter.range() + (Math.abs(value) >= LARGEST ? " below 1e15." : "."));
                }
            }
        }
    }

    /**
     * @param trial the study with one path's values in all stages
     * @param remarks the warnings on it
     */
    void columns(StochasticProgram trial, List<Problem> remarks) {
        List<String> read = new ArrayList<>(names(trial.legend()));
        read.removeIf(header -> remarks.stream()
                .map(Problem::message)
                .anyMatch(message -> message.contains(quote(header)) && message.contains("is ignored")));
        List<String> own = names(program.legend());
        for (String header : headers) {
            if (!read.contains(header) && !inTree.contains(header) && isUsed(headers.indexOf(header))) {
                problems.error(
                        source.inColumn(header),
                        "the study reads no column " + quote(header) + " at its nodes.",
                        own.isEmpty() ? "Remove it, or name it as the model does." : Spelling.suggest(header, own));
            }
        }
        if (problems.errorCount() == 0
                && paths.stageCount() > 1
                && headers.stream().noneMatch(read::contains)) {
            problems.error(
                    source,
                    "the study reads none of the paths' columns, so they would change nothing.",
                    "Name them as its nodes do" + (own.isEmpty() ? "." : ": " + Spelling.list(own) + "."));
        }
        problems.throwIfErrors();
        List<String> missing = program.legend().data().stream()
                .filter(column -> !headers.contains(column.name()) && column.varies(program.tree()))
                .map(Legend.NodeColumn::name)
                .toList();
        if (!missing.isEmpty()) {
            problems.warning(
                    source,
                    "the paths lack " + Spelling.list(missing) + ", so each node keeps the tree's values of "
                            + (missing.size() == 1 ? "it." : "them."),
                    "Add such columns to test the plan on values that the tree has not seen.");
        }
    }

    private boolean isUsed(int column) {
        return IntStream.rangeClosed(2, paths.stageCount())
                .anyMatch(stage -> !Double.isNaN(paths.value(0, stage, column)));
    }

    private static List<String> names(Legend legend) {
        return legend.data().stream().map(Legend.NodeColumn::name).toList();
    }

    /**
     * A value that the tree takes for certain may be used before its stage. Once it is random, the cost or row that
     * uses it moves to that stage, and would count twice.
     */
    void timing(StochasticProgram trial, Guide guide) {
        List<String> certain = IntStream.range(0, headers.size())
                .filter(column -> IntStream.rangeClosed(2, paths.stageCount())
                        .anyMatch(
                                stage -> guide.isEmpty(column, stage) && !Double.isNaN(paths.value(0, stage, column))))
                .mapToObj(headers::get)
                .toList();
        boolean moves = IntStream.rangeClosed(2, paths.stageCount())
                .anyMatch(stage -> !rowsIn(program, stage).containsAll(rowsIn(trial, stage)));
        if (!certain.isEmpty() && moves) {
            throw new BadInputException(
                    source,
                    "the tree leaves " + Spelling.list(certain) + " empty where the paths have values, and the model"
                            + " uses such a value before its stage. So the plan would count on knowing it.",
                    "Fill those columns of the nodes, or leave them empty in the paths too.");
        }
    }

    private static Set<String> rowsIn(StochasticProgram stated, int stage) {
        Labels rows = stated.rows();
        Tree tree = stated.tree();
        return IntStream.range(rows.start(tree.stageStart(stage)), rows.start(tree.stageStart(stage + 1)))
                .mapToObj(rows::name)
                .collect(Collectors.toSet());
    }
}
