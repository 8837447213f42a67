package org.amsp.workbench.tests;

import java.nio.file.Path;
import org.amsp.fixtures.Folders;

/** The case lot-2-sources, with its optima from tests/cases/expected.csv. */
final class Known {
    static final double NO_REVISION = 1488.743856;
    /** A revises in stage 4, and B in 3. */
    static final double ONE_REVISION = 1351.916994;
    /** Both revise in stages 2 and 4. */
    static final double TWO_REVISIONS = 1247.648844;

    static final double MULTISTAGE = 1207.006319;

    /** Of the case gep-small-units. */
    static final double GENERATION_NO_REVISION = 2347789896.0;

    private Known() {}

    static Path copyTo(Path folder) {
        return Folders.copy(Folders.knownCase("lot-2-sources"), folder.resolve("lot"));
    }
}
