package org.amsp.batch.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;

/** A MathProg study that maximises. Its model says what the optima are. */
class ModelBatchTest extends RigCase {
    @Test
    void aPlanChoosesTheDataAndARunIsRepeatedOnlyIfItsFilesChange() throws IOException {
        Path study = Folders.copy(Folders.knownCase("stall"), folder.resolve("stall"));
        rig.plan("study,set[data],revisions,commit", "stall,usual.dat,0,sell", "stall,fair.dat,1,sell");
        assertThat(rig.batch().status()).isZero();
        assertThat(rig.column("sense")).containsExactly("maximise", "maximise");
        assertThat(rig.column("model_objective")).containsExactly("60", "180");
        assertThat(rig.column("objective")).containsExactly("-60", "-180");
        assertThat(Files.readString(rig.out().resolve("report.html")))
                .contains("Expected profit", ">180.00<")
                .doesNotContain("-180");
        List<String> keys = rig.column("run");

        Files.writeString(study.resolve("fair.dat"), "param price := 30;");
        assertThat(rig.batch().status()).isZero();
        assertThat(rig.column("model_objective")).containsExactly("60", "270");
        assertThat(rig.column("run")).contains(keys.get(0)).doesNotContain(keys.get(1));
    }

    @Test
    void aPlanNamesTheStagesAndUsesTheNames() throws IOException {
        rig.plan("study,set[stage_names],set[currency],fix[setup[A]],fix[setup[B]],gap", "lot,2027..2031,EUR,2030,3,0");

        assertThat(rig.batch().status()).isZero();

        assertThat(rig.column("schedule")).containsExactly("setup[A]=4 setup[B]=3");
        assertThat(Files.readString(rig.out().resolve("report.html"))).contains("1,351.92 EUR", "setup[A]:\u00a02030");
    }
}
