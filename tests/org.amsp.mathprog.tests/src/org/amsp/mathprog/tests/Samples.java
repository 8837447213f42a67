package org.amsp.mathprog.tests;

import java.util.List;

/** Models that between them use every part of the language. Each shows its values in rows. */
final class Samples {
    static final String NUMBERS = """
            var x;
            s.t. a1: x >= -2 ** 2 + 2 ^ 3 ^ 2 + 2 ** -1 - 3 - 4 + 12 / 3 / 2 + .5e1 + 2. * 1E-1;
            s.t. a2{i in {-7, 0, 7, 7.5}, j in {-2, 3}}: (i div j + 100) * x >= i mod j + (i less j) * 10 + i mod 0;
            s.t. a3{v in {-2.5, -1.26, 0.5, 1234.567}}:
                round(v) + trunc(v) / 7 <= (ceil(v) + floor(v) / 3 + abs(v)) * x <= round(v, 1) + trunc(v, -1) + 1e4;
            s.t. a4: x = exp(1) + log(3) + log10(5) + sqrt(2) + sin(1) + cos(1) + tan(1) + atan(2) + atan(-1, -2);
            s.t. a5: x <= min(3, 1, 2) + max(4) + min{i in 2..4} i * 10 + max{i in 2..4} -i + prod{i in 1..4} i + 1;
            s.t. a6: x <= sum{i in 1..3} i * 2 + 5 - sum{i in {}} 9 + prod{i in 1..0} 9 + 10 less 3 + 1 less 20;
            s.t. a7{i in 0..3}: x <= (if i then 1) + 2 * if i = 1 then 5 else if i = 2 then 6 else 7 + 100;
            s.t. a8: x <= length('it''s' & 1.50 & "a""b") + substr('ab12cd', 3, 2) + length(substr('abc', 2)) + '7';
            s.t. a9{s in {1e-5 & '', 0.1 + 0.2 & '', 1 / 3 & '', 1e15 & '', 123456.5 & '', -0.0001 & ''}}: x >= 0;
            var y >= -Infinity, <= Infinity;  s.t. b1: y <= min(3, Infinity) + 0 * Infinity;
            """;

    static final String CONDITIONS = """
            set S := {1, 2, 'a', 'b', 'B'};
            var x;
            s.t. c1{i in S, j in S: i < j}: x >= 0;
            s.t. c2{i in S: i <> 1 && i != 'a' || not i >= 2 and ! (i == 2)}: x >= 0;
            s.t. c3{i in 1..6: forall{j in 2..i-1} i mod j > 0 and i > 1 or i = 6}: x >= 0;
            s.t. c4{i in 1..6: exists{j in 1..6: j < i} j * j = i}: x >= 0;
            s.t. c5{i in 0..9: i not in 1..9 by 2 and i !in {4} and (i, 1) in 0..7 cross {1}}: x >= 0;
            s.t. c6{i in 1..4: 1..i within S}: x >= 0;  s.t. c7{i in 1..4: {i, 9} not within S}: x >= 0;
            check{i in 1..3}: i <= 3;  check card(S) = 5;  check{i in {}} 1 = 2;
            """;

    static final String SETS = """
            set A := 1..4;  set B "an alias" := 6..3 by -1;  set F := 0..1 by 0.25;
            set E dimen 2, within A cross B := {(1,3), (2,3), (2,5), (4,6)};
            set OUT{i in A} := setof{(i, j) in E} j;
            set REACH{k in 0..2} := if k = 0 then {2} else REACH[k-1] union setof{i in REACH[k-1]} i + 2;
            set D default A diff {2};
            var x{A union B};  var y{(i, j) in E: i < 4} >= i, <= j;
            s.t. s1{i in B union A}: x[i] >= 0;
            s.t. s2{i in A symdiff B inter 4..9, F}: x[i] >= 0;
            s.t. s3{i in A, j in OUT[i]}: x[j] >= card(OUT[i]);
            s.t. s4{j in B}: sum{(i, j) in E: i < 4} y[i,j] >= 1;
            s.t. s5{i in 1..3, (i + 1, k) in E}: x[k] >= i;
            s.t. s6{(i, j, k) in {a in D, (b, 3) in E, {'p', 'q'}: a > b}}: x[i] >= j;
            s.t. s7{i in REACH[2]}: x[i] >= 0;
            s.t. s8{1, 2}: x[1] >= card({A, B}) + card(setof{(i, j) in E} (j, 0));
            """;

    static final String ROWS = """
            param sum := 2;  param min{i in 1..2} integer >= 1, in 1..9 := i;
            param f{n in 0..20} := if n < 2 then n else f[n-1] + f[n-2];
            param word symbolic default 'w';  param on logical default 1;
            var x{1..3} integer >= -1 <= 7;  var b binary;  var c binary, <= 0.5;  var z = 3;  var free;  var unused;
            maximize first{k in 2..3}: k * (x[1] + 3) - (x[2] - b) / 4 + 7;
            minimize second: x[3];
            subject to r1: 2 * (x[1] - 3 * (x[2] + 1)) + 5, >= x[1] - c + f[20];
            subj to r2 'alias' {i in 1..2}: 9 >= -x[i] + sum * z + min[i] >= 1;
            r3: x[1] - x[1] + free * 0 == 0;
            s.t. r4{s in {word}}: (if on then free else z) + sum{i in 1..3} if i > 1 then x[i] = x[1].ub - z.lb;
            s.t. r5: 3 <= 4;
            s.t. r6: free <= r1.lb + r2[1].ub;
            /* Skipped. */ display f, {i in 1..2} ; printf{i in 1..2}: "%d\\n", i > "out.txt";
            for{i in 1..2} { printf "a" >> "out.txt"; for{j in 1..2}: display i + j; }
            solve;
            param after{i in 1..3} := x[i].val + r1.dual;  param title symbolic;
            table result{i in 1..3} OUT "CSV" ("res" & "ult.csv"): i ~ I, x[i] ~ X, after[i];
            data;
            param title := 'Skipped; too';
            end;
            Anything may follow, such as ' or /*
            """;

    static final String DATA = """
            set I;  set J;  set P dimen 2;  set Q dimen 2;  set R dimen 3;  set N{I};  set K dimen 2;
            param a{I};  param b{I, J};  param c{I, J};  param d{I, J, 1..2};  param e{K};  param f{K};
            param g{I} default 5;  param h{I} symbolic;  param n;
            var x;
            s.t. r1{i in I, j in J, k in 1..2}: a[i] + g[i] <= (b[i,j] + 10 * c[i,j]) * x <= d[i,j,k] + 100 * n;
            s.t. r2{P}: x >= 0;  s.t. r3{Q}: x >= 0;  s.t. r4{R}: x >= 0;  s.t. r5{i in I, N[i]}: x >= 0;
            s.t. r6{(i, j) in K}: e[i,j] * x >= f[i,j];  s.t. r7{i in I, s in {h[i]}}: x >= 0;
            data;
            set I := San-Diego, 'New York' 007;   # a comment
            set J 1st -2.5 "3";
            set P := (1, a) (2, b), (*, c) 3 4 (5, *) d, e;
            set Q : u v := 1 + - 2 + + (tr) : 3 4 := u - + (*, *) 9 w;
            set R := (1, *, *) a b c d (*, 2, *) : p q := r + - (*, *, 3) (tr) s := t +;
            set N[San-Diego] := 1 2;  set N['New York'] := ;  set N[7] /* none */;
            param n := +1.5e+1;
            param a := San-Diego 1, 'New York', 2 [7] 3;
            param b default 9 : 1st -2.5 := San-Diego 1 . 7 3 4 : "3" := 'New York' 5;
            param c (tr) : San-Diego 'New York' := 1st 1 2 -2.5 3 4 '3' 5 6 : 7 := 1st 7 -2.5 8 '3' 9;
            param d default 0 := [*, 1st, *] 7 1 11 7 2 12 [*, *, 2] : -2.5 := 7 13 [7, '3', 1] 14;
            param default 8 : K : e, f := 1 a 2 . , 2, b, . 3;
            param : g h := San-Diego . 'a b' 'New York' 1 12 7 2 x.y;
            end;
            """;

    static final String TIMES = """
            var x;
            param format symbolic := '%a %A %b %h %B %C %d %D %e %F %g %G %H %I %%';
            s.t. t1{t in {0, 1104537600, 1230508799, 951825600, -86400 * 400},
                s in {time2str(t, format), time2str(t, '%j %k %l %m %M %p %P %R %S %T %u %U %V %w %W %y %Y')}}: x >= 0;
            s.t. t2: x >= str2time('07/14/98 13:47', '%m/%d/%y%H:%M');
            s.t. t3: x >= str2time('2009-11-30T23:59:60 +0130', '%Y-%m-%dT%H:%M:%S %z');
            s.t. t4: x >= str2time(' 3 march 68Z', '%d %b %y%z');
            """;

    static final List<String> ALL = List.of(NUMBERS, CONDITIONS, SETS, ROWS, DATA, TIMES);

    private Samples() {}
}
