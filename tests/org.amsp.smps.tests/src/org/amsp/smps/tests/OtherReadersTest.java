package org.amsp.smps.tests;

import static org.amsp.smps.tests.Models.CORE;
import static org.amsp.smps.tests.Models.TIME;
import static org.amsp.smps.tests.Models.stoch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What we write has the same optimum in other solvers, on models small enough to solve on paper. */
class OtherReadersTest {
    /**
     * X1 to X3 are whole numbers from -5 to 7. X2 covers -3 or 4, and X3 that or 2 more. The rest costs 104.5: the
     * constant of 100, a whole number of at least 2.5, and the negative of a number of at most -1.5.
     */
    private static final String AWKWARD = """
            NAME
            ROWS
             N COST
             N free
             G end
             L 1e5
             L empty
             G need<2>
             G need:3
            COLUMNS
             X1 COST 1 free 1
             %1$s COST 1 end 1
             -inf+Köln\\ COST -1 1e5 1
             X2 COST 1 need<2> 1
             X3 COST 1 need:3 1
            RHS
             RHS COST -100 end 2.5
             RHS 1e5 -1.5 empty 1
            RANGES
             R 1e5 5.75
            BOUNDS
             LI B %1$s 0
             FR B -inf+Köln\\
             LI B X1 -5.5
             UI B X1 7.5
             LI B X2 -5.5
             UI B X2 7.5
             LI B X3 -5.5
             UI B X3 7.5
            ENDATA
            """.formatted("long".repeat(100));

    private static final String AWKWARD_TIME = "PERIODS\n X1 end T1\n X2 need<2> T2\n X3 need:3 T3\nENDATA\n";
    private static final String AWKWARD_STOCH = stoch("BLOCKS DISCRETE ADD| BL D T2 .5| RHS need<2> -3 need:3 -3"
            + "| BL D T2 .5| RHS need<2> 4 need:3 4|INDEP DISCRETE ADD| RHS need:3 0 .5| RHS need:3 2 .5");

    @TempDir
    Path folder;

    abstract class Programs {
        private final OtherSolver solver;

        Programs(OtherSolver solver) {
            this.solver = solver;
        }

        private void assertExported(double optimum, Path model, String options) throws Exception {
            solver.assumeInstalled();
            for (String name : new String[] {"program.mps", "program.lp"}) {
                Path file = folder.resolve(name);
                CommandRun run = CommandRun.amsp(
                        Stream.concat(Stream.of("export", model, "--out", file), Stream.of(options.split(" ")))
                                .toArray());
                assertThat(run.status()).as(run.err()).isZero();
                assertThat(solver.optimum(file)).as(name).isCloseTo(optimum, within(1e-6));
            }
        }

        @ParameterizedTest
        @CsvSource({
            "102.5, full --revisions 1",
            "102.5, ring --revisions 1",
            "102.5, ancestor --revisions 1",
            "102.5, reduced --revisions 1",
            "102.5, hull --revisions 1",
            "109.5, two-stage",
            "101.5, multistage",
            "105,   fixed --fix x=3"
        })
        void everyFormulationKeepsItsOptimum(double optimum, String formulation) throws Exception {
            Path model = Models.write(folder.resolve("model"), AWKWARD, AWKWARD_TIME, AWKWARD_STOCH);
            assertExported(optimum, model, "--commit x=X? --formulation " + formulation);
        }

        /** One variable with the given cost, in a row whose right-hand side is 7.5. */
        @ParameterizedTest
        @CsvSource(delimiter = ';', textBlock = """
                -5;       L; 1;  ' RHS COST 5'
                -2.5;     L; 1;  ' RHS COST 5|OBJSENSE MAX'
                8;        G; 1;  BOUNDS| LI B X 0
                8;        G; 1;  BOUNDS| LI B X 2
                -7;       L; -1; BOUNDS| LI B X -1e30
                -2;       L; 1;  RANGES| R ROW 10|BOUNDS| LI B X -1e30
                2;        L; -1; BOUNDS| MI B X| UI B X -1.5
                -3;       L; -1; BOUNDS| UI B X 2.9999999999999
                -4;       L; 1;  BOUNDS| LO B X -4| UP B X -1
                1;        L; -1; BOUNDS| MI B X| UP B X -1
                -9.5;     G; -1; RANGES| R ROW 2
                -3;       N; -1; BOUNDS| UP B X 3
                9;        G; 1;  BOUNDS| SC B X 12| LO B X 9
                Infinity; L; 1;  BOUNDS| LI B X 1.25| UI B X 1.75
                """)
        void boundsRangesAndConstantsKeepTheirMeaning(double optimum, String type, int cost, String rest)
                throws Exception {
            String core = "NAME|ROWS| N COST| %s ROW|COLUMNS| X COST %d ROW 1|RHS| RHS ROW 7.5|%s|ENDATA";
            assertExported(optimum, certain(core.formatted(type, cost, rest)), "--formulation multistage");
        }

        /** Added to -1e14, a range cannot give 0.3. */
        @ParameterizedTest
        @CsvSource({"-0.3, 1e14", "-0.3, 1"})
        void aWideRangeKeepsBothSides(double optimum, String range) throws Exception {
            String core = "NAME|ROWS| N COST| L ROW|COLUMNS| X COST -1 ROW 1|RHS| RHS ROW .3|RANGES| R ROW %s|ENDATA";
            assertExported(optimum, certain(core.formatted(range)), "--formulation multistage");
        }

        private Path certain(String core) throws IOException {
            return Models.write(
                    folder.resolve("model"), core.replace('|', '\n'), "PERIODS\n X COST T1\n", stoch("SCENARIOS"));
        }
    }

    @Nested
    class Glpsol extends Programs {
        Glpsol() {
            super(OtherSolver.GLPSOL);
        }
    }

    @Nested
    class Scip extends Programs {
        Scip() {
            super(OtherSolver.SCIP);
        }

        /** In the core X is 4 and Y is 6, at a cost of 22. The second field renames a row or column everywhere. */
        @ParameterizedTest
        @CsvSource(delimiter = ';', textBlock = """
                32; Y=Y;            INDEP| RHS DEMAND 8 .25| RHS DEMAND 12 .75| Y COST 3 .5| Y COST 5 .5
                25; Y=Y;            INDEP| RHS COST -2 .5| RHS COST -4 .5
                25; Y=Y;            INDEP| LO BND Y 0 .5| LO BND Y 8 .5
                27; Y=Y;            INDEP| FX Y 7 .5| FX Y 9 .5
                22; Y=Y;            INDEP| UP BND Y 6 .5| UP BND Y 1e30 .5
                13; Y=Y;            INDEP| RHS DEMAND -1e30 .5| RHS DEMAND 10 .5
                16; DEMAND=MINIMUM; INDEP| X DEMAND 1 .5| X DEMAND 2 .5
                16; DEMAND=objects; INDEP| X DEMAND 1 .5| X DEMAND 2 .5
                28; Y=rhs_slack;    INDEP| Y COST 3 .5| Y COST 5 .5
                12; L LIMIT=N LIMIT; INDEP| RHS DEMAND 8 .25| RHS DEMAND 12 .75
                """)
        void aStudyOfTwoStagesKeepsItsOptimumAsSmps(double optimum, String renaming, String lines) throws Exception {
            String[] names = renaming.split("=");
            Path model = Models.write(
                    folder.resolve("model"),
                    CORE.replace(names[0], names[1]),
                    TIME.replace(names[0], names[1]),
                    stoch(lines.replace(names[0], names[1])));
            Path list = folder.resolve("written.smps");
            Models.convert(model, list);
            assertThat(Models.optimum(list)).isCloseTo(optimum, within(1e-6));
            assertThat(OtherSolver.SCIP.optimum(list)).isCloseTo(optimum, within(1e-6));
        }
    }
}
