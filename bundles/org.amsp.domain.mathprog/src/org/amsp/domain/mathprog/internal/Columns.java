package org.amsp.domain.mathprog.internal;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.amsp.common.Problems;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Statement;
import org.eclipse.jdt.annotation.Nullable;

/** Gives each member of a variable its stage, when it is first used. */
final class Columns {
    private final Evaluator evaluator;
    private final Timetable timetable;
    private final int stageCount;
    private final Problems problems;
    private final Roster roster;
    private final Set<String> reported = new HashSet<>();
    private final List<Column> used = new ArrayList<>();
    private @Nullable Column[] byNumber = new @Nullable Column[0];

    Columns(Evaluator evaluator, Roster roster, Timetable timetable, int stageCount, Problems problems) {
        this.evaluator = evaluator;
        this.roster = roster;
        this.timetable = timetable;
        this.stageCount = stageCount;
        this.problems = problems;
    }

    Column use(int number) {
        if (number >= byNumber.length) {
            byNumber = Arrays.copyOf(byNumber, 2 * number + 1);
        }
        Column column = byNumber[number];
        if (column == null) {
            Evaluator.Column found = evaluator.column(number);
            column = new Column(
                    number, found.variable(), roster.add(found.variable(), found.subscripts(), stage(found)));
            byNumber[number] = column;
            used.add(column);
        }
        return column;
    }

    /** In the order of first use. */
    List<Column> used() {
        return used;
    }

    /** A tree of one stage leaves nothing to guess. */
    private int stage(Evaluator.Column column) {
        Timing timing = timetable.of(column.variable());
        int stage = timing.stage(column.subscripts());
        if (stage == Periods.NO_STAGE
                && stageCount > 1
                && reported.add(column.variable().name())) {
            if (timing.hasPeriod()) {
                reportStrayPeriod(column, timing.period(column.subscripts()));
            } else {
                reportNoPeriod(column.variable());
            }
        }
        return Math.max(1, stage);
    }

    private void reportStrayPeriod(Evaluator.Column column, Value period) {
        report(
                column.variable(),
                Value.member(column.variable().name(), column.subscripts()) + " has no stage, because " + period
                        + " is not one of the periods.",
                "Give it a stage in the table \"periods\" (periods.csv), as in the line " + period.text()
                        + ",1. If that subscript is not the period, say which is in the table \"variables\".");
    }

    private void reportNoPeriod(Statement.Variable variable) {
        boolean indexed = variable.indexing().dimension() > 0;
        String other = timetable.periods().isEmpty()
                ? " If the model has periods, name their set in the setting \"stages\"."
                : " If a subscript is its period, give its position in the column subscript.";
        report(
                variable,
                "the variable " + quote(variable.name()) + " has no period, so its stage is not known.",
                "Add a line to the table \"variables\" (variables.csv), under the header variable,stage:\n    "
                        + variable.name() + ",first\nThat is for a variable chosen at the root. Write last for one"
                        + " chosen when all is known, or the number of its stage." + (indexed ? other : ""));
    }

    private void report(Statement statement, String message, String fix) {
        problems.error(statement.at().location(), message, statement.at().excerpt() + "\n" + fix);
    }
}
