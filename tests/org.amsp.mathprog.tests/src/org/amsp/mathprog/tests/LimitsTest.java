package org.amsp.mathprog.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.junit.jupiter.api.Test;

/** What is beyond a limit is refused, and what is within them is read, on a small heap and stack. */
class LimitsTest {
    private record Case(String model, String outcome) {}

    private static final String USE = " var x; s.t. c: x >= ";
    private static final String NESTING = "levels of nesting: the limit is 200.";
    private static final List<Case> CASES = List.of(
            new Case("set S := 1..1e12;", "1,000,000,000,000 members: the limit is 10,000,000."),
            new Case("param n := 1e12; var x{1..n}; minimize c: sum{i in 1..n} x[i];", "the limit is 10,000,000."),
            new Case("set S := 1..1e6 cross 1..1e6;" + USE + "card(S);", "the limit is 10,000,000."),
            new Case(USE + "card({1..1e4, 1..1e4});", "the limit is 10,000,000."),
            new Case(USE + "sum{i in 1..1e6, j in 1..1e6: i = j} 1;", "steps through sets"),
            new Case(USE + "sum{i in 1..1e6} if 1..1e7 within {i} then 1;", "steps through sets"),
            new Case("var x; s.t. c{1..1e4, 1..1e4}: x >= 0;", "100,000,000 rows: the limit is 20,000,000."),
            new Case("param p := p + 1;" + USE + "p;", "p is defined by itself"),
            new Case("param p{i in 0..999} := p[(i + 1) mod 1000];" + USE + "p[0];", "is defined by itself"),
            new Case("set S{i in 1..2} := S[3 - i];" + USE + "card(S[1]);", "is defined by itself"),
            new Case("param p{i in 1..1e15} := p[i + 1];" + USE + "p[1];", "levels of recursion: the limit is 100,000"),
            new Case("param p{i in 0..99} symbolic := if i then p[i-1] & p[i-1] else 'a';" + USE + "p[99];", "10,000."),
            new Case("param p := " + "(".repeat(10_000), NESTING),
            new Case("set S := " + "{".repeat(10_000), NESTING),
            new Case("param p := " + "- ".repeat(10_000) + "1;", NESTING),
            new Case("check " + "not ".repeat(10_000) + "1;", NESTING),
            new Case("param p := " + "2 ^ ".repeat(10_000) + "1;", NESTING),
            new Case("param p := " + "if 1 then ".repeat(10_000) + "1;", NESTING),
            new Case("for{1..2} ".repeat(10_000) + "display 1;", NESTING),
            new Case("param p := 1" + " * 1".repeat(10_000) + ";", "the limit is 500."),
            new Case(USE + "(1 + ".repeat(199) + "1" + ")".repeat(199) + ";", "read 200.0"),
            new Case(USE + "if 0 then 0 else ".repeat(199) + "7;", "read 7.0"),
            new Case(USE + "sum{i in 1..1e4} if exists{j in 1..1e7} j <= i then 1;", "read 10000.0"),
            new Case(USE + "3" + " * 1".repeat(498) + ";", "read 3.0"),
            new Case(USE + "0" + " + 1".repeat(10_000) + ";", "read 10000.0"),
            new Case("param p{i in 0..1e5} := if i then p[i-1] + 2;" + USE + "p[90000];", "read 180000.0"),
            new Case(
                    IntStream.range(0, 2_000)
                                    .mapToObj(i -> "param p" + (i + 1) + " := p" + i + " + 1;")
                                    .collect(Collectors.joining("", "param p0 := 0;", USE))
                            + "p2000;",
                    "read 2000.0"));

    public static void main(String[] arguments) {
        for (Case each : CASES) {
            try {
                System.out.println(
                        "read " + Program.of(each.model()).rows().get(0).lower());
            } catch (BadInputException e) {
                System.out.println(e.problems().get(0).message());
            }
        }
    }

    @Test
    void onASmallHeap() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx64m",
                        "-Xss1m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        List<String> lines = output.lines().toList();
        assertThat(lines).hasSameSizeAs(CASES);
        for (int i = 0; i < lines.size(); i++) {
            assertThat(lines.get(i)).as("case %d", i).contains(CASES.get(i).outcome());
        }
    }
}
