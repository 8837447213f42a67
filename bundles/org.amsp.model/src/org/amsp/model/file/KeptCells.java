package org.amsp.model.file;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.amsp.model.table.Cells;

/** What is known of a column of a run's data. */
sealed interface KeptCells {
    Optional<Cells> cells();

    /** Equal for equal cells. */
    default String digest() {
        return UUID.nameUUIDFromBytes(cells().orElseThrow().toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    default boolean isSameAs(KeptCells other) {
        Optional<Cells> own = cells();
        Optional<Cells> others = other.cells();
        return own.isPresent() && others.isPresent() ? own.equals(others) : digest().equals(other.digest());
    }

    /** The cells themselves. */
    record Whole(Cells all) implements KeptCells {
        @Override
        public Optional<Cells> cells() {
            return Optional.of(all);
        }
    }

    /** Only enough to tell whether another column is the same. */
    record Digest(String digest) implements KeptCells {
        @Override
        public Optional<Cells> cells() {
            return Optional.empty();
        }
    }

    /** Cells that stand for some of a column's. */
    record Patch(int at, int removed, Cells cells) {}

    /** Put together when it is asked for, so that many runs of a large study take little memory. */
    record Patched(Cells base, List<Patch> patches) implements KeptCells {
        boolean fits() {
            long next = 0;
            for (Patch patch : patches) {
                if (patch.at() < next || patch.removed() < 0) {
                    return false;
                }
                next = (long) patch.at() + patch.removed();
            }
            return next <= base.size();
        }

        @Override
        public Optional<Cells> cells() {
            if (patches.isEmpty()) {
                return Optional.of(base);
            }
            Cells.Builder cells = new Cells.Builder();
            int next = 0;
            for (Patch patch : patches) {
                IntStream.range(next, patch.at()).mapToObj(base::get).forEach(cells::add);
                patch.cells().toList().forEach(cells::add);
                next = patch.at() + patch.removed();
            }
            IntStream.range(next, base.size()).mapToObj(base::get).forEach(cells::add);
            return Optional.of(cells.build());
        }
    }
}
