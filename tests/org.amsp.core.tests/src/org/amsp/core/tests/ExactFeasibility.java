package org.amsp.core.tests;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.Conflict;
import org.amsp.analysis.Conflict.Member;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.solver.LinearProgram;

/** The oracle for conflicts: the simplex method and branching in whole numbers of any length, with no tolerance. */
final class ExactFeasibility {
    private static final int DEEPEST = 200;

    /** The sum of coefficients times columns is at most the side. */
    private record AtMost(Map<Integer, BigDecimal> terms, BigDecimal side) {}

    private final List<AtMost> rows = new ArrayList<>();
    private final Set<Integer> integers = new HashSet<>();

    private ExactFeasibility() {}

    /** Whether these members, found by their names alone, can hold when nothing else is demanded. */
    static boolean canHold(StochasticProgram program, List<Member> members) {
        ExactFeasibility system = new ExactFeasibility();
        LinearProgram matrix = program.multistage();
        for (Member member : members) {
            int number = number(program, member);
            switch (member.kind()) {
                case ROW -> {
                    Map<Integer, Double> terms = new HashMap<>();
                    IntStream.range(matrix.rowStart(number), matrix.rowStart(number + 1))
                            .forEach(entry -> terms.put(matrix.entryColumn(entry), matrix.entryValue(entry)));
                    system.add(terms, -1, matrix.rowLower(number));
                    system.add(terms, 1, matrix.rowUpper(number));
                }
                case LOWER -> system.add(Map.of(number, 1.0), -1, matrix.lower(number));
                case UPPER -> system.add(Map.of(number, 1.0), 1, matrix.upper(number));
                case INTEGER -> system.integers.add(number);
            }
        }
        return system.branch(0);
    }

    private static int number(StochasticProgram program, Member member) {
        Labels labels = member.kind() == Conflict.Kind.ROW ? program.rows() : program.variables();
        return IntStream.range(0, labels.start(program.tree().nodeCount()))
                .filter(each -> labels.name(each).equals(member.name())
                        && program.tree().name(labels.node(each)).equals(member.node())
                        && program.tree().stage(labels.node(each)) == member.stage())
                .findFirst()
                .orElseThrow();
    }

    private void add(Map<Integer, Double> terms, int sign, double side) {
        if (Double.isFinite(side)) {
            Map<Integer, BigDecimal> exact = new HashMap<>();
            terms.forEach((column, value) -> exact.put(column, BigDecimal.valueOf(sign * value)));
            rows.add(new AtMost(exact, BigDecimal.valueOf(sign * side)));
        }
    }

    private boolean branch(int depth) {
        if (depth > DEEPEST) {
            throw new AssertionError("The oracle's branching does not end.");
        }
        Tableau lp = new Tableau(rows);
        if (!lp.solve()) {
            return false;
        }
        for (int column : integers) {
            BigInteger numerator = lp.numerator(column);
            BigInteger rest = numerator.mod(lp.denominator);
            if (rest.signum() != 0) {
                BigDecimal below = new BigDecimal(numerator.subtract(rest).divide(lp.denominator));
                AtMost down = new AtMost(Map.of(column, BigDecimal.ONE), below);
                AtMost up = new AtMost(
                        Map.of(column, BigDecimal.ONE.negate()),
                        below.add(BigDecimal.ONE).negate());
                // Towards 0 first, so that a dive does not run off.
                return below.signum() >= 0
                        ? holdsWith(down, depth) || holdsWith(up, depth)
                        : holdsWith(up, depth) || holdsWith(down, depth);
            }
        }
        return true;
    }

    private boolean holdsWith(AtMost row, int depth) {
        rows.add(row);
        boolean holds = branch(depth + 1);
        rows.remove(rows.size() - 1);
        return holds;
    }

    /** The dual simplex method at no cost, by Bland's rule. A column is the difference of two that are not negative. */
    private static final class Tableau {
        private final List<Integer> columns;
        private final BigInteger[][] cells;
        private final int[] basic;
        private final int width;
        private BigInteger denominator = BigInteger.ONE;

        Tableau(List<AtMost> rows) {
            columns = rows.stream()
                    .flatMap(row -> row.terms().keySet().stream())
                    .distinct()
                    .toList();
            width = 2 * columns.size() + rows.size();
            cells = new BigInteger[rows.size()][width + 1];
            basic = IntStream.range(2 * columns.size(), width).toArray();
            for (int i = 0; i < rows.size(); i++) {
                AtMost row = rows.get(i);
                BigInteger[] line = cells[i];
                int digits = Stream.concat(row.terms().values().stream(), Stream.of(row.side()))
                        .mapToInt(BigDecimal::scale)
                        .max()
                        .orElseThrow();
                Arrays.fill(line, BigInteger.ZERO);
                row.terms().forEach((column, value) -> {
                    int place = 2 * columns.indexOf(column);
                    line[place] = value.movePointRight(digits).toBigIntegerExact();
                    line[place + 1] = line[place].negate();
                });
                line[basic[i]] = BigInteger.ONE;
                line[width] = row.side().movePointRight(digits).toBigIntegerExact();
            }
        }

        boolean solve() {
            while (true) {
                Optional<Integer> broken = IntStream.range(0, basic.length)
                        .filter(i -> cells[i][width].signum() < 0)
                        .boxed()
                        .min(Comparator.comparingInt(i -> basic[i]));
                if (broken.isEmpty()) {
                    return true;
                }
                BigInteger[] line = cells[broken.get()];
                OptionalInt entering = IntStream.range(0, width)
                        .filter(j -> line[j].signum() < 0)
                        .findFirst();
                if (entering.isEmpty()) {
                    return false;
                }
                pivot(line, entering.getAsInt());
                basic[broken.get()] = entering.getAsInt();
            }
        }

        /** Without fractions, after Bareiss: every cell is over the one denominator. */
        private void pivot(BigInteger[] line, int entering) {
            Arrays.setAll(line, j -> line[j].negate());
            for (BigInteger[] other : cells) {
                if (other != line) {
                    BigInteger factor = other[entering];
                    Arrays.setAll(
                            other,
                            j -> other[j].multiply(line[entering])
                                    .subtract(factor.multiply(line[j]))
                                    .divide(denominator));
                }
            }
            denominator = line[entering];
        }

        BigInteger numerator(int column) {
            int place = columns.indexOf(column);
            return place < 0 ? BigInteger.ZERO : value(2 * place).subtract(value(2 * place + 1));
        }

        private BigInteger value(int place) {
            return IntStream.range(0, basic.length)
                    .filter(i -> basic[i] == place)
                    .mapToObj(i -> cells[i][width])
                    .findFirst()
                    .orElse(BigInteger.ZERO);
        }
    }
}
