package org.amsp.mathprog.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.amsp.common.BadInputException;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Evaluating with inputs: d[t] is input t. */
class PiecesTest {
    private static final String START = "set T := 0..2; param d{T} >= 0; var x{T}; var y;";
    private static final Inputs INPUTS = new Inputs(
            Set.of("d"), (parameter, subscripts) -> (int) subscripts.get(0).number(), (input, own) -> 1);

    @Test
    void aScenarioGivesTheProgramOfTheModelWithItsValuesAsData() {
        String model = START + """
                param total{t in T} := d[t] + if t > 0 then total[t-1];
                param twice{t in T} default 2 * d[t];
                var z{t in T} <= total[t];
                minimize cost: sum{t in T: d[t] > 1} (twice[t] * (x[t] - 3) - z[t] / 2) + 4 * sum{t in T} d[t] + 8 * y
                    + (if d[0] > 1 then sum{t in 0..d[1] mod 3} x[t] else -y) - sum{t in T} (if d[t] then y / d[t]);
                s.t. fixed{t in T}: x[t] + z[t] >= t;
                s.t. some{t in T: d[t] > 1}: x[t] >= total[t];
                s.t. many{t in T, k in 1..d[t]}: k * x[d[t] mod 3] <= card({u in T: d[u] > 0}) + z[t].ub;
                """;
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            double[] d = random.ints(3, 0, 3)
                    .mapToDouble(value -> value == 0 ? 0 : 1 << value)
                    .toArray();
            Program expected = Program.of(model + "data; param d := 0 " + d[0] + " 1 " + d[1] + " 2 " + d[2] + ";");
            Program found = Program.of(Program.load(model), INPUTS, (input, own) -> d[input]);
            assertThat(found.rows()).containsExactlyInAnyOrderElementsOf(expected.rows());
            assertThat(found.columns()).isEqualTo(expected.columns());
            found.costs().values().removeIf(cost -> cost == 0);
            assertThat(found.costs()).isEqualTo(expected.costs());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s.t. c{t in T}: x[t] >= if t > 0 then d[t];                        | [1] [2]
            param s{t in T} := sum{u in 0..t} d[u]; s.t. c{t in T}: y >= s[t]; | [0] [0, 1] [0, 1, 2]
            s.t. c: y >= if d[0] > 5 then d[1] else d[2];                      | [0, 2]
            minimize c: 2 * sum{t in T} (d[t] * y + x[t]);                     | [0] [1] [2]
            minimize c: d[0] * (y + d[2] * x[1]) - sum{t in 0..1} d[t] / 2;    | [0] [0, 2] [0] [1]
            param cap{t in T} >= d[t], default 9; s.t. c: y <= cap[1];         | [0] [1] [2]
            set S := {t in T: d[t] > 0}; s.t. c{t in S}: x[t] >= 0;            | [0, 1, 2]
            """)
    void eachPieceReadsOnlyItsOwnInputs(String statements, String reads) {
        Evaluator evaluator = Program.load(START + statements).evaluator(INPUTS);
        Scenario scenario = (input, own) -> 1;
        Program.Collector collector = new Program.Collector(evaluator, scenario);
        List<String> found = new ArrayList<>();
        for (Evaluator.Piece piece : evaluator.translate(collector)) {
            assertThatThrownBy(() -> evaluator.evaluate(
                            piece,
                            (input, own) -> {
                                throw new IllegalStateException();
                            },
                            collector))
                    .isInstanceOf(IllegalStateException.class);
            found.add(Arrays.toString(evaluator.evaluate(piece, scenario, collector)));
        }
        assertThat(String.join(" ", found)).isEqualTo(reads);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set S := {t in T: d[t] < 2};       | 5  | the set S holds 0 in some scenarios and not in others
            var z{t in T: d[t] > 2};           | 5  | the domain of z holds 0 in some scenarios
            check{t in T}: d[t] < 2;           | 5  | check fails for 0
            param cap >= d[1], default 2;      | 5  | cap is 2, and must be >= 5
            s.t. c: y >= d[2];                 | -1 | d[2] is -1, and must be >= 0
            """)
    void aScenarioIsHeldToTheDeclarations(String statements, double value, String words) {
        assertThatThrownBy(() -> Program.of(Program.load(START + statements), INPUTS, (input, own) -> value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
