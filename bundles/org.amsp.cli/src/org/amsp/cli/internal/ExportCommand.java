package org.amsp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.ReadFiles;
import org.amsp.common.Spelling;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Settings;
import org.amsp.formulation.Elimination;
import org.amsp.formulation.Formulated;
import org.amsp.formulation.Formulation;
import org.amsp.io.program.ProgramFiles;
import org.amsp.model.options.RunOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** amsp export. */
@Command(
        description = "Write the program as an .mps or .lp file.",
        footer = {
            "  amsp export examples/lot-sizing --revisions 2 --formulation reduced --out lot.mps",
            "  amsp export examples/lot-sizing --formulation multistage --out lot.lp"
        })
final class ExportCommand extends StudyCommand {
    @Option(
            names = "--formulation",
            paramLabel = "F",
            description =
                    "reduced (the default), full, ring, ancestor, hull, two-stage, multistage, or fixed with --fix.")
    String formulation = Elimination.REDUCED.id();

    @Mixin
    DeclaredOptions shaping = new DeclaredOptions(Stream.<RunOption<?>>concat(
                    Stream.of(RunOption.RISK_WEIGHT, RunOption.RISK_LEVEL), RunOption.of(RunOption.Scope.STEP).stream())
            .toList());

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "Ends with .mps or .lp.")
    Path out = Path.of("");

    ExportCommand(Context context) {
        super(context);
    }

    @Override
    int run() throws IOException {
        Formulation chosen = Formulation.installed().get(formulation, Location.of("--formulation"));
        Settings settings = Settings.of(shaping.given());
        ProgramFiles.requireWritable(out);
        if (Files.exists(out) && isPartOfAStudy(out)) {
            throw new BadInputException(
                    Location.of("--out"),
                    Spelling.quote(out.toString()) + " is part of a study, which would be lost.",
                    "Choose another name.");
        }
        CommittedStudy study = load().committed();
        ReadFiles.requireUnread(out);
        if (chosen.followsRules()) {
            RuleOptions.requireLimits(study);
        }
        Formulated formulated =
                chosen.build(settings.risk().appliedTo(study.program()), study.rules(), settings.tuning());
        ProgramFiles.write(formulated, study.program().sense(), out);
        print(List.of(
                "Wrote " + out + ": " + Spelling.count(formulated.program().columnCount(), "variable") + ", "
                        + Spelling.count(formulated.program().rowCount(), "row") + "."
                        + study.program().sense().choose("", " It minimises the negative of the profit.")));
        return ExitStatus.OK;
    }

    /** The core file of an SMPS model may end with .mps too. */
    private boolean isPartOfAStudy(Path file) {
        try {
            context.files().read(file);
            return true;
        } catch (BadInputException noStudy) {
            // That look did not make it an input.
            ReadFiles.release(file);
            return false;
        }
    }
}
