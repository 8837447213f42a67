package org.amsp.workbench.internal.results;

import org.amsp.report.Recipe;
import org.amsp.simulation.SimulationResults;

/**
 * What a simulation has found.
 *
 * @param recipe what it was played on, and with which options
 */
public record Simulated(SimulationResults results, Recipe recipe, Exhibit exhibit) {}
