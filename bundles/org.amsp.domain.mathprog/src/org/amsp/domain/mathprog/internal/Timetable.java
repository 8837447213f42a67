package org.amsp.domain.mathprog.internal;

import static org.amsp.common.Spelling.quote;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Node;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.MathProg;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Source;
import org.amsp.mathprog.syntax.Statement;

/** Gives each declaration of a model its {@link Timing}, by the setting "stages" and the table "variables". */
final class Timetable {
    private final Node root;
    private final Problems problems;
    private final Optional<PeriodSubscripts> subscripts;
    private final Periods periods;
    private final Map<String, Timing> timings = new HashMap<>();
    private final Map<String, String> units = new HashMap<>();

    Timetable(Model model, Evaluator plain, Node root, Problems problems) {
        this.root = root;
        this.problems = problems;
        Location setting = root.location(MathProgTables.STAGES);
        Optional<Expr> stages = Optional.of(root.text(MathProgTables.STAGES))
                .filter(text -> !text.isBlank())
                .map(text -> parse(model, text, setting));
        subscripts = stages.map(set -> new PeriodSubscripts(model, set));
        periods = new Periods(stages.map(set -> members(plain, set, setting)).orElse(List.of()), root, problems);
        Lookup<Statement> named = Lookup.of(model.statements().stream()
                .filter(each -> each instanceof Statement.Variable || each instanceof Statement.Parameter)
                .toList());
        for (String row : root.members(MathProgTables.VARIABLE)) {
            named.find(row)
                    .ifPresentOrElse(
                            statement -> read(row, statement),
                            () -> problems.error(
                                    nameIn(row),
                                    "the model has no variable or parameter " + quote(row) + ".",
                                    row.contains("[") ? "Write its name without subscripts." : named.suggest(row)));
        }
    }

    /** The language's errors would name a line and column of the setting's text, where users need those of its cell. */
    static Expr parse(Model model, String text, Location setting) {
        String set = Lookup.of(model.all(Statement.SetDeclaration.class))
                .find(text)
                .map(Statement::name)
                .orElse(text);
        try {
            return MathProg.parseSet(model, new Source(MathProgTables.STAGES.name(), set));
        } catch (BadInputException fault) {
            Problem problem = fault.problems().get(0);
            throw new BadInputException(
                    setting,
                    "in the periods " + quote(text) + ", " + problem.message(),
                    problem.mend() + "\n" + MathProgTables.STAGES.help());
        }
    }

    static List<Value> members(Evaluator plain, Expr set, Location setting) {
        List<List<Value>> members = set.dimension() == 1 ? plain.members(set) : List.of();
        if (members.isEmpty()) {
            throw new BadInputException(
                    setting,
                    "the set " + quote(set.at().text())
                            + (set.dimension() == 1 ? " is empty." : " has members of " + set.dimension() + " parts."),
                    "Name a set that has one number or name for each period.");
        }
        return members.stream().map(member -> member.get(0)).toList();
    }

    private Location nameIn(String row) {
        return root.location(MathProgTables.STAGE, row).inColumn(MathProgTables.VARIABLE.name());
    }

    private void read(String row, Statement statement) {
        if (timings.containsKey(statement.name())) {
            problems.error(nameIn(row), quote(statement.name()) + " has a second row here.", "Keep one of the rows.");
        }
        if (statement instanceof Statement.Parameter) {
            Stream.of(MathProgTables.STAGE, MathProgTables.LEAD)
                    .filter(column -> !root.text(column, row).isEmpty())
                    .forEach(column -> problems.error(
                            root.location(column, row),
                            quote(row) + " is a parameter, and only a variable has a " + column.name() + ".",
                            "Empty the cell. A parameter is known where its column of the nodes has values."));
        }
        units.put(statement.name(), root.text(MathProgTables.UNIT, row));
        int lead = (int) root.find(MathProgTables.LEAD, row).orElse(0);
        timings.put(statement.name(), new Timing(periods, positions(row, statement), stage(row), lead));
    }

    private BitSet positions(String row, Statement statement) {
        double subscript = root.find(MathProgTables.SUBSCRIPT, row).orElse(0);
        int count = statement.indexing().dimension();
        if (subscript == 0) {
            return written(statement);
        }
        BitSet position = new BitSet();
        if (subscript > count) {
            problems.error(
                    root.location(MathProgTables.SUBSCRIPT, row),
                    quote(statement.name()) + " has " + Spelling.count(count, "subscript") + ", so none is number "
                            + Numbers.brief(subscript) + ".",
                    count == 0 ? "Empty the cell." : "Write the position of its period, from 1 to " + count + ".");
        } else if (periods.isEmpty()) {
            problems.error(
                    root.location(MathProgTables.SUBSCRIPT, row),
                    "a subscript cannot be the period, because the study names no periods.",
                    "Add the setting \"stages\" to the table \"study\", such as stages,YEAR.");
        } else {
            position.set((int) subscript - 1);
        }
        return position;
    }

    private int stage(String row) {
        String text = root.text(MathProgTables.STAGE, row);
        double stage = switch (text.toLowerCase(Locale.ROOT)) {
            case "first" -> 1;
            case "last" -> root.stageCount();
            default -> Numbers.parse(text);
        };
        if (stage >= 1 && stage <= root.stageCount() && stage == Math.rint(stage)) {
            return (int) stage;
        }
        if (!text.isEmpty()) {
            problems.error(
                    root.location(MathProgTables.STAGE, row),
                    quote(text) + " is no stage of the tree.",
                    "Write first, last or a number from 1 to " + root.stageCount() + ".");
        }
        return Periods.NO_STAGE;
    }

    private BitSet written(Statement statement) {
        return subscripts.map(found -> found.positions(statement)).orElseGet(BitSet::new);
    }

    /** By a variable's name, as the table gives them. */
    Map<String, String> units() {
        return units;
    }

    Periods periods() {
        return periods;
    }

    Timing of(Statement statement) {
        return timings.computeIfAbsent(
                statement.name(), name -> new Timing(periods, written(statement), Periods.NO_STAGE, 0));
    }
}
