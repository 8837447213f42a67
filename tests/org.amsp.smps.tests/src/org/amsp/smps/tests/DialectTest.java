package org.amsp.smps.tests;

import static org.amsp.smps.tests.Models.CORE;
import static org.amsp.smps.tests.Models.TIME;
import static org.amsp.smps.tests.Models.stoch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.amsp.fixtures.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SMPS as other tools write it, on models small enough to solve on paper. */
class DialectTest {
    /** X from 2 to 5 at 3 each: the least is 6, and the most is 15, which is a cost of -15. */
    private static final String EITHER_SENSE =
            "%s|NAME|%s|ROWS| N GAIN|COLUMNS| X GAIN 3|BOUNDS| LO B X 2| UP B X 5|ENDATA";

    /** X can be bought in the second period, and Y in the third. */
    private static final String THREE_PERIODS =
            "PERIODS EXPLICIT\n %s\n %s\n %s\nROWS\n DEMAND %3$s\n LIMIT %2$s\nCOLUMNS\n Y %3$s\n X %2$s\nENDATA\n";

    @TempDir
    Path folder;

    private Path sensed(String above, String below) throws IOException {
        String core = EITHER_SENSE.formatted(above, below).replace('|', '\n');
        return Models.write(folder, core, "PERIODS\n X GAIN T1\nENDATA", stoch("SCENARIOS"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -15; *SENSE:Maximize;                 ''
            -15; '\uFEFF*SENSE:Maximize\r';       ''
            -15; '* A remark|   * sense: max';    ''
            -15; '';                              *SENSE:Maximize
            -15; *SENSE:Maximize;                 OBJSENSE| MAX
            6;   *SENSE:Minimize;                 ''
            6;   * In a SENSE:Maximize is better; ''
            """)
    void theSenseMayStandInAComment(double cost, String above, String below) throws IOException {
        Path model = sensed(above, below);
        assertThat(Models.optimum(model)).isCloseTo(cost, within(1e-6));
        assertThat(CommandRun.amsp("solve", model, "--json").json().get("sense").asText())
                .isEqualTo(cost < 0 ? "maximise" : "minimise");
        assertThat(Models.warnings(model)).doesNotContain("this comment", "maximised");
    }

    @ParameterizedTest
    @CsvSource({"6, Maximize, MIN, minimise", "-15, Minimize, MAX, maximise"})
    void objsenseOverrulesTheComment(double cost, String comment, String section, String verb) throws IOException {
        Path model = sensed("*SENSE:" + comment, "OBJSENSE| " + section);
        assertThat(Models.optimum(model)).isCloseTo(cost, within(1e-6));
        assertThat(Models.warnings(model)).contains("m.cor, line 1:", "OBJSENSE on line 4 says to " + verb);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INDEP DISCRETE| RHS DEMAND 8 PERIOD2 .25| RHS DEMAND 12 T2 .75",
                "BLOCKS DISCRETE REPLACE| BL B PERIOD2 .25| RHS DEMAND 8| BL B period02 .75| RHS DEMAND 12",
                "SCENARIOS| SC A ROOT .25 PERIOD1| RHS DEMAND 8| SC B A .75 PERIOD2| RHS DEMAND 12"
            })
    void aPeriodMayBeNamedByItsNumber(String lines) throws IOException {
        assertThat(Models.optimum(Models.write(folder, CORE, TIME, stoch(lines))))
                .isCloseTo(25, within(1e-6));
    }

    private Path knownIn(String period, String names) throws IOException {
        return Models.write(
                folder,
                CORE,
                THREE_PERIODS.formatted((Object[]) names.split(" ")),
                stoch("INDEP| RHS DEMAND 0 %s .5| RHS DEMAND 4 %1$s .5".formatted(period)));
    }

    /** Known in the second period, a demand of 0 or 4 is bought as X; known only in the third, X covers the 4. */
    @ParameterizedTest
    @CsvSource({
        "2, PERIOD2, A B C",
        "4, PERIOD3, A B C",
        "4, PERIOD2, PERIOD0 PERIOD1 PERIOD2",
        "4, PERIOD2, A B period2"
    })
    void aPeriodOfThatNameComesBeforeTheNumber(double optimum, String period, String names) throws IOException {
        assertThat(Models.optimum(knownIn(period, names))).isCloseTo(optimum, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"PERIOD0, A B C", "PERIOD4, A B C", "PERIOD99999999999, A B C", "PERIOD3, PERIOD0 PERIOD1 PERIOD2"})
    void aNumberThatMeansNoOnePeriodIsRefused(String period, String names) throws IOException {
        assertThat(Models.refusal(knownIn(period, names))).contains("m.sto, line 3:", "no period \"" + period + "\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\\* A model *\\|min", "\\ENCODING=ISO-8859-1|Minimize", "MAXIMIZE", "/* A model */", "max:"})
    void aCoreInLpFormatIsRefusedByThatName(String opening) throws IOException {
        String core = opening.replace('|', '\n') + "\n COST: X + 3 Y\nSubject To\n DEMAND: X + Y >= 10\nEnd\n";
        assertThat(Models.refusal(Models.write(folder, core, TIME, stoch("INDEP"))))
                .contains("m.cor, line 1:", "LP format", "as MPS");
    }

    @Test
    void aCoreThatEndsInLpIsRefusedByThatNameToo() throws IOException {
        Models.write(folder, CORE, TIME, stoch("INDEP"));
        Files.writeString(folder.resolve("m.lp"), "Minimize\n COST: X + 3 Y\nEnd\n");
        assertThat(Models.optimum(folder)).isCloseTo(22, within(1e-6));
        assertThat(Models.refusal(folder.resolve("m.lp"))).contains("m.lp, line 1:", "LP format");
        Files.delete(folder.resolve("m.cor"));
        assertThat(Models.refusal(folder)).contains("m.lp, line 1:", "LP format");
        assertThat(Models.refusal(folder.resolve("m.sto"))).contains("m.lp, line 1:", "LP format");
    }

    /** The core's demand is 10. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            28; 5; scenario "B"; 4; SCENARIOS| SC A ROOT .5 T2| RHS DEMAND 12| SC B A .5 T2
            32; 5; scenario "B"; 4; SCENARIOS| SC A ROOT .5 T2| RHS DEMAND 12| SC B A .5 T2| Y COST 4
            28; 5; scenario "B"; 4; SCENARIOS DISCRETE ADD| SC A ROOT .5 T2| RHS DEMAND 2| SC B A .5 T2
            25; 6; scenario "C"; 5; SCENARIOS| SC A ROOT .5 T2| SC B A .25 T2| RHS DEMAND 12| SC C B .25 T2
            32; 5; block "K";    4; BLOCKS| BL K T2 .5| RHS DEMAND 12| BL K T2 .5| Y COST 4
            """)
    void anInheritedValueThatIsNotTheCoresIsWarnedOf(double optimum, int line, String heir, int from, String lines)
            throws IOException {
        Path model = Models.write(folder, CORE, TIME, stoch(lines));
        assertThat(Models.optimum(model)).isCloseTo(optimum, within(1e-6));
        assertThat(Models.warnings(model))
                .containsOnlyOnce("m.sto, line " + line + ":")
                .contains(heir + " leaves out the right-hand side of \"DEMAND\"", "takes 12 from")
                .contains("(line " + from + ")", "the core's 10", "List the value");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SCENARIOS| SC A ROOT .5 T2| RHS DEMAND 12| SC B ROOT .5 T2",
                "SCENARIOS| SC A ROOT .5 T2| RHS DEMAND 12| SC B A .5 T2| RHS DEMAND 12",
                "SCENARIOS| SC A ROOT .5 T2| RHS DEMAND 10| SC B A .5 T2| Y COST 4",
                "SCENARIOS DISCRETE MULTIPLY| SC A ROOT .5 T2| RHS DEMAND 1| SC B A .5 T2",
                "SCENARIOS| SC A ROOT .5 T2| RHS DEMAND 12| SC B A .25 T2| RHS DEMAND 10| SC C B .25 T2",
                "SCENARIOS| SC A ROOT .5 T2| RHS LIMIT 5| SC B A .5 T3| RHS DEMAND 12",
                "BLOCKS| BL K T2 .5| RHS DEMAND 10| BL K T2 .5| Y COST 4"
            })
    void whereAllReadersAgreeNothingIsSaid(String lines) throws IOException {
        String time = THREE_PERIODS.formatted("T1", "T2", "T3");
        String warnings = Models.warnings(Models.write(folder, CORE, time, stoch(lines)));

        // That is said of the tree, whatever file it comes from.
        assertThat(warnings.replaceFirst("warning: The tree does not branch in stage [23]\\..*\\R", ""))
                .isEmpty();
    }

    /** X is 4 at the stated cost, and Y is 4 or 8 at 3. */
    @ParameterizedTest
    @CsvSource({"25, 1", "29, 2"})
    void aBlockMayRepeatACertainValueOfAnEarlierPeriod(double optimum, int cost) throws IOException {
        String lines = "BLOCKS| BL B T2 .25| X COST %d| RHS DEMAND 8| BL B T2 .75| X COST %d| RHS DEMAND 12";
        assertThat(Models.optimum(Models.write(folder, CORE, TIME, stoch(lines.formatted(cost, cost)))))
                .isCloseTo(optimum, within(1e-6));
        assertThat(Models.refusal(Models.write(folder, CORE, TIME, stoch(lines.formatted(cost, 3)))))
                .contains("m.sto, line 4:", "belongs to period 1");
    }

    @Test
    void aScenarioMayStateALowerBoundForScip() throws IOException {
        String lines = "SCENARIOS DISCRETE| SC A 'ROOT' .25 T2 -10| RHS DEMAND 8| SC B 'ROOT' .75 T2 0| RHS DEMAND 12";
        assertThat(Models.optimum(Models.write(folder, CORE, TIME, stoch(lines))))
                .isCloseTo(25, within(1e-6));
    }

    /** Y is bought before the demand is known, so it covers the 12. */
    @Test
    void aPeriodWithNoColumnNamesRhs() throws IOException {
        Path model = Models.write(
                folder, CORE, TIME.replace(" Y ", " RHS "), stoch("INDEP| RHS DEMAND 8 .5| RHS DEMAND 12 .5"));
        assertThat(Models.optimum(model)).isCloseTo(28, within(1e-6));
    }

    @Test
    void aColumnBeforeTheFirstPeriodsIsWarnedOf() throws IOException {
        String core = CORE.replace("COLUMNS\n", "COLUMNS\n W COST 2 DEMAND 1\n");
        assertThat(Models.warnings(Models.write(folder, core, TIME, stoch("INDEP"))))
                .contains("m.tim, line 3:", "\"W\" stands before \"X\"", "PERIODS EXPLICIT");
    }

    @Test
    void aBoundWithNoTypeIsRefusedWithTheLineToWrite() throws IOException {
        String core = CORE.replace("ENDATA", "BOUNDS\n UP BND Y 20\nENDATA");
        assertThat(Models.refusal(Models.write(folder, core, TIME, stoch("SCENARIOS| SC A ROOT 1 T2| Y BND 9"))))
                .contains("m.sto, line 4:", "has no type", "LO, UP or FX, then BND Y 9");
    }
}
