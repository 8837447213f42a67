package org.amsp.core.tests;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.amsp.domain.program.StochasticProgram;

/** What users do to a model that leaves its optimum as it is, and is hard on a solver. */
enum Blemish {

    /** Each row of a node that is not rare can be broken either way, at 1e9 a unit or more. It needs a policy. */
    PENALTIES,
    /** Upper bounds are written as 1e9, and the real ones follow from two rows together. */
    LOOSE_BOUNDS,
    /** Each row x <= M y, where other rows or the costs keep x within M, has 1e9, 1e12 or 1e18 for M. */
    BIG_M,
    /** Each continuous variable and each row gets a unit of its own, up to 1e5 times larger or smaller. */
    RESCALED,
    /** Each node's variables and rows come in another order. */
    REORDERED;

    StochasticProgram applyTo(StochasticProgram program, long seed) {
        Random random = new Random(seed * 31 + ordinal());
        random.nextInt();
        ProgramDraft draft = new ProgramDraft(program);
        switch (this) {
            case RESCALED -> rescale(draft, random);
            case PENALTIES -> addPenalties(draft, random.nextBoolean() ? 1e9 : 1e12);
            case LOOSE_BOUNDS -> loosen(draft);
            case BIG_M -> enlargeBigMs(draft, List.of(1e9, 1e12, 1e18).get(random.nextInt(3)));
            case REORDERED -> {
                Collections.shuffle(draft.columns, random);
                Collections.shuffle(draft.rows, random);
            }
        }
        return draft.build();
    }

    private static void rescale(ProgramDraft draft, Random random) {
        Map<String, Double> factors = new HashMap<>();
        Function<String, Double> factor =
                name -> factors.computeIfAbsent(name, first -> Math.pow(10, random.nextInt(11) - 5));
        Map<ProgramDraft.Column, Double> units = new HashMap<>();
        for (ProgramDraft.Column column : draft.columns) {
            double unit = column.integer ? 1 : factor.apply(column.name);
            units.put(column, unit);
            column.cost *= unit;
            column.lower /= unit;
            column.upper /= unit;
        }
        for (ProgramDraft.Row row : draft.rows) {
            double times = factor.apply("row " + row.name);
            row.terms.replaceAll((column, value) -> value * units.get(column) * times);
            row.lower *= times;
            row.upper *= times;
        }
    }

    private static void addPenalties(ProgramDraft draft, double least) {
        double penalty = least
                * Math.max(
                        1,
                        draft.columns.stream()
                                        .mapToDouble(column -> column.cost)
                                        .max()
                                        .orElseThrow()
                                / 1e4);
        for (ProgramDraft.Row row : draft.rows) {
            if (draft.tree().pathProbability(row.node) < 1e-6) {
                continue;
            }
            row.terms.put(draft.column("over_" + row.name, row.node, penalty), -1.0);
            row.terms.put(draft.column("under_" + row.name, row.node, penalty), 1.0);
        }
    }

    private static void loosen(ProgramDraft draft) {
        for (ProgramDraft.Column column : List.copyOf(draft.columns)) {
            if (column.upper > 1 && Double.isFinite(column.upper)) {
                ProgramDraft.Column spare = draft.column("spare_" + column.name, column.node, 0);
                ProgramDraft.Column back = draft.column("back_" + column.name, column.node, 0);
                ProgramDraft.Row top =
                        draft.row("top_" + column.name, column.node, Double.NEGATIVE_INFINITY, column.upper);
                ProgramDraft.Row noGain = draft.row("no_gain_" + column.name, column.node, 0, Double.POSITIVE_INFINITY);
                top.terms.put(column, 1.0);
                for (ProgramDraft.Row row : List.of(top, noGain)) {
                    row.terms.put(spare, 1.0);
                    row.terms.put(back, -1.0);
                }
            }
            column.upper = column.upper > 1 ? 1e9 : column.upper;
        }
    }

    private static void enlargeBigMs(ProgramDraft draft, double bigM) {
        draft.rows.stream()
                .filter(row -> row.name.startsWith("needs_open") || row.name.startsWith("needs_setup[B]"))
                .forEach(row -> row.terms.replaceAll((column, value) -> column.integer ? -bigM : value));
    }
}
