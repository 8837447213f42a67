package org.amsp.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.amsp.formulation.Tuning;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;

/** How to solve: a run's options as the engine reads them. Immutable. */
public final class Settings {
    public static final Settings DEFAULT = new Settings(RunOptions.NONE);

    private final RunOptions options;

    private Settings(RunOptions options) {
        this.options = options;
    }

    /** Without the rules and the options of a replan, which say what to solve. */
    public static Settings of(RunOptions given) {
        RunOptions how = given.withRules(List.of()).withoutDefaults();
        for (RunOption<?> option : RunOption.of(RunOption.Scope.REPLAN)) {
            how = how.without(option);
        }
        return new Settings(how);
    }

    /** Those that differ from their defaults. */
    public RunOptions options() {
        return options;
    }

    private <T extends Comparable<T>> Settings with(RunOption<T> option, T value) {
        return new Settings(
                option.byDefault().equals(Optional.of(value)) ? options.without(option) : options.with(option, value));
    }

    public Settings withMethod(String id) {
        return with(RunOption.METHOD, id);
    }

    public Settings withSolver(String id) {
        return with(RunOption.SOLVER, id);
    }

    /** The relative gap to prove. */
    public Settings withGap(double relative) {
        return with(RunOption.GAP, relative);
    }

    /** Wall time over all solves, VAMS included. Infinity is no limit. */
    public Settings withTimeLimit(double seconds) {
        return with(RunOption.TIME_LIMIT, seconds);
    }

    public Settings withThreads(int count) {
        return with(RunOption.THREADS, count);
    }

    /** Whether to solve the two-stage and multistage programs too. */
    public Settings withVams(boolean wanted) {
        return with(RunOption.VAMS, wanted);
    }

    /** Whether to prove each answer again, on another solver. */
    public Settings withConfirm(boolean wanted) {
        return with(RunOption.CONFIRM, wanted);
    }

    /** Whether the results of a solve are to have shadow prices. */
    public Settings withPrices(boolean wanted) {
        return with(RunOption.PRICES, wanted);
    }

    /** What to minimise, in place of the mean. */
    public Settings withRisk(Risk measure) {
        return with(RunOption.RISK_WEIGHT, measure.weight()).with(RunOption.RISK_LEVEL, measure.level());
    }

    /** Whether the results of a solve are to have the costs of the mean forecast and of perfect foresight. */
    public Settings withInformation(boolean wanted) {
        return with(RunOption.INFORMATION, wanted);
    }

    /** Wall time for finding out why a study has no plan. The time limit holds too. */
    public Settings withExplainTime(double seconds) {
        return with(RunOption.EXPLAIN_TIME, seconds);
    }

    public Settings withTuning(Tuning switches) {
        return new Settings(options.withSwitches(switches.values()));
    }

    public String method() {
        return options.get(RunOption.METHOD);
    }

    public String solver() {
        return options.get(RunOption.SOLVER);
    }

    public double gap() {
        return options.get(RunOption.GAP);
    }

    public double timeLimit() {
        return options.get(RunOption.TIME_LIMIT);
    }

    public int threads() {
        return options.get(RunOption.THREADS);
    }

    public boolean vams() {
        return options.get(RunOption.VAMS);
    }

    public boolean confirm() {
        return options.get(RunOption.CONFIRM);
    }

    public boolean prices() {
        return options.get(RunOption.PRICES);
    }

    public Risk risk() {
        return new Risk(options.get(RunOption.RISK_WEIGHT), options.get(RunOption.RISK_LEVEL));
    }

    public boolean information() {
        return options.get(RunOption.INFORMATION);
    }

    /** Empty where it is to follow from the time that the solve took. */
    public OptionalDouble explainTime() {
        return options.given(RunOption.EXPLAIN_TIME).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    public Tuning tuning() {
        return new Tuning(options.switches());
    }

    /** The options of {@code amsp solve} that give these settings. Defaults are left out. */
    public List<String> asArguments() {
        return new ArrayList<>(options.words());
    }
}
