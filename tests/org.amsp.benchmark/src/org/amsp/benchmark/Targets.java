package org.amsp.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs what the targets of speed need and no more, and prints whether each is met. */
@Command(
        name = "benchmark targets",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Sets the default method against the peer, the last release, itself on text models, and itself on"
                + " two threads. Tables go to standard output, and each solve to standard error and the CSV file.")
public final class Targets implements Callable<Integer> {
    private static final String DEFAULT = "default";
    private static final String RELEASE = "release";

    /** A study read as text is stopped at this many times the built-in time. */
    private static final double TEXT_ALLOWANCE = 3;

    /** What can be run on its own. */
    enum Part {
        MODELS,
        PEER,
        RELEASE,
        TEXT,
        MEMORY,
        THREADS
    }

    /** Whose rows in the CSV file are not measured again. */
    enum Reuse {
        NONE,
        RIVALS,
        ALL
    }

    @Parameters(paramLabel = "NAME", description = "Only the studies whose names start with one of these.")
    List<String> names = new ArrayList<>();

    @Option(names = "--models", paramLabel = "DIR", description = "Outside models, each a folder with an options.txt.")
    List<Path> modelFolders = new ArrayList<>();

    @Option(names = "--bench", paramLabel = "DIR", description = "Studies of the built-in domains, each a folder.")
    List<Path> benchFolders = new ArrayList<>();

    @Option(names = "--revisions", split = ",", defaultValue = "2", description = "For a study that names no limit.")
    List<Integer> limits = new ArrayList<>();

    @Option(
            names = "--parts",
            split = ",",
            defaultValue = "models,peer,release,text,memory,threads",
            description = "peer, release and text are on the built-in studies; memory adds the release on the models.")
    List<Part> parts = new ArrayList<>();

    @Option(
            names = "--peers",
            split = ",",
            paramLabel = "METHOD:SOLVER",
            defaultValue = "reduced:scip,hull:highs,reduced:highs,hull:scip",
            description = "The best of these is the peer. Once one has proven, the others get no longer than it took.")
    List<String> peers = new ArrayList<>();

    @Option(names = "--release", paramLabel = "LAUNCHER", description = "The amsp of another installed product.")
    Optional<Path> release = Optional.empty();

    @Option(names = "--product", paramLabel = "LAUNCHER", description = "The amsp to measure.")
    Path product = Path.of(System.getProperty("amsp.launcher"));

    @Option(names = "--gap")
    String gap = "0.001";

    @Option(names = "--time-limit")
    double timeLimit = 60;

    @Option(names = "--early", description = "The earlier moment, whose figures come from the same solve's log.")
    double earlySeconds = 10;

    @Option(
            names = "--enough",
            description = "Where the default proves, stop a peer at this many times its time, or the target's if that"
                    + " is more. 0 runs no peer that cannot change a verdict.")
    double enough;

    @Option(names = "--peer-limit", description = "But stop a peer after so many seconds at the latest.")
    double peerLimit = 120;

    @Option(names = "--long", description = "Two threads are tried on the proofs that take longer than this.")
    double longSeconds = 5;

    @Option(names = "--rounds", description = "How often proofs take turns against the release, or on two threads.")
    int rounds = 3;

    @Option(names = "--jobs", description = "How many one-thread solves run at once.")
    int jobs = 1;

    @Option(
            names = "--reuse",
            description = "all goes on with a run that was cut short; rivals measures all but the peers and"
                    + " the release again.")
    Reuse reuse = Reuse.NONE;

    @Option(names = "--out")
    Path out = Path.of("targets.csv");

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Targets())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        List<Problem> models = chosen(modelFolders);
        List<Problem> bench = chosen(benchFolders);
        if (models.isEmpty() && bench.isEmpty()) {
            System.err.println("error: there is no study to solve. Name a folder of them with --models or --bench.");
            return CommandLine.ExitCode.USAGE;
        }
        if (rounds < 1) {
            System.err.println("error: --rounds is " + rounds + ". Give 1 or more.");
            return CommandLine.ExitCode.USAGE;
        }
        if (Files.exists(out) && reuse == Reuse.NONE) {
            System.err.println(
                    "error: " + out + " holds an earlier run. Add --reuse, or name another file with --out.");
            return CommandLine.ExitCode.USAGE;
        }
        Runs runs = new Runs(out, earlySeconds);
        if (Files.exists(out)) {
            runs.reuse(contender -> reuse == Reuse.ALL || !contender.startsWith(DEFAULT));
        }
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            new Session(runs, pool).run(models, bench);
        } finally {
            pool.shutdownNow();
        }
        List<String> contradictions = Stream.concat(models.stream(), bench.stream())
                .flatMap(runs::contradictions)
                .toList();
        contradictions.forEach(System.err::println);
        return contradictions.isEmpty() ? 0 : 1;
    }

    private List<Problem> chosen(List<Path> folders) throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (Path folder : folders) {
            problems.addAll(Problem.allIn(folder, limits));
        }
        problems.removeIf(problem -> !names.isEmpty() && names.stream().noneMatch(problem.name()::startsWith));
        return problems;
    }

    /** The solves of one run. Those of the default go first, because their times say how long the rivals get. */
    private final class Session {
        private final Runs runs;
        private final ExecutorService pool;
        private final Contender ours = contender(DEFAULT, product, "--verbose");
        private final Map<Problem, CompletableFuture<Measurement>> defaults = new LinkedHashMap<>();

        Session(Runs runs, ExecutorService pool) {
            this.runs = runs;
            this.pool = pool;
        }

        private Contender contender(String name, Path launcher, String... options) {
            return new Contender(
                    name,
                    launcher,
                    1,
                    Stream.concat(Stream.of("--gap", gap, "--no-vams"), Stream.of(options))
                            .toList());
        }

        void run(List<Problem> models, List<Problem> bench) throws IOException {
            List<Problem> textual = only(Part.TEXT, bench).stream()
                    .filter(problem -> problem.name().matches("lot.*|.*large-units.*"))
                    .toList();
            Map<Problem, Problem> builtInOf = textForms(textual);
            var outside = start(only(Part.MODELS, models), this::onModel);
            var peered = start(only(Part.PEER, bench), this::onBuiltIn);
            var released = only(Part.RELEASE, bench).stream()
                    .map(this::inTurnsWithRelease)
                    .toList();
            var releasedOutside = start(only(Part.MEMORY, models), this::againstRelease);
            List<CompletableFuture<Contest>> texts = builtInOf.entrySet().stream()
                    .map(form -> asText(form.getKey(), form.getValue()))
                    .toList();
            List<Problem> threaded = only(
                    Part.THREADS, Stream.concat(models.stream(), bench.stream()).toList());
            threaded.forEach(this::byDefault);

            TargetTables tables = new TargetTables(earlySeconds, timeLimit);
            print(outside, tables::models);
            print(peered, tables::againstPeers);
            print(released, tables::againstRelease);
            print(texts, tables::asText);
            print(Stream.concat(releasedOutside.stream(), released.stream()).toList(), tables::memory);
            if (!threaded.isEmpty()) {
                threaded.forEach(problem -> byDefault(problem).join());
                tables.threads(threaded.stream()
                        .filter(this::isLong)
                        .map(this::onThreads)
                        .toList());
            }
            tables.summary();
        }

        private List<Problem> only(Part part, List<Problem> problems) {
            return parts.contains(part) ? problems : List.of();
        }

        private Map<Problem, Problem> textForms(List<Problem> problems) throws IOException {
            TextForms forms = new TextForms(
                    Path.of(System.getProperty("amsp.checkout")),
                    out.toAbsolutePath().resolveSibling("benchmark-studies"));
            Map<Problem, Problem> builtInOf = new LinkedHashMap<>();
            for (Problem problem : problems) {
                builtInOf.put(forms.smps(problem), problem);
                builtInOf.put(forms.mathProg(problem), problem);
            }
            return builtInOf;
        }

        private static void print(List<CompletableFuture<Contest>> contests, Consumer<List<Contest>> table) {
            if (!contests.isEmpty()) {
                table.accept(contests.stream().map(CompletableFuture::join).toList());
            }
        }

        private <T> CompletableFuture<T> later(Supplier<T> solve) {
            return CompletableFuture.supplyAsync(solve, pool);
        }

        private CompletableFuture<Measurement> byDefault(Problem problem) {
            return defaults.computeIfAbsent(problem, first -> later(() -> runs.measure(problem, ours, timeLimit)));
        }

        private List<CompletableFuture<Contest>> start(
                List<Problem> problems, BiFunction<Problem, Measurement, List<CompletableFuture<Measurement>>> rivals) {
            return problems.stream()
                    .map(problem -> contest(problem, problem, own -> rivals.apply(problem, own)))
                    .toList();
        }

        private CompletableFuture<Contest> contest(
                Problem named, Problem solved, Function<Measurement, List<CompletableFuture<Measurement>>> rivals) {
            return byDefault(solved).thenCompose(own -> {
                List<CompletableFuture<Measurement>> started = rivals.apply(own);
                return CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new))
                        .thenApply(all -> new Contest(
                                named,
                                own,
                                started.stream().map(CompletableFuture::join).toList()));
            });
        }

        private List<CompletableFuture<Measurement>> onModel(Problem problem, Measurement own) {
            if (!own.isProven()) {
                return peers(problem, timeLimit, timeLimit);
            }
            double least = own.seconds() <= earlySeconds ? 0 : earlySeconds;
            return peers(
                    problem,
                    least,
                    Math.max(least, allowance(own, TargetTables.lead(problem).orElse(0.0))));
        }

        /** Without a proof of our own there is no ratio to show. */
        private List<CompletableFuture<Measurement>> onBuiltIn(Problem problem, Measurement own) {
            boolean exempt = TargetTables.BUILT_IN_LEAD * own.seconds() <= TargetTables.EXEMPT_SECONDS;
            return peers(problem, 0, own.isProven() ? allowance(own, exempt ? 0 : TargetTables.BUILT_IN_LEAD) : 0);
        }

        private double allowance(Measurement own, double lead) {
            return Math.min(peerLimit, Math.max(enough, lead) * own.seconds());
        }

        /** Each peer gets between so many seconds, and within those no more than an earlier one took to prove. */
        private List<CompletableFuture<Measurement>> peers(Problem problem, double least, double most) {
            List<Contender> all = peers.stream()
                    .map(peer -> peer.split(":", 2))
                    .map(peer -> contender(
                            peer[0] + " on " + peer[1], product, "--verbose", "--method", peer[0], "--solver", peer[1]))
                    .toList();
            DoubleSupplier seconds = () -> Math.max(
                    least,
                    all.stream()
                            .flatMap(peer -> runs.find(problem, peer).stream())
                            .filter(Measurement::isProven)
                            .mapToDouble(Measurement::seconds)
                            .reduce(most, Math::min));
            return most == 0
                    ? List.of()
                    : all.stream()
                            .map(peer -> later(() -> runs.measure(problem, peer, seconds.getAsDouble())))
                            .toList();
        }

        private List<CompletableFuture<Measurement>> againstRelease(Problem problem, Measurement own) {
            return release
                    .map(launcher -> later(() -> runs.measure(problem, contender(RELEASE, launcher), timeLimit)))
                    .stream()
                    .toList();
        }

        /** Without a proof, the gaps count, and one solve each is enough. */
        private CompletableFuture<Contest> inTurnsWithRelease(Problem problem) {
            return byDefault(problem)
                    .thenCompose(own -> release.filter(launcher -> own.isProven())
                            .map(launcher -> later(() -> inTurns(problem, launcher)))
                            .orElseGet(() -> contest(problem, problem, same -> againstRelease(problem, same))));
        }

        private Contest inTurns(Problem problem, Path other) {
            List<Measurement> medians = Rounds.medians(
                    rounds,
                    round -> List.of(
                            runs.measure(problem, contender(DEFAULT + " without a log" + round, product), timeLimit),
                            runs.measure(problem, contender(RELEASE + round, other), timeLimit)));
            return new Contest(problem, medians.get(0), medians.subList(1, 2));
        }

        private CompletableFuture<Contest> asText(Problem text, Problem builtIn) {
            return contest(
                    text,
                    builtIn,
                    own -> own.isProven()
                            ? List.of(later(() -> runs.measure(text, ours, TEXT_ALLOWANCE * own.seconds())))
                            : List.of());
        }

        private boolean isLong(Problem problem) {
            Measurement own = byDefault(problem).join();
            return own.isProven() && own.seconds() > longSeconds;
        }

        /** Nothing else may be running. */
        private TargetTables.Threads onThreads(Problem problem) {
            List<Measurement> medians = Rounds.medians(rounds, round -> {
                BiFunction<String, Integer, Measurement> solve = (name, threads) ->
                        runs.measure(problem, ours.on(DEFAULT + name + round, threads), 2 * timeLimit);
                Measurement one = solve.apply(" alone", 1);
                Measurement two = solve.apply(" on two threads", 2);
                CompletableFuture<Measurement> second = later(() -> solve.apply(" second of two", 1));
                return List.of(one, two, solve.apply(" first of two", 1), second.join());
            });
            return new TargetTables.Threads(problem, medians.get(0), medians.get(1), medians.subList(2, 4));
        }
    }
}
