package org.amsp.mathprog.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.mathprog.MathProg;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake is shown where it stands, with its fix. In the cases, @ marks the place and is taken out. */
class ErrorsTest {
    private static final String START = "set T := 1..3; set S; param demand{T}; param k := 0; var x{T}; var y;\n";

    @Test
    void anErrorHasFileLineColumnCaretAndFix() {
        assertThatThrownBy(() -> Program.of(START + "s.t. c{t in T}:\r\n\tx[t] >= demnad[t];"))
                .hasMessage("""
                        m.mod, line 3, column 10: "demnad" is not declared.
                             x[t] >= demnad[t];
                                     ^
                        Did you mean "demand"?""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            s.t. c: @x[1] * y >= 1;                         | nonlinear: it is a product of variables
            s.t. c: @1 / y >= 1;                            | nonlinear: it is a division
            minimize c: @y ^ 2;                             | nonlinear
            minimize c: @abs(y);                            | nonlinear
            minimize c: @max{t in T} x[t];                  | nonlinear
            s.t. c: (if @y > 0 then 1) <= 2;                | nonlinear
            param p := @y;                                  | holds a variable
            @option solver cplex;                           | "option" statement is AMPL-only
            @let {t in T} demand[t] := 1;                   | "let" statement is AMPL-only
            solve; @fix y := 1;                             | "fix" statement is AMPL-only
            @data plant.dat;                                | --data
            @include more.mod;                              | AMPL-only
            set U @ordered;                                 | "ordered" is AMPL-only
            s.t. c{t in T}: x[@prev(t)] >= 0;               | "prev" is AMPL-only
            minimize c: @<<1; 2, 3>> y;                     | "<<" is AMPL-only
            s.t. c: y = 1 @==> x[1] = 0;                    | "==>" is AMPL-only
            set U := @union{t in T} {t};                    | setof
            var z @:= 1;                                    | AMPL-only
            var z = @2 * y;                                 | AMPL-only
            param n = 3; s.t. c: y >= @n;                   | Define it with ":="
            data; @let k := 1;                              | AMPL-only
            param p := @Normal(0, 1);                       | random function Normal is not supported
            param p := @gmtime();                           | gmtime is not supported
            table t IN @"ODBC" "a" "b": [f];                | driver "ODBC" is not supported
            table t IN "CSV" @"../t.csv": [f];              | no file "../t.csv"
            @parm p;                                        | Did you mean "param"?
            @minimise c: y;                                 | Did you mean "minimize"?
            param p := @sqr(2);                             | Did you mean "sqrt"?
            param p := @demand(1);                          | square brackets
            var z >= 0@ var w;                              | Add ";"
            s.t. c: (y + 1 >= 2@;                           | "(" of line 2, column 9 is still open
            s.t. c: y@) >= 2;                               | closes nothing
            s.t. c: 2 @y >= 2;                              | operator such as "*"
            s.t. c: y + @>= 2;                              | Write a number, a name
            s.t. c: y@;                                     | <=, >= or =
            s.t. c: y @< 2;                                 | Write <=, >= or =
            s.t. c: y <= x[1] @<= 2;                        | two constraints
            s.t. c: y @≤ 2;                                 | the character "≤"
            param p := @'open;                              | no closing quote
            @/* open                                        | never ends
            param @by;                                      | reserved
            var @y;                                         | already in use, from line 1
            s.t. c{t in T}: sum{@t in T} x[t] >= 0;         | already in use
            s.t. c: sum{t in T} x[t] + x[@t] >= 0;          | reaches only to the next +
            s.t. c: @x >= 0;                                | x takes 1 subscript, not 0
            s.t. c{(i, j) in @T}: y >= 0;                   | dimension 1, where 2 is needed
            s.t. c: y >= @T;                                | is a set
            s.t. c: y >= @y.val;                            | no value before the model is solved
            s.t. c{t in T}: @x[t-1] >= 0;                   | x[0] does not exist: 0 is not in T
            s.t. c: y >= @demand[2]; data; param demand 1 5; | demand[2] has no value
            s.t. c{@S}: y >= 0;                             | the set S has no data
            s.t. c: y >= @1 / k;                            | divides by zero
            s.t. c: y >= @log(k);                           | log(0) is undefined
            s.t. c: y >= @1e300 * 1e300;                    | too large
            s.t. c: Infinity * @y >= 0;                     | infinite coefficient
            s.t. @c: y >= Infinity;                         | can never hold
            s.t. c{s in {'a'}}: y >= @s;                    | the symbol "a"
            check{t in T}: @t < 3;                          | check fails for 3
            data; param @demnd := 1 5;                      | Did you mean "demand"?
            data; param @k := 1;                            | takes no data
            data; param demand := 1 5 2 @;                  | incomplete
            data; param demand := 1 5 1 @6;                 | demand[1] already has a value
            data; param demand := 1 @five;                  | demand[1] must be a number, not "five"
            data; param demand @= 1 5;                      | Write ":="
            data; param demand @: 1 2 := 5 6;               | a table gives two subscripts
            data; set S := a b @a;                          | a is already in S
            data; set S := a b @param demand := 1 5;        | Add ";"
            data; set S := a; set @S := b;                  | already has data
            check demand[1]; data; param demand 1 5 4 @6;   | demand[4] does not exist
            param p >= 0; check p; data; param p := @-1;    | p is -1, and must be >= 0
            param p integer; check p; data; param p @1.5;   | must be a whole number
            set U within T; check card(U); data; set U 1 @7; | U holds 7, which is not in "T"
            """)
    void aMistakeIsNamedWhereItStands(String marked, String words) {
        assertThatThrownBy(() -> Program.of(START + marked.replace("@", "")))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("m.mod, line 2, column " + (marked.indexOf('@') + 1) + ":")
                .hasMessageContaining(words);
    }

    @Test
    void eachLaterStatementsSyntaxErrorIsListedAndNothingThatFollowsFromThem() {
        String model = """
                set T := 1..3;
                param a := nothing;
                param b := (1 + ;
                var x{T} >= a + b;
                for {t in T} { printf "%d" t t; display x[t]; }
                low{t in T}: x[t] >= ;
                s.t. sound: x[1] <= b;
                s.t. split: x[1]; <= 2;
                minimize cost: x[1] +""";
        assertThatThrownBy(() -> Program.of(model))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        fault -> assertThat(fault.problems())
                                .extracting(problem -> problem.location().line())
                                .containsExactly(2, 3, 5, 6, 8, 9));
        assertThatThrownBy(() -> Program.of("var ;\n".repeat(50)))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        fault -> assertThat(fault.problems()).hasSize(20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            key,vaule/a,1        | m, line 1      | Did you mean "vaule"?
            key;value/a;1,5      | t.csv, line 2, column 3 | must be a number, not "1,5"
            ``                   | m, line 1      | no column "key"
            key,value/a,1/b      | t.csv, line 3  | 1 cell, and the header has 2
            key,value/"a",1 kg   | t.csv, line 2, column 5 | value[a] must be a number
            key,value/a,1/a,2    | t.csv, line 3  | a is already in S, from line 2
            key,value/,1         | t.csv, line 2  | is empty
            key,value/a,1/"b,2   | t.csv, line 3  | quotes do not pair up
            """)
    void aMistakeInATableIsNamedWhereItStands(String lines, String place, String words) {
        Model model =
                MathProg.parse(new Source("m", "set S; param value{S}; table t IN 'CSV' 't.csv': S <- [key], value;"));
        assertThatThrownBy(() -> MathProg.load(
                        model, List.of(), name -> Optional.of(new Source(name, lines.replace("/", "\r\n")))))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(words);
    }
}
