package org.amsp.domain.generation.internal;

import static org.amsp.domain.generation.internal.GenerationData.CAPACITY_FACTOR;
import static org.amsp.domain.generation.internal.GenerationData.CAPITAL_COST;
import static org.amsp.domain.generation.internal.GenerationData.CAPITAL_COST_HERE;
import static org.amsp.domain.generation.internal.GenerationData.CAPITAL_TREND;
import static org.amsp.domain.generation.internal.GenerationData.DEMAND;
import static org.amsp.domain.generation.internal.GenerationData.EXISTING_UNITS;
import static org.amsp.domain.generation.internal.GenerationData.FIXED_OM;
import static org.amsp.domain.generation.internal.GenerationData.FIXED_OM_HERE;
import static org.amsp.domain.generation.internal.GenerationData.FUEL_COST;
import static org.amsp.domain.generation.internal.GenerationData.FUEL_COST_HERE;
import static org.amsp.domain.generation.internal.GenerationData.GENERATOR;
import static org.amsp.domain.generation.internal.GenerationData.HOURS;
import static org.amsp.domain.generation.internal.GenerationData.INTEREST_RATE;
import static org.amsp.domain.generation.internal.GenerationData.MAX_UNITS;
import static org.amsp.domain.generation.internal.GenerationData.MAX_UNITS_HERE;
import static org.amsp.domain.generation.internal.GenerationData.RUNNING_TREND;
import static org.amsp.domain.generation.internal.GenerationData.SUBPERIOD;
import static org.amsp.domain.generation.internal.GenerationData.UNIT_MW;
import static org.amsp.domain.generation.internal.GenerationData.UNSERVED_COST;
import static org.amsp.domain.generation.internal.GenerationData.VARIABLE_OM;
import static org.amsp.domain.generation.internal.GenerationData.VARIABLE_OM_HERE;

import java.util.LinkedHashMap;
import java.util.Map;
import org.amsp.domain.Cuts;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Expression;
import org.amsp.domain.Node;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Parameter;
import org.amsp.domain.Sample;
import org.amsp.domain.Sum;
import org.amsp.domain.Variable;

/** Generation expansion planning. A stage is a year, and the units built are committed. */
public final class GenerationExpansion implements Domain {
    private static final double KW_PER_MW = 1000;

    @Override
    public Declarations declarations() {
        return GenerationData.DECLARATIONS;
    }

    @Override
    public void sample(Sample sample) {
        GenerationSampler.fill(sample);
    }

    @Override
    public void formulate(Node node, NodeModel model) {
        double discount = Math.pow(1 + node.value(INTEREST_RATE), 1 - node.stage());
        // A running total of units keeps rows short, where a sum over the path would grow with the stage.
        Map<String, Variable> units = new LinkedHashMap<>();
        for (String generator : node.members(GENERATOR)) {
            Variable build = model.integer("build", generator)
                    .unit("units")
                    .atMost(mostUnits(node, generator))
                    .cost(discount * costOfUnit(node, generator))
                    .committed();
            Expression before = node.isRoot()
                    ? model.sum().plus(node.value(EXISTING_UNITS, generator))
                    : model.parent("units", generator);
            units.put(generator, model.continuous("units", generator).unit("units"));
            model.require("fleet", generator)
                    .that(units.get(generator))
                    .equalTo(model.sum().plus(before).plus(build));
        }
        for (String subperiod : node.members(SUBPERIOD)) {
            double hours = discount * node.value(HOURS, subperiod);
            Sum supply = model.sum()
                    .plus(model.continuous("unserved", subperiod).unit("MW").cost(hours * node.value(UNSERVED_COST)));
            units.forEach((generator, fleet) -> {
                Sum available =
                        fleet.times(node.value(UNIT_MW, generator) * node.value(CAPACITY_FACTOR, generator, subperiod));
                double runningCost = runningCost(node, generator);
                if (runningCost == 0) {
                    // What costs nothing to run may as well run in full, and needs no variable.
                    supply.plus(available);
                } else {
                    Variable output = model.continuous("output", generator, subperiod)
                            .unit("MW")
                            .cost(hours * runningCost);
                    model.require("available", generator, subperiod)
                            .that(output)
                            .atMost(available);
                    supply.plus(output);
                }
            });
            model.require("demand", subperiod).that(supply).atLeast(node.value(DEMAND, subperiod));
        }
    }

    @Override
    public void tighten(Node node, Cuts cuts) {
        WholeUnitCuts.add(node, cuts);
    }

    /** The capital cost, and the fixed cost of all remaining years discounted to this one. */
    private static double costOfUnit(Node node, String generator) {
        double years = 0;
        for (int year = 0; year <= node.stageCount() - node.stage(); year++) {
            years += Math.pow(1 + node.value(INTEREST_RATE), -year);
        }
        double capital = trended(node, generator, CAPITAL_COST_HERE, CAPITAL_COST, CAPITAL_TREND);
        double fixed = node.find(FIXED_OM_HERE, generator).orElse(node.value(FIXED_OM, generator));
        return KW_PER_MW * node.value(UNIT_MW, generator) * (capital + years * fixed);
    }

    /** Infinite where there is no limit. */
    static double mostUnits(Node node, String generator) {
        return node.find(MAX_UNITS_HERE, generator)
                .orElse(node.find(MAX_UNITS, generator).orElse(Double.POSITIVE_INFINITY));
    }

    static double runningCost(Node node, String generator) {
        return trended(node, generator, VARIABLE_OM_HERE, VARIABLE_OM, RUNNING_TREND)
                + trended(node, generator, FUEL_COST_HERE, FUEL_COST, RUNNING_TREND);
    }

    private static double trended(Node node, String generator, Parameter here, Parameter base, Parameter trend) {
        return node.find(here, generator)
                .orElseGet(() ->
                        node.value(base, generator) * Math.pow(1 + node.value(trend, generator), node.stage() - 1));
    }
}
