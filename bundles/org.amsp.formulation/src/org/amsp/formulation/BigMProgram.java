package org.amsp.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.internal.StateBounds;
import org.amsp.formulation.schedule.Block;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.ProgramBuilder;

/** One of the paper's formulations, with its revision counts within reach of a decomposition. */
public final class BigMProgram {
    /** The switch for Proposition 4: revision counts are continuous where all of a decision's variables are binary. */
    public static final String CONTINUOUS_REVISIONS = "continuous-revisions";

    /** Ours and the solver's copies of a row together, before any search tree. */
    private static final long BYTES_PER_ROW = 1_500;

    private final List<RevisionCounts> counts = new ArrayList<>();
    private final Formulated formulated;

    /** @throws BadInputException if a state variable has no bound, or the program would not fit in memory */
    public BigMProgram(StochasticProgram source, Rules rules, Elimination elimination, Tuning tuning) {

        requireRoom(elimination, elimination.rowCount(source, rules));
        StateBounds bounds = new StateBounds(source, rules, elimination.id());
        ExtendedProgram extended = new ExtendedProgram(source);
        boolean allWhole = true;
        for (int decision = 0; decision < rules.decisionCount(); decision++) {
            CommittedDecision committed = source.decisions().get(decision);
            DecisionRules own = rules.get(decision);
            boolean whole = !tuning.isOn(Tuning.Switch.CONTINUOUS_REVISIONS) || !source.isBinary(decision);
            allWhole &= whole;
            extended.columns("revisions[" + committed.name() + "]");
            RevisionCounts count = new RevisionCounts(
                    extended.rows("rules[" + committed.name() + "]"), own, elimination.usesAllRevisions(own), whole, 1);
            counts.add(count);
            for (StateVariable variable : committed.variables()) {
                for (Block block : elimination.blocks(variable.stage(), own)) {
                    ProgramBuilder rows =
                            extended.rows("tie[" + variable.name() + "][" + block.s() + "][" + block.t() + "]");
                    elimination.pairs(source.tree(), block, (m, n) -> {
                        rows.term(variable.column(m), 1).term(variable.column(n), -1);
                        if (own.isSettled()) {
                            rows.endRow(
                                    block.binds(own.allowed()) ? 0 : Double.NEGATIVE_INFINITY,
                                    Double.POSITIVE_INFINITY);
                        } else {
                            double bigM =
                                    Math.max(0, bounds.upper(variable.column(n)) - bounds.lower(variable.column(m)));
                            count.addSince(rows, block.s(), block.t(), bigM).endRow(0, Double.POSITIVE_INFINITY);
                        }
                    });
                }
            }
        }
        // Continuous counts may be fractional, and then the schedule is read off the policy.
        boolean readable = allWhole;
        formulated = extended.finish(
                solution -> readable
                        ? Optional.of(Schedule.of(
                                counts.size(), decision -> counts.get(decision).revisions(solution)))
                        : Optional.empty(),
                (schedule, solution) -> IntStream.range(0, counts.size())
                        .forEach(decision -> counts.get(decision)
                                .set(rules.get(decision).filled(schedule.get(decision)), solution)));
    }

    private static void requireRoom(Elimination elimination, long rows) {
        long room = Runtime.getRuntime().maxMemory();
        if (rows > room / BYTES_PER_ROW) {
            throw new BadInputException(
                    Location.NOWHERE,
                    String.format(
                            Locale.ROOT,
                            "%s would have %,d non-anticipativity rows, and need about %,.0f GB"
                                    + " where %,.1f GB may be used.",
                            elimination.id(),
                            rows,
                            rows * 1e-9 * BYTES_PER_ROW,
                            room * 1e-9),
                    "Use --method search" + (elimination == Elimination.REDUCED ? "" : " or reduced")
                            + ", which needs far fewer. amsp stats counts the rows.");
        }
    }

    public Formulated formulated() {
        return formulated;
    }

    public RevisionCounts counts(int decision) {
        return counts.get(decision);
    }
}
