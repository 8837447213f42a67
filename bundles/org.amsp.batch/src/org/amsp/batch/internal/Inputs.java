package org.amsp.batch.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.Legend;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Engine;
import org.amsp.io.Format;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.table.Origin;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.table.TableView;

/** Reads or samples the study of a run. */
final class Inputs {
    static final String RELATIVE = "Paths in a plan start from the plan's folder.";

    private final Engine engine;
    private final Path folder;

    Inputs(Engine engine, Path plan) {
        this.engine = engine;
        folder = plan.resolveSibling("");
    }

    static Path resolve(Path folder, String name, Location where) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(where, Spelling.quote(name) + " is no path.", "Name a study's folder or file.");
        }
    }

    Study study(Choice choice, Problems problems) {
        boolean shaped = Stream.of(Column.DOMAIN, Column.STAGES, Column.BRANCHES, Column.SEED)
                .anyMatch(choice::has);
        if (choice.has(Column.STUDY) ? shaped : !choice.has(Column.DOMAIN)) {
            throw new BadInputException(
                    choice.location(),
                    choice.has(Column.STUDY)
                            ? "the row names a study, and also a tree to generate."
                            : "the row names neither a study nor a domain.",
                    "Fill either study, or domain with stages, branches and seed.");
        }
        return shaped ? sample(choice) : read(choice, problems);
    }

    private Study sample(Choice choice) {
        String domain = choice.get(Column.DOMAIN);
        engine.domains().get(domain, choice.location().inColumn(Column.DOMAIN));
        int stages = choice.whole(Column.STAGES, 5);
        int branches = choice.branches();
        long seed = choice.seed();
        try {
            return Studies.sample(engine.domains(), domain, stages, branches, seed, choice.subjects(Column.SET));
        } catch (BadInputException e) {
            throw new BadInputException(e.problems().stream()
                    .map(problem -> inPlan(problem, choice))
                    .toList());
        }
    }

    /** The sampler blames an option, such as "--set sources", for which the plan has a column. */
    private static Problem inPlan(Problem problem, Choice choice) {
        String column = problem.location().source().replaceFirst("^--", "").replaceFirst("^set (.*)", "set[$1]");
        return new Problem(problem.severity(), choice.location().inColumn(column), problem.message(), problem.mend());
    }

    private Study read(Choice choice, Problems problems) {
        Location where = choice.location().inColumn(Column.STUDY);
        Path path = resolve(folder, choice.get(Column.STUDY), where);
        if (!Files.exists(path)) {
            throw new BadInputException(
                    where, "there is no file or folder " + Spelling.quote(path.toString()) + ".", RELATIVE);
        }
        StudyFiles files = new StudyFiles(Format.installed(), engine.domains());
        Study study = files.read(path, problems);
        if (!choice.subjects(Column.SET).isEmpty()) {
            Studies.validate(study, engine.domains(), problems);
            problems.throwIfErrors();
            changeSettings(study, choice);
            files.readModelFiles(study, path);
        }
        return study;
    }

    private void changeSettings(Study study, Choice choice) {
        TableView old = new TableView(study.getSettings());
        Map<String, String> values = new LinkedHashMap<>();
        for (int row = 0; row < old.rowCount(); row++) {
            values.put(old.cell(row, StudyTables.SETTING), old.cell(row, StudyTables.VALUE));
        }
        String domain = values.getOrDefault(StudyTables.DOMAIN, "");
        List<String> known = Legend.allSettings(Studies.declarations(engine.domains(), domain)).stream()
                .map(Parameter::name)
                .toList();
        choice.subjects(Column.SET).forEach((name, value) -> {
            if (!known.contains(name)) {
                throw new BadInputException(
                        choice.location().inColumn(new Column(Column.SET, name).toString()),
                        domain + " has no setting " + Spelling.quote(name) + ".",
                        Spelling.suggest(name, known));
            }
            values.put(name, value);
        });
        TableBuilder builder = new TableBuilder(StudyTables.STUDY, List.of(StudyTables.SETTING, StudyTables.VALUE));
        values.forEach((name, value) -> builder.addRow(List.of(name, value)));
        Table changed = builder.build();
        // The study's own values are valid, so whatever is wrong now stands in the plan.
        int[] lines = new int[values.size()];
        Arrays.fill(lines, choice.location().line());
        changed.setOrigin(new Origin(choice.location(), lines));
        study.setSettings(changed);
    }
}
