package org.amsp.domain;

import java.util.List;
import org.amsp.common.Location;
import org.amsp.common.Problems;

/** What a domain sees of a study before it is validated, to work out the declarations that fit it. */
public interface Outline {
    /** As it is written; empty where it is absent. */
    String setting(String name);

    /** The header of the nodes table, without the columns of the tree itself. */
    List<String> nodeColumns();

    /** Whether any cell in this column of the nodes table is a number. */
    boolean hasNumbers(String nodeColumn);

    /** Where the header of the nodes table stands. */
    Location nodesHeader();

    ModelFiles files();

    /** Takes errors now, and warnings until the last node is stated. */
    Problems problems();
}
