package org.amsp.model.options;

import static org.amsp.model.run.RunPackage.Literals.OPTIONS__AT;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__CONFIRM;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__CONTINUOUS_REVISIONS;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__EXPLAIN_TIME;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__FROM;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__GAP;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__INFORMATION;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__METHOD;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__PRICES;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__RELAXED_BOUND_TEST;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__RESCHEDULE;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__RISK_LEVEL;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__RISK_WEIGHT;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__SHORT_HORIZON;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__SOLVER;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__THREADS;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__TIME_LIMIT;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__TRUNK_STAGES;
import static org.amsp.model.run.RunPackage.Literals.OPTIONS__VAMS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.eclipse.emf.ecore.EAttribute;

/**
 * An option of a run: its type, range and help. Its name and default are those of its attribute in the model. The
 * command line, a batch, the workbench and saved runs all take their options from {@link #all}.
 *
 * @param <T> Boolean, Integer, Double or String
 */
public final class RunOption<T extends Comparable<T>> {
    private static final List<RunOption<?>> ALL = new ArrayList<>();
    private static final ValueForm<Double> SECONDS =
            ValueForm.number("SECONDS", seconds -> seconds >= 0, "Write a number of seconds.");

    public static final RunOption<String> METHOD = new RunOption<>(
            OPTIONS__METHOD,
            Scope.SOLVING,
            ValueForm.text("METHOD"),
            "auto (the default), search, hull, reduced, full or decomposition.");
    public static final RunOption<String> SOLVER = new RunOption<>(
            OPTIONS__SOLVER, Scope.SOLVING, ValueForm.text("SOLVER"), "highs (the default), scip or gurobi.");
    public static final RunOption<Double> GAP = new RunOption<>(
            OPTIONS__GAP,
            Scope.SOLVING,
            ValueForm.number("G", gap -> gap >= 0 && gap <= 1, "Write a share from 0 to 1: 0.001 is 0.1%."),
            "The relative gap to prove. Default: 0.001.");
    public static final RunOption<Double> TIME_LIMIT = new RunOption<>(
            OPTIONS__TIME_LIMIT,
            Scope.SOLVING,
            SECONDS,
            "Stop then, with the best policy so far. It covers all solves, VAMS included.");
    public static final RunOption<Integer> THREADS = new RunOption<>(
            OPTIONS__THREADS,
            Scope.SOLVING,
            ValueForm.whole(count -> count >= 1 && count <= 1024, "Write a whole number from 1 to 1024."),
            "Default: all cores.");
    public static final RunOption<Double> RISK_WEIGHT = new RunOption<>(
            OPTIONS__RISK_WEIGHT,
            Scope.SOLVING,
            ValueForm.number(
                    "W",
                    weight -> weight >= 0 && weight <= 1,
                    "Write a share from 0, the mean alone, to 1, CVaR alone."),
            "Minimise (1-W) * mean + W * CVaR of a scenario's total cost. From 0, the default, to 1.");
    public static final RunOption<Double> RISK_LEVEL = new RunOption<>(
            OPTIONS__RISK_LEVEL,
            Scope.SOLVING,
            ValueForm.number(
                    "A",
                    level -> level >= 0 && level < 1,
                    "Write a share of at least 0 and under 1: 0.9 looks at the worst 10%."),
            "CVaR is the mean of the worst 1-A of the probability. Default: 0.9.");
    public static final RunOption<Boolean> CONTINUOUS_REVISIONS = new RunOption<>(
            OPTIONS__CONTINUOUS_REVISIONS,
            Scope.STEP,
            ValueForm.FLAG,
            "full, reduced: continuous revision variables where the state is binary (Proposition 4).");
    public static final RunOption<Integer> SHORT_HORIZON = new RunOption<>(
            OPTIONS__SHORT_HORIZON,
            Scope.STEP,
            ValueForm.whole(stages -> stages >= 0, "Write how many stages to cut off, such as 2."),
            "decomposition: allow no revision earlier than on the tree without its last N stages. A heuristic.");
    public static final RunOption<Boolean> RELAXED_BOUND_TEST = new RunOption<>(
            OPTIONS__RELAXED_BOUND_TEST,
            Scope.STEP,
            ValueForm.FLAG,
            "decomposition: put off the MIP of a schedule whose LP is not the best so far.");
    public static final RunOption<Integer> TRUNK_STAGES = new RunOption<>(
            OPTIONS__TRUNK_STAGES,
            Scope.STEP,
            ValueForm.whole(stage -> stage >= 0, "Write the stage to split after, such as 3, or 0 for no split."),
            "auto, search: solve each LP in parts, split after stage N. 0 solves it whole."
                    + " Default: split where the LP is large.");
    public static final RunOption<Boolean> VAMS =
            new RunOption<>(OPTIONS__VAMS, Scope.SOLVING, ValueForm.FLAG, "Skip the two-stage and multistage solves.");
    public static final RunOption<Boolean> CONFIRM = new RunOption<>(
            OPTIONS__CONFIRM, Scope.SOLVING, ValueForm.FLAG, "Prove the answer again on another solver.");
    public static final RunOption<Boolean> PRICES = new RunOption<>(
            OPTIONS__PRICES,
            Scope.RESULTS,
            ValueForm.FLAG,
            "Find each row's shadow price at each node. With --out, write prices.csv and chart them.");
    public static final RunOption<Boolean> INFORMATION = new RunOption<>(
            OPTIONS__INFORMATION,
            Scope.RESULTS,
            ValueForm.FLAG,
            "Also find what planning on the mean forecast costs, and what perfect foresight would.");
    public static final RunOption<Double> EXPLAIN_TIME = new RunOption<>(
            OPTIONS__EXPLAIN_TIME,
            Scope.RESULTS,
            SECONDS,
            "The most time for finding why a study is infeasible or unbounded."
                    + " Default: 3 times the solve's, and at least 10.");
    public static final RunOption<String> FROM = new RunOption<>(
            OPTIONS__FROM, Scope.REPLAN, ValueForm.text("DIR"), "Replan from the results there. Needs --at.");
    public static final RunOption<String> AT = new RunOption<>(
            OPTIONS__AT, Scope.REPLAN, ValueForm.text("NODE"), "The node that is reached. What came before it stands.");
    public static final RunOption<Boolean> RESCHEDULE = new RunOption<>(
            OPTIONS__RESCHEDULE, Scope.REPLAN, ValueForm.FLAG, "With --from: choose the remaining revisions anew.");

    /** What an option is about, which decides who takes it. */
    public enum Scope {
        /** How to solve. */
        SOLVING,
        /** An optional step of a built-in method or formulation. */
        STEP,
        /** What to find out about an answer. */
        RESULTS,
        /** Which part of an earlier plan to solve again. */
        REPLAN
    }

    private final EAttribute feature;
    private final Scope scope;
    private final ValueForm<T> form;
    private final String help;
    private final String name;

    private RunOption(EAttribute feature, Scope scope, ValueForm<T> form, String help) {
        this.feature = feature;
        this.scope = scope;
        this.form = form;
        this.help = help;
        StringBuilder words = new StringBuilder();
        for (char letter : feature.getName().toCharArray()) {
            words.append(Character.isUpperCase(letter) ? "-" : "").append(letter);
        }
        name = words.toString().toLowerCase(Locale.ROOT);
        ALL.add(this);
    }

    /** In the order of {@link RunOptions#words}. */
    public static List<RunOption<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    public static List<RunOption<?>> of(Scope scope) {
        return ALL.stream().filter(option -> option.scope == scope).toList();
    }

    /** Such as {@code time-limit} or {@code vams}. */
    public String name() {
        return name;
    }

    /** On the command line: {@code --time-limit}, or {@code --no-vams} for what is on by default. */
    public String word() {
        return (isOnByDefault() ? "--no-" : "--") + name;
    }

    boolean isOnByDefault() {
        return Boolean.TRUE.equals(feature.getDefaultValue());
    }

    public Scope scope() {
        return scope;
    }

    public Class<T> type() {
        return form.type();
    }

    /** Whether its word stands alone, with no value. */
    public boolean isFlag() {
        return form.parameter().isEmpty();
    }

    /** What help calls its value, such as SECONDS. */
    public String parameter() {
        return form.parameter();
    }

    /** What its word does. */
    public String help() {
        return help;
    }

    /** Empty where it has none, or the solve chooses. */
    public Optional<T> byDefault() {
        Object value = this == THREADS
                ? Integer.valueOf(Runtime.getRuntime().availableProcessors())
                : feature.getDefaultValueLiteral() == null ? null : feature.getDefaultValue();
        return Optional.ofNullable(value).map(type()::cast);
    }

    /** @throws BadInputException if the text has the wrong form, or the value is out of range */
    public T parse(String text) {
        return form.parse(text, Location.of(word()));
    }

    /** @throws BadInputException if the value is out of range */
    public T check(T value) {
        return form.check(value, Location.of(word()));
    }

    /** The value whose own text this is, if there is one. */
    Optional<Object> exactly(String text) {
        return form.reader()
                .apply(text)
                .filter(form.range())
                .filter(value -> ValueForm.format(value).equals(text))
                .map(value -> value);
    }

    EAttribute feature() {
        return feature;
    }

    @Override
    public String toString() {
        return word();
    }
}
