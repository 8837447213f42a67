package org.amsp.domain.generation.internal;

import org.amsp.domain.Declarations;
import org.amsp.domain.Index;
import org.amsp.domain.Parameter;

/** The settings, tables and node columns of a generation expansion study. */
final class GenerationData {
    static final Index GENERATOR = new Index("generator");
    static final Index SUBPERIOD = new Index("subperiod");

    static final Parameter INTEREST_RATE =
            Parameter.number("interest_rate").between(-0.5, 1).help("Discounts each year: 0.05 is 5%.");
    static final Parameter UNSERVED_COST = amount("unserved_cost", "$/MWh", "The penalty on demand that is not met.");

    static final Parameter HOURS = amount("hours", "h", "The subperiod's share of a year.");

    static final Parameter UNIT_MW = amount("unit_mw", "MW", "The size of one unit.");
    static final Parameter CAPITAL_COST = amount("capital_cost", "$/kW", "Paid when a unit is built.");
    static final Parameter FIXED_OM = amount("fixed_om", "$/kW-year", "Paid each year from when a unit is built.");
    static final Parameter VARIABLE_OM = runningCost("variable_om");
    static final Parameter FUEL_COST = runningCost("fuel_cost");
    static final Parameter CAPITAL_TREND = trend("capital_trend", "capital_cost");
    static final Parameter RUNNING_TREND = trend("running_trend", "variable_om and fuel_cost");
    static final Parameter EXISTING_UNITS = amount("existing_units", "units", "What stands before stage 1.");
    static final Parameter MAX_UNITS = Parameter.wholeNumber("max_units")
            .unit("units")
            .atLeast(0)
            .optional()
            .help("The most that may be built at one node. Empty means no limit.");

    static final Parameter DEMAND =
            amount("demand", "MW", "The load in the subperiod.").per(SUBPERIOD);
    static final Parameter CAPACITY_FACTOR = Parameter.number("capacity_factor")
            .per(GENERATOR, SUBPERIOD)
            .between(0, 1)
            .orElse(1)
            .help("The share of its size that a unit can deliver.");
    static final Parameter CAPITAL_COST_HERE = atNode(CAPITAL_COST);
    static final Parameter FIXED_OM_HERE = atNode(FIXED_OM);
    static final Parameter VARIABLE_OM_HERE = atNode(VARIABLE_OM);
    static final Parameter FUEL_COST_HERE = atNode(FUEL_COST);
    static final Parameter MAX_UNITS_HERE = atNode(MAX_UNITS);

    static final Parameter UNITS = Parameter.choice("units", "kW", "MW")
            .orElse("kW")
            .help("kW: thousands of small units in a 1 GW system, as in the paper. MW: real units in 10 GW.");

    static final Declarations DECLARATIONS = Declarations.of(
                    "Generation expansion",
                    "How many units of which generator to build each year, for uncertain demand and weather.")
            .withSettings(INTEREST_RATE, UNSERVED_COST)
            .withTable("subperiods", SUBPERIOD, HOURS)
            .withTable(
                    "generators",
                    GENERATOR,
                    UNIT_MW,
                    CAPITAL_COST,
                    FIXED_OM,
                    VARIABLE_OM,
                    FUEL_COST,
                    CAPITAL_TREND,
                    RUNNING_TREND,
                    EXISTING_UNITS,
                    MAX_UNITS)
            .withNodeColumns(
                    DEMAND,
                    CAPACITY_FACTOR,
                    CAPITAL_COST_HERE,
                    FIXED_OM_HERE,
                    VARIABLE_OM_HERE,
                    FUEL_COST_HERE,
                    MAX_UNITS_HERE)
            .withSampleOptions(UNITS);

    private GenerationData() {}

    private static Parameter amount(String name, String unit, String help) {
        return Parameter.number(name).unit(unit).atLeast(0).help(help);
    }

    private static Parameter runningCost(String name) {
        return Parameter.number(name).unit("$/MWh").help("Paid on output. A subsidy is negative.");
    }

    private static Parameter trend(String name, String of) {
        return Parameter.number(name).between(-1, 1).help("The yearly change of " + of + ": -0.1 is 10% down.");
    }

    private static Parameter atNode(Parameter column) {
        return column.per(GENERATOR).optional().help("Replaces the generator's value, and its trend, at the node.");
    }
}
