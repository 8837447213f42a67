package org.amsp.domain.mathprog.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.fixtures.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each slip in a study's tables is reported with its place and its fix. */
class TableErrorsTest {
    /** A case, a file of it, a text and its replacement, and then what the message must hold, between # signs. */
    @ParameterizedTest(name = "{0}: {3}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            plant; study.csv; MONTH; MONTHS; study.csv, line 3 # Did you mean "MONTH"
            plant; study.csv; MONTH; 1..5; 5 periods, and the tree 3 stages # periods.csv
            plant; study.csv; MONTH; 1..0; "1..0" is empty
            dairy; study.csv; stages,WEEK; stages,ROAD; members of 2 parts
            plant; study.csv; make; mak; study.csv, line 4 # Did you mean "make"
            plant; study.csv; make; make[1]; bare names # --commit
            plant; study.csv; stages,MONTH; stages,; its column has values in the stages 1, 2, 3
            plant; nodes.csv; demand; demnd; nodes.csv, line 1, column demnd # Did you mean "demand"
            plant; nodes.csv; demand; factor:sales; no parameter "sales"
            plant; nodes.csv; demand; demand[2]; Leave the period out, and write it as demand.
            plant; nodes.csv; now,,100; now,,many; line 2, column demand # "many" is not a number
            couriers; nodes.csv; [hill]; [hills]; no member "hills" # Did you mean "hill"
            couriers; nodes.csv; [hill]; [hill; does not end with its last bracket
            couriers; nodes.csv; [hill]; [*]; overlap: both cover parcels[docks,1]
            festival; nodes.csv; visitors[river]; visitors[park]; "factor:visitors[park]" and "visitors[park]" overlap
            dairy; nodes.csv; [*][west]; [ash][*]; overlap: both cover toll[ash,east,21]
            dairy; nodes.csv; [ash][east]; [elm][east]; has no member that "toll[elm][east]" names
            dairy; nodes.csv; [ash][east]; [ash]; write it as toll[ash][east]
            gritting; nodes.csv; temperature; frost; "frost" is computed # gritting.mod, line 8 # default
            festival; nodes.csv; now,,,; now,,1,; nodes.csv, line 2 # stage 1, which has no period # Empty
            grain; nodes.csv; 60,30,,; 60,30,1,; "levy" has no period # stages 1, 3
            irrigation; nodes.csv; 45,40,0.97; 45,40,1.2; kept[2] # node "wet" # nodes.csv, line 3, column kept
            gritting; nodes.csv; 0.12,-9; 0.12,-90; gritting.mod, line 14 # node "ccc"
            grain; variables.csv; annex,2|; ``; grain.mod, line 13, column 5 # ^ # annex,first
            grain; variables.csv; annex,2; annex,7; variables.csv, line 3, column stage # from 1 to 4
            grain; variables.csv; annex,2; anex,2; Did you mean "annex"
            grain; variables.csv; annex,2; annex,2|ANNEX,3; second row
            grain; variables.csv; annex,2; levy,2; only a variable has a stage
            dairy; variables.csv; book,1; book,3; has 2 subscripts, so none is number 3
            dairy; variables.csv; book,1; haul,1; haul[ash,east,21] has no stage
            festival; variables.csv; crew,,2; crew,,-1; line 2, column lead # out of range
            heating; periods.csv; 9,4; 9,5; periods.csv, line 10 # no stage 5
            heating; periods.csv; 6,3|; ``; no stage to the period 6
            heating; periods.csv; 9,4; 9,4|10,4; line 11 # "10" is no period of "MONTH"
            heating; study.csv; stages,MONTH; stages,; Add the setting "stages"
            gritting; gritting.mod; borrowed{WEEK}; borrowed{w in WEEK: temperature[w] < 5}; borrowed # gritting.mod
            gritting; gritting.mod; s.t.; `set C := {w in WEEK: frost[w] > 4}; s.t. c{w in C}: barn[w] = 0; s.t.`; node
            """)
    void isReported(String study, String file, String old, String replacement, String parts, @TempDir Path folder)
            throws IOException {
        CommandRun run = amsp("check", Cases.changed(study, folder, file, old, replacement));

        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(parts.split(" # "));
    }

    @Test
    void notesAreIgnoredAndOtherNumbersWarnedOf(@TempDir Path folder) throws IOException {
        Cases.changed("plant", folder, "nodes.csv", "demand|now,,100", "demand,remark,colour|now,,100,dry,3");

        CommandRun run = amsp("check", folder);

        assertThat(run.status()).isZero();
        assertThat(run.err())
                .contains("warning", "\"colour\" names no parameter")
                .doesNotContain("remark");
    }

    @Test
    void aValueThatNoMemberTakesIsWarnedOf(@TempDir Path folder) throws IOException {
        CommandRun run = amsp("check", Cases.changed("candles", folder, "nodes.csv", "now,,,", "now,,,5"));

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("\"stall\" has no member in the periods of stage 1");
    }

    @Test
    void aProgramTooLargeForItsTreeIsRefused(@TempDir Path folder) {
        Cases.with(
                folder,
                "m.mod",
                "var x{1..20000, 1..2}; s.t. least{i in 1..20000}: x[i,2] >= 1;",
                "study.csv",
                "setting,value|domain,mathprog|stages,1..2",
                "nodes.csv",
                "node,parent|root,"
                        + IntStream.range(0, 3000)
                                .mapToObj(leaf -> "|n" + leaf + ",root")
                                .collect(Collectors.joining()));

        assertThat(amsp("check", folder).err()).contains("m.mod", "over 100,000,000", "smaller tree");
    }

    @Test
    void thereIsNothingToSample(@TempDir Path folder) {
        CommandRun run = amsp("generate", "mathprog", "--out", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("amsp init");
    }
}
