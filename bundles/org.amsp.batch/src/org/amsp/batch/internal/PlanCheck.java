package org.amsp.batch.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.Numbers;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.Product;
import org.amsp.common.Spelling;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Runs;
import org.amsp.engine.Settings;
import org.amsp.io.result.Json;
import org.amsp.model.Study;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.Tree;
import org.apache.commons.codec.digest.DigestUtils;

/** Validates a whole plan, with every study that it names or samples. */
public final class PlanCheck {
    private static final int KEY_LENGTH = 20;
    private static final int MOST_ERRORS = 200;

    private final Engine engine;
    private final Set<Problem> found = new LinkedHashSet<>();
    private int errors;

    public PlanCheck(Engine engine) {
        this.engine = engine;
    }

    /**
     * @param problems receives the warnings
     * @throws BadInputException with the errors of all rows
     */
    public List<Run> runs(Path plan, Map<String, String> defaults, Problems problems) {
        List<Choice> choices = new PlanReader(plan, problems).choices(defaults);
        problems.all().forEach(this::note);
        // A study is compiled once, and only one is in memory at a time.
        Map<Map<String, String>, List<Choice>> byInput = choices.stream()
                .collect(Collectors.groupingBy(Choice::inputCells, LinkedHashMap::new, Collectors.toList()));
        Inputs inputs = new Inputs(engine, plan);
        PathsInput paths = new PathsInput(engine, plan);
        Map<Choice, Run> runs = new HashMap<>();
        for (List<Choice> sharing : byInput.values()) {
            List<Choice> valid = sharing.stream().filter(this::hasValidOptions).toList();
            attempt(() -> {
                Problems ofStudy = new Problems();
                Study study = inputs.study(sharing.get(0), ofStudy);
                CompiledStudy compiled = engine.compile(study, ofStudy);
                ofStudy.all().forEach(this::note);
                String hash = StudyTables.hash(study);
                for (Choice choice : valid) {
                    attempt(() -> {
                        runs.put(choice, run(choice, compiled, paths.hash(choice, hash)));
                        if (choice.isSimulation()) {
                            Problems ofPaths = new Problems();
                            paths.part(choice, study, compiled.under(choice.rules()), ofPaths);
                            ofPaths.all().forEach(this::note);
                        }
                    });
                }
            });
        }
        if (errors > 0) {
            throw new BadInputException(List.copyOf(found));
        }
        found.stream()
                .skip(problems.all().stream().distinct().count())
                .forEach(warning -> problems.warning(warning.location(), warning.message(), warning.mend()));
        return choices.stream().map(runs::get).toList();
    }

    private boolean hasValidOptions(Choice choice) {
        Stream<Runnable> checks = Stream.of(
                choice::rules,
                choice::megabytes,
                () -> PathsInput.checkCells(choice),
                () -> choice.settings(1),
                () -> requireInstalled(choice, Column.METHOD, engine.methods()),
                () -> requireInstalled(choice, Column.SOLVER, engine.solvers()));
        return !checks.map(this::attempt).toList().contains(false);
    }

    private static void requireInstalled(Choice choice, String column, Catalog<?> catalog) {
        if (choice.has(column)) {
            catalog.get(choice.get(column), choice.location().inColumn(column));
        }
    }

    private boolean attempt(Runnable check) {
        if (errors >= MOST_ERRORS) {
            return false;
        }
        try {
            check.run();
            return true;
        } catch (BadInputException e) {
            e.problems().forEach(this::note);
            return false;
        }
    }

    private void note(Problem problem) {
        if (found.add(problem) && problem.severity() == Problem.Severity.ERROR) {
            errors++;
        }
    }

    private static Run run(Choice choice, CompiledStudy compiled, String inputHash) {
        Tree tree = compiled.program().tree();
        CommittedStudy study = compiled.under(choice.rules());
        if (!choice.isSweep() && !study.unlimitedDecisions().isEmpty()) {
            throw new BadInputException(
                    choice.location().inColumn(Column.REVISIONS),
                    "no limit is given for " + Spelling.list(study.unlimitedDecisions()) + ".",
                    "Write a number, several as in 0..2, or sweep.");
        }
        Settings settings = choice.settings(1);
        List<String> options = new ArrayList<>(Runs.arguments(study, asInKeys(settings)));
        // Threads count only where the plan names them, so that a batch can resume on another machine.
        options.add(choice.has(Column.THREADS) ? Integer.toString(settings.threads()) : "");
        options.add(choice.isSweep() ? Choice.SWEEP : "");

        if (choice.isSimulation()) {
            String whole = digest(List.of(Product.VERSION, inputHash, options, choice.parts()));
            return new Run(
                    choice,
                    digest(List.of(whole, choice.part())),
                    whole,
                    inputHash,
                    tree.nodeCount(),
                    tree.stageCount());
        }
        Map<String, String> input = new Choice(choice.familyCells(), "", choice.location()).inputCells();
        return new Run(
                choice,
                digest(List.of(Product.VERSION, inputHash, options)),
                digest(List.of(choice.get(Column.NAME), input, options, study.decisionNames(), tree.stageCount())),
                inputHash,
                tree.nodeCount(),
                tree.stageCount());
    }

    /** Folders that were begun earlier know their runs by the first digits of these numbers. */
    private static Settings asInKeys(Settings settings) {
        return settings.withThreads(Settings.DEFAULT.threads())
                .withGap(rounded(settings.gap()))
                .withTimeLimit(rounded(settings.timeLimit()));
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? Numbers.parse(Numbers.brief(value)) : value;
    }

    private static String digest(List<?> parts) {
        return DigestUtils.sha256Hex(Json.text(JsonTree.content(parts))).substring(0, KEY_LENGTH);
    }
}
