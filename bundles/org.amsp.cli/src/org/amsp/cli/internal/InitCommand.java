package org.amsp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.ShellWords;
import org.amsp.common.Spelling;
import org.amsp.domain.program.Studies;
import org.amsp.model.Study;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.Tree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** amsp init. */
@Command(
        description = "Write the tables to start from, for a model in a text file.",
        footer = {
            "  amsp init plant.mod --out plant",
            "  amsp init energy.mod --data 2030.dat --stages YEAR --out energy.xlsx"
        })
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "A model in MathProg, such as plant.mod.")
    Path path = Path.of("");

    @Mixin
    DataOption data = new DataOption();

    @Option(
            names = "--stages",
            paramLabel = "SET",
            description = "The periods, such as MONTH or 1..T. Default: the set that looks most like time.")
    String stages = "";

    @Option(names = "--out", paramLabel = "STUDY", required = true, description = STUDY_OUT_HELP)
    Path out = Path.of("");

    InitCommand(Context context) {
        super(context);
    }

    @Override
    int run() throws IOException {
        context.files().formatFor(out);
        Problems problems = new Problems();
        Study study = context.files().read(path, data.files, problems);
        List<String> remarks = Studies.propose(study, context.engine().domains(), stages);
        requireNoStudy(study);
        Tree tree = context.engine().compile(study, problems).program().tree();
        context.save(study, out);
        context.print(problems.all());
        List<String> lines = new ArrayList<>(List.of(
                "Wrote " + out + ": " + Spelling.count(tree.nodeCount(), "node") + " in "
                        + Spelling.count(tree.stageCount(), "stage") + ", each with the model's own values.",
                ""));
        lines.addAll(remarks);
        lines.add("");
        lines.add("Put your scenarios into the table nodes, and run: amsp solve " + ShellWords.quote(out.toString()));
        print(lines);
        return ExitStatus.OK;
    }

    /** Tables that are there may hold the user's work. */
    private void requireNoStudy(Study study) {
        Stream.concat(
                        Stream.of(out),
                        StudyTables.withRules(study).stream().map(table -> out.resolve(table.getName() + ".csv")))
                .filter(Files::isRegularFile)
                .findFirst()
                .ifPresent(file -> {
                    throw new BadInputException(
                            Location.of(file.toString()),
                            "this file is there already, and would be lost.",
                            "Remove it, or choose another --out.");
                });
    }
}
