package org.amsp.search.internal.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.search.internal.core.Audit;
import org.amsp.search.internal.core.Crew;
import org.amsp.search.internal.core.Ledger;
import org.amsp.search.internal.separation.Separators;
import org.amsp.solver.SparseRow;

/** Where cuts come from: the domain, if it has any of its own, and otherwise the patterns in the rows. Thread-safe. */
public final class CutSources {
    private static final String DOMAIN = "domain's cuts";

    private final StochasticProgram program;
    private final Ledger ledger;
    private final Audit audit;
    private final Crew crew;
    private Optional<List<Backoff>> fromRows = Optional.empty();
    private volatile boolean domainHasCuts;

    public CutSources(StochasticProgram program, Ledger ledger, Audit audit, Crew crew) {
        this.crew = crew;
        this.program = program;
        this.ledger = ledger;
        this.audit = audit;
    }

    List<SparseRow> separate(double[] point) {
        if (!program.multistage().hasIntegers()) {
            return List.of();
        }
        List<SparseRow> found = new ArrayList<>(booked(DOMAIN, () -> program.cuts(point)));
        domainHasCuts |= !found.isEmpty();
        if (!domainHasCuts && Separators.mayPay(program.multistage(), point)) {
            crew.map(fromRows(), each -> ask(each, point)).forEach(found::addAll);
        }
        return found;
    }

    private List<SparseRow> ask(Backoff backoff, double[] point) {
        return backoff.ifDue()
                .map(separator -> {
                    List<SparseRow> cuts = booked(separator.name(), () -> separator.separate(point));
                    backoff.note(!cuts.isEmpty());
                    return cuts;
                })
                .orElse(List.of());
    }

    private synchronized List<Backoff> fromRows() {
        if (fromRows.isEmpty()) {
            fromRows = Optional.of(
                    Separators.fromRows(program).stream().map(Backoff::new).toList());
        }
        return fromRows.get();
    }

    private List<SparseRow> booked(String name, Supplier<List<SparseRow>> separation) {
        List<SparseRow> cuts = ledger.timed(name, separation, found -> !found.isEmpty());
        cuts.forEach(cut -> audit.cut(name, cut));
        return cuts;
    }
}
