package org.amsp.scenarios;

import java.util.List;
import org.amsp.scenarios.SamplePaths.Sample;

/**
 * Gives the nodes of a stage their children. Paths are told apart by their values in the children's stage alone, so
 * that no node knows the future. It is asked once for each stage, in order.
 */
interface Branching {
    /**
     * For each parent, the paths of each child.
     *
     * @param stage the children's, from 0
     */
    List<List<List<Sample>>> children(List<List<Sample>> parents, int stage);

    /** How many children a node should have. */
    int asked(int stage);
}
