package org.amsp.cli.internal;

import java.io.IOException;
import java.util.List;
import org.amsp.common.Spelling;
import org.amsp.io.result.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command below amsp. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
abstract class Subcommand {
    static final String STUDY_HELP = "A folder of CSV tables, an .xlsx, .amsp or .mod file, or SMPS.";
    static final String JSON_HELP = "Print one JSON object and nothing else.";
    static final String STUDY_OUT_HELP =
            "Where to write it. The ending chooses the format; with none, a folder of CSV tables.";

    final Context context;

    @Mixin
    HelpOption help = new HelpOption();

    Subcommand(Context context) {
        this.context = context;
    }

    /** Returns the exit status. */
    abstract int run() throws IOException;

    void print(List<String> lines) {
        lines.forEach(line -> context.out().println(Spelling.printable(line).stripTrailing()));
    }

    void print(Json.Content json) {
        context.out().print(Json.text(json));
        context.out().flush();
    }
}
