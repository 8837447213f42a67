package org.amsp.batch.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The whole plan is validated before anything is started or written. */
class PlanTest extends RigCase {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            study,revisons                  # lot,1                   # line 1: the column "revisons" is unknown
            study,revisions,gpa             # lot,1,0.1               # Did you mean "gap"
            study,revisions,time_limt       # lot,1,60                # Did you mean "time_limit"
            study,revisions,sett[a]         # lot,1,2                 # Did you mean "set"
            study,revisions,notes           # ,,later                 # the plan has no rows
            study,revisions,set             # lot,1,2                 # Write set[NAME]
            study,revisions,Fix[a],fix[a]   # lot,1,2,3               # is there twice
            study,revisions                 # lost,1                  # line 2, column study: there is no file or folder
            study,revisions                 # x*,1                    # nothing matches "x*"
            study,revisions                 # lot,                    # line 2, column revisions: no limit is given
            study,revisions                 # lot,1 2                 # line 2, column revisions: "1 2" is not valid
            study,revisions                 # lot,3..1                # the range "3..1" is empty
            study,revisions,seed            # lot,1,4                 # also a tree to generate
            name,revisions                  # a,1                     # neither a study nor a domain
            study,revisions,method          # lot,1,auto|serch        # Did you mean "search"
            study,revisions,gap             # lot,1,5                 # line 2, column gap: 5 is out of range
            study,revisions,memory          # lot,1,4                 # line 2, column memory: "4" is not
            study,revisions,risk_weight     # lot,1,0.5|half          # "half" is not a number
            study,risk_weight,risk_level    # lot,0.5,95              # 95 is out of range
            study,revisions,paths           # lot,1,gone.csv          # column paths: cannot read
            study,revisions,vams            # lot,1,maybe             # "maybe" is not yes or no
            study,revisions,tuning[horizon] # lot,1,2                 # there is no step "horizon"
            study,revisions,fix[setup[C]]   # lot,1,2                 # column fix[setup[C]]: there is no decision
            study,revisions,require         # lot,1,2 3               # 2 revisions would be needed
            study,revisions,set[stock]      # lot,1,2                 # has no setting "stock"
            study,revisions,set[initial_inventory] # lot,1,much       # plan.csv, line 2
            domain,revisions                # lot-sising,1            # Did you mean "lot-sizing"
            domain,revisions,stages         # lot-sizing,1,0          # line 2, column stages: 0 is out of range
            domain,revisions,seed           # lot-sizing,1,one        # line 2, column seed: "one" is not a whole number
            domain,revisions,set[source]    # lot-sizing,1,2          # column set[source]: lot-sizing has no option
            domain,revisions,seed           # lot-sizing,1,1..999999999999 # runs are too many
            domain,revisions                # ,                       # the plan has no rows
            """)
    void refuses(String header, String row, String message) throws IOException {
        rig.plan(header, row);
        CommandRun run = rig.batch();
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
        assertThat(rig.out()).doesNotExist();
    }

    @Test
    void namesTheErrorsOfAllRowsOnce() throws IOException {
        rig.plan("study,revisions,gap", "lot,1,", "lot,0..3,x", "lost,1,");
        assertThat(rig.batch().err().lines().filter(line -> line.startsWith("error")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("line 3"),
                        line -> assertThat(line).contains("line 4"));
        assertThat(rig.starts()).isEmpty();
    }

    @Test
    void crossesEveryAlternative() throws IOException {
        rig.plan(
                "Domain;Stages;Seed;set[sources];Revisions;Gap",
                "lot-sizing;2|3;1..3|7;1-2;0|1;0,5",
                "lot-sizing;2;1;1;0;0,5");
        assertThat(rig.batch("--dry-run").out()).contains("32 of 32 runs to do");
        assertThat(rig.out()).doesNotExist();
    }

    @Test
    void notesChangeNoRun() throws IOException {
        rig.plan("study,revisions", "lot,1");
        assertThat(rig.batch().status()).isZero();
        rig.plan("Notes,study,revisions,#seeds,my comment", "first the small one,,,,", "a|b,lot,1,1..9,c");
        assertThat(rig.batch("--dry-run"))
                .returns("", CommandRun::err)
                .extracting(CommandRun::out)
                .asString()
                .contains("0 of 1 run to do");
    }

    @Test
    void anotherColumnIsIgnoredWithAWarning() throws IOException {
        rig.plan("study,revisions,max_seconds", "lot,1,60");
        CommandRun run = rig.batch("--dry-run");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning: ", "\"max_seconds\" is unknown, and is ignored", "time_limit");
    }

    @Test
    void anOlderPlanMayKeepNotesUnderTheNamesOfLaterColumns() throws IOException {
        rig.plan("study,revisions", "lot,1");
        assertThat(rig.batch().status()).isZero();
        String header = "confirm,information,risk_weight,risk_level,paths,paths_value,parts,part,path,party,paths[a]";
        rig.plan(
                "study,revisions," + header,
                "lot,1,yes,see mail,heavy,2,500,demand,3,A,x,us,a.csv",
                "lot,1,ask Ann,,,high,,,,1,,,");
        CommandRun run = rig.batch("--dry-run");
        assertThat(run.out()).contains("0 of 1 run to do");
        for (String column : header.split(",")) {
            assertThat(run.err()).contains("the column \"" + column + "\" is ");
        }
        assertThat(run.err()).contains("\"ask Ann\" is not yes or no", "Did you mean \"paths\"?");
        rig.plan("study,revisions,confirm", "lot,1,no|yes");
        assertThat(rig.batch("--dry-run").out()).contains("1 of 2 runs to do");
    }

    @Test
    void aRunKeepsItsKeyWhateverTheLastDigitsOfItsNumbers() throws IOException {
        rig.plan(
                "study,revisions,gap,time_limit",
                "lot,1,0.000123456789012345|0.000123456789012,33.333333333333336|33.3333333333");
        assertThat(rig.batch("--dry-run").out()).contains("1 of 1 run to do");
    }

    @Test
    void aBatchInItsStudysFolderResumes() throws IOException {
        Path plan = rig.plan("study,revisions", "lot,1");
        assertThat(CommandRun.amsp("batch", plan, "--out", folder.resolve("lot"))
                        .status())
                .isZero();
        assertThat(CommandRun.amsp("batch", plan, "--out", folder.resolve("lot"), "--dry-run")
                        .out())
                .contains("0 of 1 run to do");
    }

    @Test
    void theExampleIsValid() {
        assertThat(CommandRun.amsp("batch", Folders.example("plan.csv"), "--out", rig.out(), "--dry-run")
                        .status())
                .isZero();
    }

    @Test
    void refusesOptionsThatWouldBeIgnored() throws IOException {
        rig.plan("study,revisions", "lot,1");
        assertThat(rig.batch("--time", 5).err()).contains("Add --slurm");
        assertThat(rig.batch("--jobs", 0).err()).contains("--jobs: 0 is out of range");
        assertThat(rig.batch("--memory", "lots").err()).contains("\"lots\" is not an amount of memory");
        assertThat(rig.batch("--status").err()).contains("holds no batch");
        assertThat(rig.out()).doesNotExist();
    }
}
