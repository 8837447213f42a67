package org.amsp.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.formulation.Tuning;

/** How to solve. Immutable. */
public final class Settings {
    public static final Settings DEFAULT = new Settings();

    private String method = "auto";
    private String solver = "highs";
    private double gap = 0.001;
    private double timeLimit = Double.POSITIVE_INFINITY;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean vams = true;
    private boolean confirm;
    private boolean prices;
    private Risk risk = Risk.NEUTRAL;
    private boolean information;
    private OptionalDouble explainTime = OptionalDouble.empty();
    private Tuning tuning = Tuning.DEFAULT;

    private Settings() {}

    private Settings with(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.method = method;
        copy.solver = solver;
        copy.gap = gap;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.vams = vams;
        copy.confirm = confirm;
        copy.prices = prices;
        copy.risk = risk;
        copy.information = information;
        copy.explainTime = explainTime;
        copy.tuning = tuning;
        change.accept(copy);
        return copy;
    }

    private static void require(boolean valid, String option, double value, String mend) {
        if (!valid) {
            throw new BadInputException(Location.of(option), Numbers.brief(value) + " is out of range.", mend);
        }
    }

    public Settings withMethod(String id) {
        return with(copy -> copy.method = id);
    }

    public Settings withSolver(String id) {
        return with(copy -> copy.solver = id);
    }

    /** The relative gap to prove. */
    public Settings withGap(double relative) {
        require(relative >= 0 && relative <= 1, "--gap", relative, "Write a share from 0 to 1: 0.001 is 0.1%.");
        return with(copy -> copy.gap = relative);
    }

    /** Wall time over all solves, VAMS included. Infinity is no limit. */
    public Settings withTimeLimit(double seconds) {
        require(seconds >= 0, "--time-limit", seconds, "Write a number of seconds.");
        return with(copy -> copy.timeLimit = seconds);
    }

    public Settings withThreads(int count) {
        require(count >= 1 && count <= 1024, "--threads", count, "Choose from 1 to 1024.");
        return with(copy -> copy.threads = count);
    }

    /** Whether to solve the two-stage and multistage programs too. */
    public Settings withVams(boolean wanted) {
        return with(copy -> copy.vams = wanted);
    }

    /** Whether to prove each answer again, on another solver. */
    public Settings withConfirm(boolean wanted) {
        return with(copy -> copy.confirm = wanted);
    }

    /** Whether the results of a solve are to have shadow prices. */
    public Settings withPrices(boolean wanted) {
        return with(copy -> copy.prices = wanted);
    }

    /** What to minimise, in place of the mean. */
    public Settings withRisk(Risk measure) {
        return with(copy -> copy.risk = measure);
    }

    /** Whether the results of a solve are to have the costs of the mean forecast and of perfect foresight. */
    public Settings withInformation(boolean wanted) {
        return with(copy -> copy.information = wanted);
    }

    /** Wall time for finding out why a study has no plan. The time limit holds too. */
    public Settings withExplainTime(double seconds) {
        require(seconds >= 0, "--explain-time", seconds, "Write a number of seconds.");
        return with(copy -> copy.explainTime = OptionalDouble.of(seconds));
    }

    public Settings withTuning(Tuning switches) {
        return with(copy -> copy.tuning = switches);
    }

    public String method() {
        return method;
    }

    public String solver() {
        return solver;
    }

    public double gap() {
        return gap;
    }

    public double timeLimit() {
        return timeLimit;
    }

    public int threads() {
        return threads;
    }

    public boolean vams() {
        return vams;
    }

    public boolean confirm() {
        return confirm;
    }

    public boolean prices() {
        return prices;
    }

    public Risk risk() {
        return risk;
    }

    public boolean information() {
        return information;
    }

    /** Empty where it is to follow from the time that the solve took. */
    public OptionalDouble explainTime() {
        return explainTime;
    }

    public Tuning tuning() {
        return tuning;
    }

    /** The options of {@code amsp solve} that give these settings. Defaults are left out. */
    public List<String> asArguments() {
        List<String> arguments = new ArrayList<>();
        BiConsumer<String, Function<Settings, String>> option = (name, value) -> {
            if (!value.apply(this).equals(value.apply(DEFAULT))) {
                arguments.addAll(List.of(name, value.apply(this)));
            }
        };
        option.accept("--method", Settings::method);
        option.accept("--solver", Settings::solver);
        option.accept("--gap", settings -> Numbers.brief(settings.gap));
        option.accept("--time-limit", settings -> Numbers.brief(settings.timeLimit));
        option.accept("--threads", settings -> Integer.toString(settings.threads));
        option.accept("--risk-weight", settings -> Numbers.exact(settings.risk.weight()));
        option.accept("--risk-level", settings -> Numbers.exact(settings.risk.level()));
        new TreeMap<>(tuning.values()).forEach((name, value) -> arguments.add("--" + name + "=" + value));
        if (!vams) {
            arguments.add("--no-vams");
        }
        if (confirm) {
            arguments.add("--confirm");
        }
        if (prices) {
            arguments.add("--prices");
        }
        if (information) {
            arguments.add("--information");
        }
        explainTime.ifPresent(seconds -> arguments.addAll(List.of("--explain-time", Numbers.brief(seconds))));
        return arguments;
    }
}
