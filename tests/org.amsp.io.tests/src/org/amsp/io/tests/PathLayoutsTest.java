package org.amsp.io.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.fixtures.CommandRun;
import org.amsp.model.tree.StageNames;
import org.amsp.scenarios.SamplePaths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sample paths with dates and labels for stages, and with a column for each stage. In the cases, ~ ends a line. */
class PathLayoutsTest {
    @TempDir
    Path temp;

    private final Problems problems = new Problems();

    private Path file(String text) throws IOException {
        return Files.writeString(temp.resolve("paths.csv"), text.replace('~', '\n'));
    }

    private SamplePaths read(String text, String value) throws IOException {
        return SamplePaths.read(file(text), Optional.of(value).filter(name -> !name.equals("-")), problems);
    }

    private List<String> messages() {
        return problems.all().stream().map(Problem::message).toList();
    }

    private static List<Double> values(SamplePaths paths, int path) {
        return IntStream.rangeClosed(1, paths.stageCount())
                .mapToObj(stage -> paths.value(path, stage, 0))
                .toList();
    }

    /** Reads the labels, listed in the given order, in both layouts. The first label has 1.5, the next 2.5. */
    private void assertOrder(String labelList, int... listing) throws IOException {
        String[] labels = labelList.split(" > ");
        String rows = IntStream.of(listing)
                .mapToObj(stage -> "a;" + labels[stage] + ";" + (stage + 1) + ",5~")
                .collect(Collectors.joining());
        String header =
                IntStream.of(listing).mapToObj(stage -> ";" + labels[stage]).collect(Collectors.joining());
        String cells = IntStream.of(listing)
                .mapToObj(stage -> ";" + (stage + 1) + ",5")
                .collect(Collectors.joining());
        for (SamplePaths paths :
                List.of(read("path;stage;x~" + rows, "-"), read("path" + header + "~a" + cells, "x"))) {
            assertThat(values(paths, 0)).containsExactly(1.5, 2.5, 3.5);
            assertThat(StageNames.parse(paths.stageNames().orElseThrow(), Location.NOWHERE, problems)
                            .names())
                    .hasSize(3);
        }
        assertThat(messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-12-01 > 2027-01-01 > 2027-02-01
            2026-12-31 00:00:00 > 2027-01-31 00:00:00 > 2027-02-28 00:00:00
            2027-10-31T02:00+02:00 > 2027-10-31T02:00+01:00 > 2027-10-31T03:00+01:00
            1/13/2027 11:00 AM > 1/13/2027 12:00 PM > 1/13/2027 1:00 PM
            01.12.2026 > 01.01.2027 > 01.02.2027
            25.01.27 > 01.02.27 > 08.02.27
            1/25/2027 > 2/1/2027 > 2/8/2027
            12/1/99 > 1/1/00 > 2/1/00
            20261201 > 20270101 > 20270201
            2026-12 > 2027-01 > 2027-02
            202612 > 202701 > 202702
            2027.9 > 2027.10 > 2027.11
            2027M9 > 2027M10 > 2027M11
            12.2026 > 01.2027 > 02.2027
            Dec 2026 > Jan 2027 > Feb 2027
            Dec-26 > Jan-27 > Feb-27
            1. Dezember 2026 > 1. Januar 2027 > 1. Februar 2027
            Dec 28, 2026 > Jan 4, 2027 > Jan 11, 2027
            Q4 2026 > Q1 2027 > Q2 2027
            2026-W53 > 2027-W01 > 2027-W02
            2027 > 2028 > 2029
            """)
    void datesGoInTimesOrderHoweverTheyAreListed(String labels) throws IOException {
        assertOrder(labels, 2, 0, 1);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Nov > Dec > Jan
            Dec 28 > Jan 11 > Feb 15
            25.01 > 01.02 > 08.02
            week 51 > week 52 > week 1
            spring > summer > autumn
            """)
    void otherLabelsGoAsTheyAreListed(String labels) throws IOException {
        assertOrder(labels, 0, 1, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            path,1,2,3~a,1,2,3~b,4,5,6                                    | x |
            Scenario,base~~Path,3,2,1,weight~a,3,2,1,2~c,0,0,0,0~b,6,5,4,2 | x |
            ,0,1,2~0,1,2,3~1,4,5,6                                        | x |
            Year,Jan,Feb,Mar~2019,1,2,3~2020,4,5,6                        | x |
            Jan,Feb,Mar~1,2,3~4,5,6                                       | x |
            path,2027.75,2027.25,2027.5~a,3,1,2~b,6,4,5                   | x |
            path,stage,x~a,Jan,1~b,jan,4~a,Feb,2~b,Feb,5~b,Mar,6~a,Mar,3  | - |
            path,1,2,3,Total~a,1,2,3,6~b,4,5,6,15                         | x | "Total" is left out
            path,1,2,3,note~a,1,2,3,dry~b,4,5,6,                          | x | "note" holds few numbers
            path,1,2,peak~a,1,2,3~b,4,5,6                                 | x | "peak" is no number or date
            path,1,2,3~a,1,2,3~Mean,4,5,6                                 | x | "Mean" is taken as a path
            path,Apr,Feb,Jan~a,1,2,3~b,4,5,6                              | x | in which they are listed: Apr, Feb, Jan
            path,2027-01,2027-02,2027-04~a,1,2,3~b,4,5,6                  | x | uneven steps: 2027-01, 2027-02, 2027-04
            path,01.02.2027,05.01.2027,09.01.2027~a,3,1,2~b,6,4,5         | x | read with the day first
            path,1/5/2027,1/9/2027,2/1/2027~a,1,2,3~b,4,5,6               | x | read with the month first
            path,stage,x~a,2019-01,1~a,2019-02,2~a,2019-03,3~b,2020-03,6~b,2020-02,5~b,2020-01,4 | - | a date of its own
            """)
    void eachLayoutGivesThePlainPathsAndSaysWhatIsInDoubt(String text, String value, String warning)
            throws IOException {
        SamplePaths paths = read(text, value);
        assertThat(paths.columns()).containsExactly("x");
        assertThat(paths.pathCount()).isEqualTo(2);
        assertThat(values(paths, 0)).containsExactly(1.0, 2.0, 3.0);
        assertThat(values(paths, 1)).containsExactly(4.0, 5.0, 6.0);
        assertThat(SamplePaths.hasStageColumns(file(text))).isEqualTo(value.equals("x"));
        if (warning == null) {
            assertThat(messages()).isEmpty();
        } else {
            assertThat(messages()).anyMatch(message -> message.contains(warning));
        }
    }

    @Test
    void anEmptyColumnIsAStageWithoutValues() throws IOException {
        assertThat(values(read("path,now,Jan,Feb,notes~a,,2,3,", "x"), 0)).containsExactly(Double.NaN, 2.0, 3.0);
        assertThat(values(read("path,1,2,3~a,1,2,", "x"), 0)).containsExactly(1.0, 2.0, Double.NaN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            path,1,2~a,1,2                                    | -    | --value demand
            path,month,x~a,1,1                                | -    | If "month" is meant
            path,stage,x~a,1,1                                | x    | Leave out --value
            path,1,2~a,1,2                                    | node | has a column "node" of its own
            path,1,2~a,1,2~a,3,4                              | x    | "a" is also on line 2
            path,1,2~a,1,2~b,3,                               | x    | line 3, column 2: the cell is empty
            path,1,2,3~a,1,x,3                                | x    | line 2, column 2: "x" is not a number
            path,1,2~a,1,2~Total,1,2                          | x    | "Total" would count as a path
            path,1,1.0~a,1,2                                  | x    | are the same stage
            case,spring,summer~7,1,2                          | x    | If "case" names the paths
            path,1/2/2027,3/1/2027,2/3/2027~a,1,2,3           | x    | day and month could be swapped
            path,stage,x~a,2027-01-30,1~a,2027-02-30,1        | -    | line 3, column stage: "2027-02-30" is no date
            path,stage,x~a,13/01/2027,1~a,01/14/2027,1        | -    | "01/14/2027" is no date
            path,stage,x~a,Jan,1~a,Feb,1~b,Feb,1~b,Jan,1      | -    | the path "b" lists Feb before
            path,stage,x~a,Jan,1~a,Feb,1~a,Jan,1              | -    | has stage Jan twice
            path,stage,x~a,1,1~b,l,1~c,1,1                    | -    | the stage "l" is in only 1 of 3
            path,stage,x~a,1,1~a,,1                           | -    | line 3, column stage: the cell is empty
            """)
    void whatCannotBeReadIsRefusedOnce(String text, String value, String message) {
        assertThatThrownBy(() -> read(text, value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(problems.errorCount()).isOne();
    }

    @Test
    void theCommandMakesThePlainFilesTreeAndOffersTheLabels() throws IOException {
        Path out = temp.resolve("nodes.csv");
        CommandRun run = amsp(
                "tree",
                file("path,Jan 2027,Feb 2027~a,5,1~b,5,3~c,5,9~d,5,9"),
                "--value",
                "demand",
                "--branches",
                2,
                "--out",
                out);
        assertThat(out).hasContent("node,parent,probability,demand\nn1,,1,5\nn2,n1,0.5,2\nn3,n1,0.5,9\n");
        assertThat(run.out()).contains("stage_names,Jan-2027 Feb-2027");
        assertThat(read("path,2027,2028~a,1,2", "x").stageNames()).contains("2027..2028");
        assertThat(read("path,1,2~a,1,2", "x").stageNames()).isEmpty();
    }
}
