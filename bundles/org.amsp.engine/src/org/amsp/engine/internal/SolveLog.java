package org.amsp.engine.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.amsp.common.Spelling;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Figures;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Statistics;
import org.amsp.solver.LinearProgram;

/**
 * Shows a monitor the running solve, and writes its log if it wants one: a line for each new incumbent, and otherwise
 * one a second. A thread of its own keeps the time, because a method may sit in one call for minutes. Thread-safe.
 */
final class SolveLog {
    private static final double SECONDS_BETWEEN_LINES = 1;
    private static final long TICK_MILLISECONDS = 100;
    private static final String COLUMNS = "%9s %9s %8s %16s %16s %8s  %s";

    private final Monitor monitor;
    private final Optional<Consumer<String>> out;
    private final Optional<ScheduledExecutorService> clock;
    private String task = "";
    private Statistics statistics = new Statistics();
    private boolean solving;
    private double creditedCost;
    private double lastLineSeconds;

    SolveLog(StochasticProgram program, Settings settings, Monitor monitor) {
        this.monitor = monitor;
        out = monitor.log();
        out.ifPresent(lines -> header(program, settings).forEach(lines));
        clock = out.map(lines -> Executors.newSingleThreadScheduledExecutor(work -> {
            Thread thread = new Thread(work, "AMSP log");
            thread.setDaemon(true);
            return thread;
        }));
        clock.ifPresent(ticks -> ticks.scheduleWithFixedDelay(this::tick, 0, TICK_MILLISECONDS, TimeUnit.MILLISECONDS));
    }

    private static List<String> header(StochasticProgram program, Settings settings) {
        LinearProgram whole = program.multistage();
        return List.of(
                "Tree: " + Spelling.count(program.tree().stageCount(), "stage") + ", "
                        + Spelling.count(program.tree().nodeCount(), "node") + ", "
                        + Spelling.count(program.decisions().size(), "committed decision"),
                "Program: " + Spelling.count(whole.columnCount(), "variable") + " ("
                        + count(whole.integerColumns().length) + " integer), " + Spelling.count(whole.rowCount(), "row")
                        + ", " + Spelling.count(whole.entryCount(), "coefficient"),
                "Method: " + settings.method() + " on " + settings.solver() + " with "
                        + Spelling.count(settings.threads(), "thread") + ", to "
                        + program.sense().word() + " within "
                        + Figures.gap(settings.gap()));
    }

    /** @param named empty for the study itself */
    synchronized void begin(String named, Bracket bracket) {
        task = named;
        statistics = bracket.statistics();
        solving = true;
        lastLineSeconds = monitor.seconds();
        watch(bracket);
        print("");
        print("Solve: " + (named.isEmpty() ? "the study" : named));
        print(String.format(COLUMNS, "seconds", "nodes", "open", "incumbent", "bound", "gap", "found by"));
    }

    /** Names a series of side solves, which get no lines. */
    synchronized void beginAside(String named) {
        if (!named.equals(task)) {
            task = named;
            print("");
            print("Solve: " + named + ", without a log");
        }
    }

    /** Follows one attempt of the solve. */
    synchronized void watch(Bracket bracket) {
        monitor.watch(task, bracket);
        statistics.nodes(-1, -1);
        creditedCost = bracket.cost();
    }

    /** Gives a part the credit, if the incumbent is new. */
    void progress(String part) {
        if (out.isPresent()) {
            synchronized (this) {
                double cost = monitor.progress().cost();
                if (solving && cost + Bracket.noDifference(cost) < creditedCost) {
                    creditedCost = cost;
                    printLine(part);
                }
            }
        }
    }

    private synchronized void tick() {
        if (solving && monitor.seconds() >= lastLineSeconds + SECONDS_BETWEEN_LINES) {
            printLine("");
        }
    }

    /** @param checked what stands of the solve */
    synchronized void end(Bracket checked) {
        monitor.watch(task, checked);
        solving = false;
        if (out.isPresent()) {
            printLine("");
        }
    }

    private void printLine(String finder) {
        Monitor.Progress now = monitor.progress();
        Statistics.Nodes nodes = statistics.nodes();
        lastLineSeconds = now.seconds();
        print(String.format(
                COLUMNS,
                String.format(Locale.ROOT, "%.2f", now.seconds()),
                count(nodes.done()),
                count(nodes.open()),
                Figures.cost(monitor.sense().signed(now.cost())),
                Figures.cost(monitor.sense().signed(now.bound())),
                Double.isFinite(now.gap()) ? Figures.gap(now.gap()) : "-",
                finder));
    }

    private static String count(long count) {
        return count < 0 ? "-" : String.format(Locale.ROOT, "%,d", count);
    }

    /** Ends the log with the table of all its solves' parts. */
    synchronized void close(List<Statistics.Part> parts) {
        solving = false;
        clock.ifPresent(ScheduledExecutorService::shutdown);
        if (out.isEmpty() || parts.isEmpty()) {
            return;
        }
        int width = parts.stream().mapToInt(part -> part.name().length()).reduce("part".length(), Math::max);
        String columns = "  %-" + width + "s %11s %9s %11s";
        print("");
        print(String.format(columns, "part", "calls", "seconds", "successes"));
        for (Statistics.Part part : parts) {
            String seconds = String.format(Locale.ROOT, "%.2f", part.seconds());
            print(String.format(columns, part.name(), count(part.calls()), seconds, count(part.successes())));
        }
        print("");
    }

    private void print(String line) {
        out.ifPresent(lines -> lines.accept(line.stripTrailing()));
    }
}
