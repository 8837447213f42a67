package org.amsp.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.amsp.batch.Batch;
import org.amsp.common.BadInputException;
import org.amsp.common.ExtensionException;
import org.amsp.common.FileErrors;
import org.amsp.common.Numbers;
import org.amsp.common.Product;
import org.amsp.common.ReadFiles;
import org.amsp.common.Spelling;
import org.amsp.engine.FailedCheckException;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverUnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The root command. It turns every failure into a message and an exit status. */
@Command(
        name = "amsp",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Commands.Version.class,
        description = "Finds when each decision of a multistage stochastic program should be revised, and proves it.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  amsp solve examples/generation-expansion --revisions 2",
            "  amsp generate lot-sizing --stages 5 --branches 2 --seed 1 --out my-study",
            "  amsp check my-study",
            "",
            "amsp COMMAND --help tells more."
        })
public final class Commands {
    private static final Map<String, Function<Context, Object>> SUBCOMMANDS = subcommands();

    @Mixin
    HelpOption help = new HelpOption();

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Print the version.")
    boolean version;

    private Commands() {}

    private static Map<String, Function<Context, Object>> subcommands() {
        Map<String, Function<Context, Object>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("sweep", SweepCommand::new);
        commands.put("rank", RankCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("stats", StatsCommand::new);
        commands.put("export", ExportCommand::new);
        commands.put("init", InitCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("batch", BatchCommand::new);
        commands.put(Batch.WORKER_COMMAND, BatchWorkerCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("tree", TreeCommand::new);
        commands.put("domains", DomainsCommand::new);
        commands.put("solvers", SolversCommand::new);
        commands.put("studio", StudioCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    public static int run(Context context, String... arguments) {
        try (ReadFiles inputs = ReadFiles.protect()) {
            CommandLine line = commandLine(context, arguments.length > 0 ? arguments[0] : "");
            CommandLine.ParseResult parsed = line.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return ExitStatus.OK;
            }
            if (!parsed.hasSubcommand()) {
                line.usage(context.err());
                return ExitStatus.BAD_INPUT;
            }
            int status = ((Subcommand) parsed.subcommand().commandSpec().userObject()).run();
            return context.out().checkError()
                    ? fail(context, new IOException("standard output is full or closed"))
                    : status;
        } catch (CommandLine.ParameterException e) {
            return refuseUsage(context, e);
        } catch (BadInputException e) {
            context.print(e.problems());
            return ExitStatus.BAD_INPUT;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return fail(context, e);
        } finally {
            context.out().flush();
            context.err().flush();
        }
    }

    /** Builds only the command that is named: reflecting on all of them would slow every start. */
    static CommandLine commandLine(Context context, String first) {
        CommandLine line = new CommandLine(new Commands());
        SUBCOMMANDS.forEach((name, factory) -> {
            if (name.equals(first) || !SUBCOMMANDS.containsKey(first) && !first.equals("--version")) {
                line.addSubcommand(name, factory.apply(context));
            }
        });
        return line.setOut(context.out())
                .setErr(context.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .registerConverter(double.class, Commands::number);
    }

    private static double number(String text) {
        double value = Numbers.parse(text);
        if (Double.isNaN(value)) {
            throw new CommandLine.TypeConversionException(Spelling.quote(text) + " is not a number");
        }
        return value;
    }

    private static int refuseUsage(Context context, CommandLine.ParameterException e) {
        context.err()
                .println("error: "
                        + e.getMessage()
                                .replace("is not an int", "is not a whole number")
                                .replace("is not a long", "is not a whole number"));
        CommandLine.UnmatchedArgumentException.printSuggestions(e, context.err());
        context.err().println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return ExitStatus.BAD_INPUT;
    }

    private static int fail(Context context, Throwable failure) {
        String message;
        if (failure instanceof OutOfMemoryError) {
            message = "Java ran out of memory. Give it more, as in AMSP_JAVA_OPTS=-Xmx16g, or use a smaller tree.";
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            message = "cannot write: " + FileErrors.describe((Exception) failure) + ".";
        } else if (failure instanceof ExtensionException
                || failure instanceof SolverException
                || failure instanceof FailedCheckException) {
            message = failure.getMessage();
        } else {
            message = "AMSP Studio has a fault: " + failure + ". Set AMSP_DEBUG=1 for the details.";
        }
        context.err().println("error: " + message);
        if (System.getenv("AMSP_DEBUG") != null) {
            failure.printStackTrace(context.err());
        }
        return failure instanceof SolverUnavailableException ? ExitStatus.BAD_INPUT : ExitStatus.FAILURE;
    }

    /** Tells picocli the version. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"amsp " + Product.VERSION};
        }
    }
}
