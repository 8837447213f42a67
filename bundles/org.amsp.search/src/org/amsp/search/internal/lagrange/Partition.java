package org.amsp.search.internal.lagrange;

import static org.amsp.search.internal.core.Constants.MOST_JOINED_DECISIONS;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.solver.LinearProgram;

/**
 * Divides a program among its decisions, from the matrix alone. Each decision takes the rows that touch no other
 * decision's columns, with their other columns, and so on outwards. The rows that are left link the parts. Immutable.
 */
public final class Partition {
    private static final int NOBODY = -1;
    private static final int SEVERAL = -2;

    private final StochasticProgram source;
    private final LinearProgram program;
    /** For each column, the first decision of its part. */
    private final int[] owner;

    private final int[] linkingRows;
    private final boolean loose;

    public Partition(StochasticProgram source) {
        this.source = source;
        program = source.multistage();
        owner = new int[program.columnCount()];
        Arrays.fill(owner, NOBODY);
        for (int decision = 0; decision < source.decisions().size(); decision++) {
            for (StateVariable variable : source.decisions().get(decision).variables()) {
                int t = variable.stage();
                for (int node = source.tree().stageStart(t);
                        node < source.tree().stageStart(t + 1);
                        node++) {
                    owner[variable.column(node)] = decision;
                }
            }
        }
        if (source.decisions().size() > 1) {
            spread();
            joinCloseDecisions();
        }
        linkingRows = source.decisions().size() > 1 ? linking() : new int[0];
        loose = source.decisions().size() > 1 && Arrays.stream(linkingRows).allMatch(this::holdsAtRest);
    }

    /**
     * Whether the parts only compete for resources: doing nothing keeps every linking row. Where a linking row is a
     * need, the parts stand in for each other, and prices bound little.
     */
    public boolean isLoose() {
        return loose;
    }

    private boolean holdsAtRest(int row) {
        double activity = 0;
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            int column = program.entryColumn(entry);
            activity += program.entryValue(entry) * Math.min(program.upper(column), Math.max(program.lower(column), 0));
        }
        // A helper row only keeps an account, which its own columns can always balance.
        return source.rows().isHelper(row) || activity >= program.rowLower(row) && activity <= program.rowUpper(row);
    }

    /** All decisions grow a layer at a time, so that none runs through a linking row before the others reach it. */
    private void spread() {
        int[] waiting = IntStream.range(0, program.rowCount()).toArray();
        for (int count = -1; count != waiting.length; ) {
            count = waiting.length;
            int[] before = owner.clone();
            int left = 0;
            for (int row : waiting) {
                int claimant = ownerOf(row, before);
                if (claimant == NOBODY) {
                    waiting[left++] = row;
                } else if (claimant != SEVERAL && ownerOf(row, owner) == claimant) {
                    for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                        owner[program.entryColumn(entry)] = claimant;
                    }
                }
            }
            waiting = Arrays.copyOf(waiting, left);
        }
    }

    /** The one owner among a row's columns that have any. */
    private int ownerOf(int row, int[] owners) {
        int found = NOBODY;
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            int own = owners[program.entryColumn(entry)];
            if (own != NOBODY && own != found) {
                if (found != NOBODY) {
                    return SEVERAL;
                }
                found = own;
            }
        }
        return found;
    }

    /** Decisions that share rows with only a few others, such as one product's, are better solved together. */
    private void joinCloseDecisions() {
        int[] group = IntStream.range(0, source.decisions().size()).toArray();
        int most = Math.min(MOST_JOINED_DECISIONS, group.length / 2);
        Set<List<Integer>> links = new LinkedHashSet<>();
        for (int row : most > 1 ? linking() : new int[0]) {
            BitSet owners = new BitSet();
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                owners.set(owner[program.entryColumn(entry)] + 1);
            }
            owners.clear(NOBODY + 1);
            if (owners.cardinality() <= most) {
                links.add(owners.stream().map(each -> each - 1).boxed().toList());
            }
        }
        for (List<Integer> link : links) {
            int[] members = IntStream.range(0, group.length)
                    .filter(each -> link.stream().anyMatch(linked -> group[linked] == group[each]))
                    .toArray();
            if (members.length <= most) {
                Arrays.stream(members).forEach(each -> group[each] = members[0]);
            }
        }
        if (!links.isEmpty()) {
            Arrays.setAll(owner, column -> owner[column] == NOBODY ? NOBODY : group[owner[column]]);
            spread();
        }
    }

    private int[] linking() {
        return IntStream.range(0, program.rowCount())
                .filter(row -> partOf(row) == SEVERAL)
                .toArray();
    }

    /** The columns that no decision has reached are a part too. */
    private int partOf(int row) {
        int start = program.rowStart(row);
        for (int entry = start + 1; entry < program.rowStart(row + 1); entry++) {
            if (owner[program.entryColumn(entry)] != owner[program.entryColumn(start)]) {
                return SEVERAL;
            }
        }
        return start < program.rowStart(row + 1) ? owner[program.entryColumn(start)] : SEVERAL;
    }

    int[] linkingRows() {
        return linkingRows;
    }

    List<Component> components() {
        Map<Integer, List<Integer>> columns = IntStream.range(0, owner.length)
                .boxed()
                .collect(Collectors.groupingBy(column -> owner[column], TreeMap::new, Collectors.toList()));
        Map<Integer, List<Integer>> rows =
                IntStream.range(0, program.rowCount()).boxed().collect(Collectors.groupingBy(this::partOf));
        return columns.entrySet().stream()
                .map(part -> new Component(
                        source, numbers(part.getValue()), numbers(rows.getOrDefault(part.getKey(), List.of()))))
                .toList();
    }

    private static int[] numbers(List<Integer> list) {
        return list.stream().mapToInt(Integer::intValue).toArray();
    }
}
