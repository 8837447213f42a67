package org.amsp.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.program.Studies;
import org.amsp.model.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** amsp convert. */
@Command(
        description = "Write a study in another format. It need not be complete, nor its domain installed.",
        footer = {"  amsp convert examples/lot-sizing --out lot.xlsx", "  amsp convert lot.xlsx --out lot-tables"})
final class ConvertCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = STUDY_HELP)
    Path path = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "OTHER",
            required = true,
            description = "Where to write it. The ending chooses the format; with none, a folder of CSV tables.")
    Path out = Path.of("");

    @Mixin
    DataOption data = new DataOption();

    ConvertCommand(Context context) {
        super(context);
    }

    @Override
    int run() throws IOException {
        String format = context.files().formatFor(out).description();
        Problems problems = new Problems();
        Study study = context.files().read(path, data.files, problems);
        context.save(study, out);
        warnIfInvalid(study, problems);
        context.print(problems.all());
        print(List.of("Wrote " + out + ", " + format + "."));
        return ExitStatus.OK;
    }

    private void warnIfInvalid(Study study, Problems problems) {
        Problems found = new Problems();
        Studies.validate(study, context.engine().domains(), found);
        if (found.errorCount() > 0) {
            problems.warning(
                    Location.of(path.toString()),
                    "the study is converted as it is, with " + Spelling.count(found.errorCount(), "error") + ".",
                    "amsp check lists what to fix.");
        }
    }
}
