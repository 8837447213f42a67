package org.amsp.analysis.internal;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.model.tree.Tree;

/** Which columns of a program, and which rows, are alike in size: those of one name in one stage. */
public record Kinds(IntUnaryOperator ofColumn, IntUnaryOperator ofRow) {
    /** For the multistage program. */
    public static Kinds of(StochasticProgram program) {
        return new Kinds(of(program.tree(), program.variables()), of(program.tree(), program.rows()));
    }

    /** For the program under a schedule. */
    public static Kinds of(StochasticProgram program, FixedSchedule fixed, Schedule schedule) {
        Kinds unmerged = of(program);
        double[] merged = fixed.solution(
                schedule,
                IntStream.range(0, program.multistage().columnCount())
                        .map(unmerged.ofColumn)
                        .asDoubleStream()
                        .toArray());
        return new Kinds(column -> (int) merged[column], unmerged.ofRow);
    }

    private static IntUnaryOperator of(Tree tree, Labels labels) {
        return number -> labels.nameIndex(number) * tree.stageCount() + tree.stage(labels.node(number));
    }
}
