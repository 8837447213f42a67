package org.amsp.search.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.schedule.Block;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.SolverModel;

/** The multistage LP with the equality rows of every block, all switched off. Immutable. */
public final class BlockProgram {
    /** The rows of one block for one state variable. */
    private record Rows(int decision, Block block, int first, int end) {}

    private final LinearProgram program;
    private final List<Rows> blocks = new ArrayList<>();

    public BlockProgram(StochasticProgram source) {
        ProgramBuilder builder = new ProgramBuilder(source.multistage().relaxed());
        Map<Block, List<int[]>> representatives = new HashMap<>();
        for (int decision = 0; decision < source.decisions().size(); decision++) {
            for (StateVariable variable : source.decisions().get(decision).variables()) {
                for (int s = 1; s < variable.stage(); s++) {
                    Block block = new Block(s, variable.stage());
                    int first = builder.rowCount();
                    for (int[] nodes :
                            representatives.computeIfAbsent(block, key -> key.representatives(source.tree()))) {
                        for (int i = 1; i < nodes.length; i++) {
                            builder.term(variable.column(nodes[i]), 1)
                                    .term(variable.column(nodes[0]), -1)
                                    .endRow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
                        }
                    }
                    if (builder.rowCount() > first) {
                        blocks.add(new Rows(decision, block, first, builder.rowCount()));
                    }
                }
            }
        }
        program = builder.build();
    }

    public LinearProgram program() {
        return program;
    }

    /** For one model of this program: switches on the blocks that bind under a schedule, and the others off. */
    public BiConsumer<SolverModel, Schedule> newSwitch() {
        BitSet binding = new BitSet();
        return (model, schedule) -> {
            IntStream.Builder rows = IntStream.builder();
            DoubleStream.Builder room = DoubleStream.builder();
            for (int i = 0; i < blocks.size(); i++) {
                Rows block = blocks.get(i);
                boolean binds = block.block().binds(schedule.get(block.decision()));
                if (binds != binding.get(i)) {
                    binding.set(i, binds);
                    for (int row = block.first(); row < block.end(); row++) {
                        rows.add(row);
                        room.add(binds ? 0 : Double.POSITIVE_INFINITY);
                    }
                }
            }
            double[] upper = room.build().toArray();
            model.setRowBounds(
                    rows.build().toArray(),
                    Arrays.stream(upper).map(bound -> 0 - bound).toArray(),
                    upper);
        };
    }
}
