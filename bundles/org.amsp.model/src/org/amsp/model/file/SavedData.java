package org.amsp.model.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.file.RunData.Place;
import org.amsp.model.run.EarlierColumn;
import org.amsp.model.run.EarlierData;
import org.amsp.model.run.RunFactory;
import org.amsp.model.run.Splice;
import org.amsp.model.table.Cells;
import org.amsp.model.table.StudyTables;

/**
 * The runs' data in a file. That of a current run is the study's own. Other data is saved once, however many runs were
 * solved on it, as changes to the study's tables.
 */
final class SavedData {
    /** For the changes of one set of data. The columns that changed most keep only a digest. */
    private static final int MOST_CHARACTERS = 50_000;
    /** What the XML around a splice's cells takes, about. */
    private static final int SPLICE_CHARACTERS = 50;

    private static final Cells NO_CELLS = Cells.of(List.of());

    private final Study study;
    private final String hash;
    private final RunData current;

    private SavedData(Study study) {
        this.study = study;
        hash = StudyTables.hash(study);
        current = RunData.of(study);
    }

    /** Prepares a copy of a study for saving. */
    static void keep(Study study) {
        if (!study.getRuns().isEmpty()) {
            new SavedData(study).keep();
        }
    }

    /** Gives the runs of a study that was read their data, where it is known. */
    static void restore(Study study) {
        if (!study.getRuns().isEmpty()) {
            new SavedData(study).restore();
        }
    }

    private void keep() {
        Set<String> kept = new HashSet<>(Set.of(hash));
        for (Run run : study.getRuns()) {
            RunData data = run.getData();
            run.setEarlierData(data != null && kept.add(run.getInputHash()) ? changesFor(data) : null);
        }
    }

    private EarlierData changesFor(RunData data) {
        EarlierData earlier = RunFactory.eINSTANCE.createEarlierData();
        earlier.setStudyHash(hash);
        Map<EarlierColumn, KeptCells> columns = new LinkedHashMap<>();
        data.columns().forEach((place, cells) -> columns.put(changesFor(place, cells), cells));
        earlier.getColumns().addAll(columns.keySet());
        Map<EarlierColumn, Long> sizes = new LinkedHashMap<>();
        columns.keySet().forEach(column -> sizes.put(column, characters(column)));
        List<EarlierColumn> smallestFirst = new ArrayList<>(columns.keySet());
        smallestFirst.sort(Comparator.comparing(sizes::get));
        long total = 0;
        for (EarlierColumn column : smallestFirst) {
            total += sizes.getOrDefault(column, 0L);
            if (total > MOST_CHARACTERS) {
                column.getSplices().clear();
                column.setDigest(Objects.requireNonNull(columns.get(column)).digest());
            }
        }
        return earlier;
    }

    private EarlierColumn changesFor(Place place, KeptCells kept) {
        EarlierColumn column = RunFactory.eINSTANCE.createEarlierColumn();
        column.setTable(place.table());
        column.setName(place.column());
        Cells base = base(place);
        if (kept.isSameAs(new KeptCells.Whole(base))) {
            return column;
        }
        kept.cells()
                .map(Cells::toList)
                .ifPresentOrElse(
                        cells -> Edit.between(base.toList(), cells)
                                .forEach(edit -> column.getSplices().add(splice(edit, cells))),
                        () -> column.setDigest(kept.digest()));
        return column;
    }

    private static Splice splice(Edit edit, List<String> cells) {
        Splice splice = RunFactory.eINSTANCE.createSplice();
        splice.setAt(edit.at());
        splice.setRemoved(edit.removed());
        splice.setCells(Cells.of(cells.subList(edit.from(), edit.from() + edit.added())));
        return splice;
    }

    private static long characters(EarlierColumn column) {
        return column.getSplices().stream()
                .mapToLong(splice ->
                        SPLICE_CHARACTERS + splice.getCells().toString().length())
                .sum();
    }

    private Cells base(Place place) {
        return Optional.ofNullable(current.columns().get(place))
                .flatMap(KeptCells::cells)
                .orElse(NO_CELLS);
    }

    private void restore() {
        Map<String, RunData> byHash = new HashMap<>(Map.of(hash, current));
        for (Run run : study.getRuns()) {
            Optional.ofNullable(run.getEarlierData())
                    .flatMap(this::dataOf)
                    .ifPresent(data -> byHash.putIfAbsent(run.getInputHash(), data));
        }
        study.getRuns().forEach(run -> run.setData(byHash.get(run.getInputHash())));
    }

    /** Empty if the changes do not apply, as when another program has edited the file's tables. */
    private Optional<RunData> dataOf(EarlierData earlier) {
        Map<Place, KeptCells> columns = new LinkedHashMap<>();
        boolean applies = earlier.getStudyHash().equals(hash);
        for (EarlierColumn column : earlier.getColumns()) {
            Place place = Place.next(column.getTable(), column.getName(), columns);
            KeptCells.Patched patched = new KeptCells.Patched(
                    base(place),
                    column.getSplices().stream()
                            .map(splice -> new KeptCells.Patch(splice.getAt(), splice.getRemoved(), splice.getCells()))
                            .toList());
            applies &= patched.fits();
            columns.put(place, column.getDigest().isEmpty() ? patched : new KeptCells.Digest(column.getDigest()));
        }
        return applies ? Optional.of(new RunData(columns)) : Optional.empty();
    }
}
