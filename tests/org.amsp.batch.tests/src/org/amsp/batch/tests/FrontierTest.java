package org.amsp.batch.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.amsp.fixtures.CommandRun;
import org.junit.jupiter.api.Test;

/** A batch that varies the risk weight. */
class FrontierTest extends RigCase {
    /** An order of 40 earns -30 or 120, and one of 10 always 30. One of 25, the mean, earns 0 or 75. */
    @Test
    void eachWeightIsAPointOfTheFrontier() throws IOException {
        Path study = Files.createDirectories(folder.resolve("papers"));
        Files.writeString(study.resolve("papers.mod"), """
                param demand{1..2} default 0;
                var order{1..2} >= 0;
                var sell{t in 1..2} >= 0, <= demand[t];
                maximize profit: sum{t in 1..2} (5 * sell[t] - 2 * order[t]);
                s.t. stock{t in 1..2}: sell[t] <= order[t];
                """);
        Files.writeString(study.resolve("study.csv"), "setting,value\ndomain,mathprog\nstages,1..2\ndecisions,order\n");
        Files.writeString(
                study.resolve("nodes.csv"), "node,parent,probability,demand\nr,,1,0\na,r,0.5,10\nb,r,0.5,40\n");
        rig.plan("study,revisions,risk_weight,risk_level,information", "papers,0,0|0.5,0.5,yes");

        CommandRun run = rig.batch();

        assertThat(run.status()).as(run.toString()).isZero();

        assertThat(rig.column("mean")).containsExactly("-45", "-30");
        assertThat(rig.column("cvar")).containsExactly("30", "-30");
        assertThat(rig.column("mean_forecast")).containsExactly("-37.5", "-18.75");
        assertThat(Files.readString(rig.out().resolve("report.html")))
                .contains("What less risk costs", "the mean profit of the worst 50%", "weight 0.5");
    }

    @Test
    void aLevelOfOneIsRefusedAtItsCell() throws IOException {
        rig.plan("study,revisions,risk_level", "lot,1,0.9|1");

        CommandRun run = rig.batch();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line 2", "risk_level", "under 1");
    }
}
