package org.amsp.mathprog.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.Instance;
import org.amsp.mathprog.MathProg;
import org.amsp.mathprog.TableFiles;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Source;
import org.amsp.mathprog.syntax.Statement;
import org.amsp.mathprog.tests.Program.Line;
import org.amsp.mathprog.tests.Program.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What models mean. */
class LanguageTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static IntStream samples() {
        return IntStream.range(0, Samples.ALL.size());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSampleGivesTheProgramOfGlpsol(int sample, @TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("m.mod"), Samples.ALL.get(sample));
        Glpsol.assertSameProgram(folder, "m.mod", List.of());
    }

    @Test
    void tablesAndDataFilesGiveTheProgramOfGlpsol(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("m.mod"), """
                set K dimen 2;  param cost{K};  param note{K} symbolic;  param file symbolic;  param nth{1..3};
                table t IN "CSV" file & ".csv": K <- [from, to], cost ~ price, note;
                table u "alias" IN "CSV", "arcs.csv": [RECNO], nth ~ price;
                var x{K};
                s.t. r{(i, j) in K, s in {note[i,j]}}: cost[i,j] * x[i,j] >= if j = 1 then nth[3] else nth[1];
                data;  param file := replaced;
                """);
        Files.writeString(folder.resolve("d.dat"), "data; param file := arcs; end;\n");
        Files.writeString(
                folder.resolve("arcs.csv"),
                "from,to,unused,price,note\r\n\"a, \"\"b\"\"\",1,u,2.5,x y\r\nc,\"1\",u,-1e2,7\r\nc,2,u,3,\"z\"\r\n");
        Glpsol.assertSameProgram(folder, "m.mod", List.of("d.dat"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void encodingsAndLineEndsAreRead(String encoding) {
        String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
        for (String end : List.of("\n", "\r\n", "\r")) {
            String model = mark + "# 5 € – café\nset S; var x{S};\ns.t. r{s in S}: x[s] >= 1; /* “so” */\n";
            String data = mark + "# Straße\nset S := 'Zürich' Besançon;\n";
            Charset charset = Charset.forName(encoding);
            Instance instance = MathProg.load(
                    MathProg.parse(Source.decode("m", model.replace("\n", end).getBytes(charset))),
                    List.of(Source.decode("d", data.replace("\n", end).getBytes(charset))),
                    TableFiles.NONE);
            assertThat(Program.of(instance).columns()).containsOnlyKeys("x[Zürich]", "x[Besançon]");
            assertThat(instance.model().named("r").orElseThrow().at().location())
                    .hasToString("m, line 3, column 6");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"s,cap|a, 2.5|b,", "S;Cap|a;2.5|b;", "cap\ts|\"2.5\"\ta||\tb|"})
    void aTableMayComeFromASpreadsheet(String lines) {
        Model model = MathProg.parse(new Source("m", """
                set S;  param cap{S} default 9;  table t IN "CSV" "t.csv": S <- [s], cap;
                var x;  s.t. r{s in S}: x <= cap[s];
                """));
        Source table = new Source("t.csv", lines.replace("|", "\n"));
        assertThat(Program.of(MathProg.load(model, List.of(), name -> Optional.of(table)))
                        .rows())
                .extracting(row -> row.name() + " " + row.upper())
                .containsExactly("r[a] 2.5", "r[b] 9.0");
    }

    @Test
    void infinityIsDataOfANumericParameterAndASymbolElsewhere() {
        Model model = MathProg.parse(new Source("m", """
                set S;  param most{S};  param least{S};  param cap{S};
                table t IN "CSV" "t.csv": [s], cap;
                var x{s in S} >= least[s], <= most[s];
                s.t. r{s in S}: x[s] <= cap[s];
                data;  set S := Infinity;  param most default Infinity;  param least := Infinity -Infinity;
                """));
        byte[] table = "\uFEFFs,cap\nInfinity,Infinity\n\n".getBytes(StandardCharsets.UTF_8);
        Program program = Program.of(MathProg.load(model, List.of(), name -> Optional.of(Source.decode(name, table))));
        assertThat(program.columns()).isEqualTo(Map.of("x[Infinity]", new Range(-INFINITY, INFINITY, false)));
        assertThat(program.rows())
                .containsExactly(new Line("r[Infinity]", Map.of("x[Infinity]", 1.0), -INFINITY, INFINITY));
    }

    @Test
    void theTreeKeepsPositionsAfterCharactersOfTwoChars() {
        Model model = MathProg.parse(new Source("m", "# \uD83D\uDE00\nparam p := 1 +\n  (2 * 3);"));
        Expr sum = model.all(Statement.Parameter.class).get(0).definition().orElseThrow();
        assertThat(sum.children()).extracting(part -> part.at().text()).containsExactly("1", "2 * 3");
        assertThat(sum.children().get(1).at().location()).hasToString("m, line 3, column 4");
    }

    @Test
    void aSetIsReadFromText() {
        Instance instance = Program.load("param T := 3; set S := {'b', 'a'};");
        Expr set = MathProg.parseSet(instance.model(), new Source("stages", "S union 2..T"));
        assertThat(instance.evaluator(Inputs.NONE).members(set))
                .extracting(member -> member.get(0))
                .containsExactly(Value.of("b"), Value.of("a"), Value.of(2), Value.of(3));
    }
}
