package org.amsp.domain.smps.internal;

import static org.amsp.domain.smps.SmpsTables.word;

import java.util.stream.IntStream;
import org.amsp.domain.Sample;
import org.amsp.domain.smps.SmpsTables;
import org.amsp.domain.smps.SmpsTables.Kind;

/** A model to start from: meet a random demand by orders, from stock, or by costly purchases on the spot. */
final class StockSampler {
    private final Sample sample;
    private int entries;

    private StockSampler(Sample sample) {
        this.sample = sample;
    }

    static void fill(Sample sample) {
        StockSampler sampler = new StockSampler(sample);
        int stages = sample.nodes().get(sample.nodes().size() - 1).stage();
        IntStream.rangeClosed(1, stages).forEach(sampler::addStage);
        sample.nodes().forEach(sampler::addDemand);
    }

    private void addStage(int stage) {
        String row = "DEMAND" + stage;
        sample.row(SmpsTables.ROW, row)
                .set(SmpsTables.ROW_STAGE, stage)
                .set(SmpsTables.ROW_TYPE, word(SmpsTables.RowType.E))
                .set(SmpsTables.RHS, 0);
        addTerm(row, addVariable("ORDER", stage, 2), 1);
        addTerm(row, addVariable("SPOT", stage, 5), 1);
        addTerm(row, addVariable("STOCK", stage, 1), -1);
        if (stage > 1) {
            addTerm(row, "STOCK" + (stage - 1), 1);
        }
    }

    private String addVariable(String stem, int stage, double cost) {
        sample.row(SmpsTables.VARIABLE, stem + stage)
                .set(SmpsTables.VARIABLE_STAGE, stage)
                .set(SmpsTables.COST, cost)
                .set(SmpsTables.LOWER, 0)
                .set(SmpsTables.UPPER, 1000);
        return stem + stage;
    }

    private void addTerm(String row, String variable, double coefficient) {
        addValue("", Kind.COEFFICIENT, row, coefficient).set(SmpsTables.OF_VARIABLE, variable);
    }

    private void addDemand(Sample.NodeValues node) {
        String outcome = "demand" + (entries + 1);
        addValue(outcome, Kind.RHS, "DEMAND" + node.stage(), Sample.round(sample.uniform(0, 100), 0));
        node.set(SmpsTables.OUTCOMES, outcome);
    }

    private Sample.Values addValue(String outcome, Kind kind, String row, double value) {
        entries++;
        return sample.row(SmpsTables.ENTRY, Integer.toString(entries))
                .set(SmpsTables.OUTCOME, outcome)
                .set(SmpsTables.KIND, word(kind))
                .set(SmpsTables.OF_ROW, row)
                .set(SmpsTables.VALUE, value);
    }
}
