package org.amsp.core.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.amsp.fixtures.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Subsidies and missing limits, on one node: 950 MW for 1,000 hours, from units of 100 MW that cost $1 million. */
class GenerationDataTest {
    @TempDir
    Path folder;

    private CommandRun solve(String runningCost, String mostUnits, String mostUnitsHere) throws IOException {
        Files.writeString(
                folder.resolve("study.csv"),
                "setting,value\ndomain,generation-expansion\ninterest_rate,0\nunserved_cost,100\n");
        Files.writeString(folder.resolve("subperiods.csv"), "subperiod,hours\nall,1000\n");
        Files.writeString(
                folder.resolve("generators.csv"),
                "generator,unit_mw,capital_cost,fixed_om,variable_om,fuel_cost,capital_trend,running_trend,"
                        + "existing_units,max_units\nwind,100,10,0," + runningCost + ",0,0,0,0," + mostUnits + "\n");
        Files.writeString(
                folder.resolve("nodes.csv"), "node,parent,demand[all],max_units[wind]\nr,,950," + mostUnitsHere + "\n");
        return CommandRun.amsp("solve", folder, "--revisions", 0, "--gap", 0, "--json");
    }

    @ParameterizedTest
    @CsvSource({
        // Ten units, and 950,000 MWh at $2.
        "2, '', '', 11.9e6",
        // Ten units, each paid $400,000.
        "-4, '', '', 6e6",
        // Nine such units, and 50,000 MWh unserved.
        "-4, '', 9, 10.4e6",
        // Each unit earns $500,000 more than it costs.
        "-15, 12, '', -6e6"
    })
    void givesTheCostWorkedOutByHand(String runningCost, String mostUnits, String mostUnitsHere, double cost)
            throws IOException {
        CommandRun run = solve(runningCost, mostUnits, mostUnitsHere);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("objective").asDouble()).isCloseTo(cost, withinPercentage(1e-6));
    }

    @Test
    void aSubsidyThatPaysForUnlimitedUnitsIsUnbounded() throws IOException {
        assertThat(solve("-15", "", "").json().get("status").asText()).isEqualTo("unbounded");
    }
}
