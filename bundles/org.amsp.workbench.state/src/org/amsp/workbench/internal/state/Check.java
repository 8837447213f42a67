package org.amsp.workbench.internal.state;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.domain.Declarations;
import org.amsp.domain.program.Studies;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Ranges;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;

/**
 * All that follows from a study's cells at one moment. Immutable.
 *
 * @param problems the first of them: an emptied table has one for each cell, which no view could list
 * @param problemCount of errors and warnings, listed or not
 * @param tree empty if the nodes form none
 * @param compiled empty if the tables have errors
 * @param study under its own rules; empty if those have errors too
 * @param fault of the domain itself
 */
public record Check(
        String hash,
        List<Problem> problems,
        int problemCount,
        long errorCount,
        Optional<Declarations> declarations,
        Optional<TableView> nodes,
        Optional<Tree> tree,
        Optional<CompiledStudy> compiled,
        Optional<CommittedStudy> study,
        Optional<Throwable> fault) {
    private static final int MOST_LISTED = 200;

    static final Check PENDING = new Check(
            "",
            List.of(),
            0,
            0,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    /** For any thread. */
    static Check of(Study snapshot, Engine engine) {
        Optional<TableView> nodes =
                Optional.<Table>ofNullable(snapshot.getTree()).map(TableView::new);
        Problems problems = new Problems();
        Set<Problem> found = new LinkedHashSet<>();
        Optional<Declarations> declarations = Optional.empty();
        Optional<CompiledStudy> compiled = Optional.empty();
        Optional<CommittedStudy> study = Optional.empty();
        Optional<Throwable> fault = Optional.empty();
        try {
            declarations = StudyTables.domain(snapshot)
                    .filter(engine.domains().ids()::contains)
                    .map(id -> Studies.declarations(engine.domains(), id));
            compiled = Optional.of(engine.compile(snapshot, problems));
            new Ranges(compiled.get().program())
                    .warnings()
                    .forEach(warning -> problems.warning(Location.NOWHERE, warning, ""));
            study = Optional.of(compiled.get().under(List.of()));
            study.get().branchingWarning().ifPresent(warning -> problems.warning(Location.NOWHERE, warning, ""));
        } catch (BadInputException e) {
            found.addAll(e.problems());
        } catch (RuntimeException | LinkageError e) {
            fault = Optional.of(e);
            found.add(new Problem(Problem.Severity.ERROR, Location.NOWHERE, Failures.describe(e), ""));
        }
        found.addAll(problems.all());
        Optional<Tree> tree = compiled.map(each -> each.program().tree())
                .or(() -> nodes.flatMap(table -> Tree.read(table, new Problems())));
        long errors = found.stream().filter(Check::isError).count();
        return new Check(
                StudyTables.hash(snapshot),
                listed(found),
                found.size(),
                errors,
                declarations,
                nodes,
                tree,
                compiled,
                study,
                fault);
    }

    /** Where they are too many, errors come before warnings. */
    private static List<Problem> listed(Set<Problem> found) {
        return found.size() <= MOST_LISTED
                ? List.copyOf(found)
                : Stream.concat(
                                found.stream().filter(Check::isError),
                                found.stream().filter(each -> !isError(each)))
                        .limit(MOST_LISTED)
                        .toList();
    }

    private static boolean isError(Problem problem) {
        return problem.severity() == Problem.Severity.ERROR;
    }

    /** The columns of the nodes table that are the domain's. */
    public List<String> dataColumns() {
        return nodes.stream()
                .flatMap(table -> table.columnNames().stream())
                .filter(column -> !Tree.COLUMNS.contains(column))
                .toList();
    }
}
