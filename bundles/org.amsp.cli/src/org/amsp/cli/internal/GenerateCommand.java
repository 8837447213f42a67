package org.amsp.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.Catalog;
import org.amsp.common.Spelling;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.model.Study;
import org.amsp.model.table.TableView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** amsp generate. */
@Command(
        description = "Sample a study. The same seed gives the same study on every machine.",
        footer = {
            "  amsp generate lot-sizing --stages 6 --branches 2 --seed 1 --set sources=3 --out lot",
            "  amsp generate generation-expansion --stages 6 --branches 3 --set units=MW --out gep.amsp",
            "  amsp generate lot-sizing --stages 24 --nodes 1000 --out monthly"
        })
final class GenerateCommand extends Subcommand {
    @Parameters(paramLabel = "DOMAIN", description = "Such as lot-sizing or generation-expansion.")
    String domain = "";

    @Option(names = "--stages", paramLabel = "T", description = "Default: 5.")
    int stages = 5;

    @Option(names = "--branches", paramLabel = "B", description = "The children of each node. Default: 2.")
    Optional<Integer> branches = Optional.empty();

    @Mixin
    NodesOption nodes = new NodesOption();

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    long seed = 1;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A setting, or an option of the sampler: sources=N for lot-sizing, units=kW"
                    + " or units=MW for generation-expansion. Repeatable.")
    Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--out", paramLabel = "STUDY", required = true, description = STUDY_OUT_HELP)
    Path out = Path.of("");

    GenerateCommand(Context context) {
        super(context);
    }

    @Override
    int run() throws IOException {
        context.files().formatFor(out);
        nodes.check(branches.isPresent());
        Catalog<Domain> domains = context.engine().domains();
        Study study = nodes.budget.isPresent()
                ? Studies.sampleWithin(domains, domain, stages, nodes.budget.get(), seed, options)
                : Studies.sample(domains, domain, stages, branches.orElse(2), seed, options);
        context.save(study, out);
        print(List.of("Wrote " + out + ": " + Spelling.count(new TableView(study.getTree()).rowCount(), "node") + " in "
                + Spelling.count(stages, "stage") + "."));
        return ExitStatus.OK;
    }
}
