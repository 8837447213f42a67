package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.amsp.core.tests.ProgramDraft.Column;
import org.amsp.core.tests.ProgramDraft.Row;
import org.amsp.domain.program.StochasticProgram;

/** Small random programs with the structures that cuts are found in, each written in many ways. */
enum RowPattern {
    /** Towns are served from open depots. */
    DEPOTS,
    /** Stock carries over, perhaps with losses, backlog, lost sales, whole batches or returns. */
    LOTS,
    /** Units have a least and a most output, and a limit on its rise. */
    UNITS,
    /** Capacity is the total of what has been built. */
    FLEET;

    private static final double NONE = Double.POSITIVE_INFINITY;

    /** A random tree of three stages, with no columns or rows. */
    static ProgramDraft emptyDraft(long seed) {
        StochasticProgram shape =
                ENGINE.compile(RandomStudies.lotSizing(seed, 3)).program();
        ProgramDraft draft = new ProgramDraft(shape.withDecisions(List.of()));
        draft.columns.clear();
        draft.rows.clear();
        return draft;
    }

    /** Its columns and rows start from zero and have ordinary sizes. It commits nothing. */
    ProgramDraft draft(long seed) {
        ProgramDraft draft = emptyDraft(seed);
        Writer writer = new Writer(draft, new Random(seed * 7919 + ordinal()));
        for (; writer.node < draft.tree().nodeCount(); writer.node++) {
            switch (this) {
                case DEPOTS -> writer.depots();
                case LOTS -> writer.lots();
                case UNITS -> writer.units();
                case FLEET -> writer.fleet();
            }
        }
        return draft;
    }

    /** Writes one node at a time. */
    private static final class Writer {
        private final ProgramDraft draft;
        private final Random random;
        private final Map<String, Boolean> styles = new HashMap<>();
        private final Map<String, Column> columns = new HashMap<>();
        private int node;

        Writer(ProgramDraft draft, Random random) {
            this.draft = draft;
            this.random = random;
            random.nextInt();
        }

        /** The same at all nodes. */
        private boolean has(String style) {
            return styles.computeIfAbsent(style, first -> random.nextInt(3) == 0);
        }

        private double draw(int low, int high) {
            return low + random.nextInt(10 * (high - low)) / 10.0;
        }

        private Column amount(String name, double cost) {
            Column column = draft.column(name, node, cost);
            columns.put(name + node, column);
            return column;
        }

        private Column count(String name, double cost, double most) {
            Column column = amount(name, cost);
            column.integer = true;
            column.upper = most;
            return column;
        }

        private Row row(String name, double lower, double upper) {
            return draft.row(name, node, lower, upper);
        }

        private void addParents(Row row, String name, double coefficient) {
            if (node > 0) {
                row.terms.put(columns.get(name + draft.tree().parent(node)), coefficient);
            }
        }

        /** A row in which any surplus is dropped, goes to a column, or is not allowed. */
        private Row demand(String name, double need) {
            Row row = row(name, need, has("at least") ? NONE : need);
            if (has("surplus")) {
                row.terms.put(amount("surplus " + name, has("salvage") ? -0.1 : 1), -1.0);
            }
            return row;
        }

        /** A row that lets amounts through only where a count is positive, or a binary is zero. */
        private Row gate(String name, double cost, double capacity) {
            double leak = has("leak") ? draw(0, 8) : 0;
            if (has("closed")) {
                Row row = row("gate " + name, -NONE, leak + capacity);
                row.terms.put(count(name, -cost, 1), capacity);
                return row;
            }
            Row row = row("gate " + name, -NONE, leak);
            row.terms.put(count(name, cost, has("several") ? 3 : 1), -capacity);
            if (has("lasting")) {
                addParents(row, name, -capacity / 2);
            }
            return row;
        }

        void depots() {
            List<Row> rooms = List.of(gate("open a", draw(200, 400), 120), gate("open b", draw(200, 400), 70));
            for (String town : List.of("x", "y")) {
                Row row = demand("town " + town, draw(10, 50));
                row.terms.put(amount("lost " + town, 40), 1.0);
                for (Row room : rooms) {
                    Column ship = amount("ship " + town + room.name, has("copies") ? 0 : draw(1, 9));
                    room.terms.put(ship, 1.0);
                    row.terms.put(ship, has("spoilage") ? 0.8 : 1);
                    if (has("copies")) {
                        Column copy = amount("copy " + ship.name, draw(1, 9));
                        copy.lower = has("free copies") ? -NONE : 0;
                        Row same = row("same " + ship.name, 0, 0);
                        same.terms.put(ship, 1.0);
                        same.terms.put(copy, -1.0);
                    }
                }
            }
        }

        void lots() {
            Row balance = demand("balance", has("returns") ? draw(-20, 60) : draw(5, 60));
            Column stock = amount("stock", draw(1, 3));
            stock.lower = has("safety stock") ? 4 : 0;
            balance.terms.put(stock, -1.0);
            addParents(balance, "stock", has("decay") ? 0.9 : 1);
            balance.terms.put(amount("lost", 30), 1.0);
            if (has("backlog")) {
                balance.terms.put(amount("late", 8), 1.0);
                addParents(balance, "late", -1);
            }
            if (has("batches")) {
                balance.terms.put(count("batches", draw(150, 300), NONE), 70.0);
            }
            for (String source : List.of("a", "b")) {
                Column made = amount("made " + source, draw(1, 4));
                gate("setup " + source, draw(80, 200), has("small " + source) ? 45 : 250)
                        .terms
                        .put(made, 1.0);
                if (has("delayed " + source)) {
                    addParents(balance, made.name, 1);
                } else {
                    balance.terms.put(made, has("yield") ? 0.7 : 1);
                }
            }
        }

        void units() {
            Row load = demand("load", draw(40, 260));
            load.terms.put(amount("bought", 30), 1.0);
            for (int size : new int[] {60, 95, 140}) {
                Column on = count("on " + size, size * draw(3, 6), has("several") ? 2 : 1);
                Column output = amount("output " + size, draw(2, 8));
                load.terms.put(output, 1.0);
                Row most = row("most " + size, -NONE, 0);
                Row least = row("least " + size, 0, NONE);
                Row ramp = row("ramp " + size, -NONE, 0.6 * size);
                List.of(most, least, ramp).forEach(row -> row.terms.put(output, 1.0));
                most.terms.put(on, -1.0 * size);
                least.terms.put(on, -0.4 * size);
                addParents(ramp, output.name, -1);
            }
        }

        void fleet() {
            Row load = row("load", draw(100, 300) * draft.tree().stage(node), NONE);
            load.terms.put(amount("unserved", 40), 1.0);
            for (int size : new int[] {35, 80}) {
                double each = has("in megawatts") ? size : 1;
                double existing = node == 0 ? each * draw(0, 2) : 0;
                Column units = amount("units " + size, 1 / each);
                Row total = row("total " + size, existing, existing);
                total.terms.put(units, 1.0);
                addParents(total, units.name, -1);
                total.terms.put(count("build " + size, size * draw(4, 9), 1 + random.nextInt(3)), -each);
                if (has("pairs")) {
                    total.terms.put(count("pair " + size, size * draw(7, 16), 1), -(has("odd") ? 1.5 : 2) * each);
                }
                if (has("retiring")) {
                    total.terms.put(count("retire " + size, -size, 2), each);
                }
                if (has("free to run " + size)) {
                    load.terms.put(units, size / each * draw(3, 10) / 10);
                } else {
                    Column output = amount("output " + size, draw(1, 5));
                    Row available = row("available " + size, -NONE, 0);
                    available.terms.put(output, 1.0);
                    available.terms.put(units, -size / each);
                    load.terms.put(output, 1.0);
                }
            }
        }
    }
}
