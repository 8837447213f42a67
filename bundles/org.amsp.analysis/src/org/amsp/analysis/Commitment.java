package org.amsp.analysis;

/**
 * The value of one of a decision's variables in one group.
 *
 * @param stage in which the value holds
 * @param node at which it is chosen: the root, or a node of a revision's stage
 */
public record Commitment(String decision, String variable, int stage, int node, double value) {}
