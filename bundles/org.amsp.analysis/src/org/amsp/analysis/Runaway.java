package org.amsp.analysis;

import org.amsp.common.Location;

/**
 * A variable that moves without end.
 *
 * @param location its line in a text model; nowhere for other models
 */
public record Runaway(String variable, String node, int stage, Location location, boolean rises) {}
