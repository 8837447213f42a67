package org.amsp.engine;

import java.util.List;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.domain.Domain;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.domain.program.Studies;
import org.amsp.engine.internal.Ranking;
import org.amsp.engine.internal.Solving;
import org.amsp.formulation.method.Method;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.model.Study;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.rules.Rule;
import org.amsp.model.table.StudyTables;
import org.amsp.solver.Solver;

/** Compiles and solves studies. Immutable and thread-safe. */
public final class Engine {
    private final Catalog<Domain> domains;
    private final Catalog<Solver> solvers;
    private final Catalog<Method> methods;

    /** With the installed extensions. */
    public Engine() {
        this(Domain.installed(), Solver.installed(), Method.installed());
    }

    public Engine(Catalog<Domain> domains, Catalog<Solver> solvers, Catalog<Method> methods) {
        this.domains = domains;
        this.solvers = solvers;
        this.methods = methods;
    }

    public Catalog<Domain> domains() {
        return domains;
    }

    public Catalog<Solver> solvers() {
        return solvers;
    }

    public Catalog<Method> methods() {
        return methods;
    }

    /**
     * Validates a study and turns it into arrays. Nothing else here reads the study.
     *
     * @throws BadInputException with every error found
     */
    public CompiledStudy compile(Study study) {
        return compile(study, new Problems());
    }

    /** @param problems holds what reading found, and receives the warnings */
    public CompiledStudy compile(Study study, Problems problems) {
        List<Rule> rules = DecisionRows.rules(study, problems);
        StochasticProgram program = Studies.compile(study, domains, problems);
        String domain = StudyTables.domain(study).orElseThrow();
        return new CompiledStudy(
                study.getName(), domain, domains.thirdPartyBundle(domain), program, rules, problems.all());
    }

    /** Solves with the default settings. */
    public Answer solve(CommittedStudy study) {
        return solve(study, Settings.DEFAULT, new Monitor());
    }

    /**
     * Finds the best schedule and policy, and checks them.
     *
     * @throws BadInputException if the method or solver is unknown, or refuses the study
     * @throws FailedCheckException if the answer is wrong
     */
    public Answer solve(CommittedStudy study, Settings settings, Monitor monitor) {
        try (Solving solving = open(study, settings, monitor)) {
            return solving.answer(study);
        }
    }

    /** Solves for every limit from 0 to T-1, in place of the limit for all decisions. Other rules stay. */
    public Sweep sweep(CommittedStudy study, Settings settings, Monitor monitor) {
        try (Session session = session(study, settings, monitor)) {
            return session.sweep();
        }
    }

    /**
     * Solves every schedule to which no revision can be added for free, cheapest first. Each answer's bound holds for
     * its own schedule.
     *
     * @throws BadInputException if there are too many
     */
    public List<Ranked> rank(CommittedStudy study, Settings settings, Monitor monitor) {
        List<Schedule> schedules = Ranking.schedules(study);
        try (Solving solving = open(study, settings, monitor)) {
            return Ranking.solve(solving, study, schedules);
        }
    }

    /** For a solve, and further ones under other schedules. The caller closes it. */
    public Session session(CommittedStudy study, Settings settings, Monitor monitor) {
        return new Session(study, open(study, settings, monitor), settings.gap());
    }

    private Solving open(CommittedStudy study, Settings settings, Monitor monitor) {
        return new Solving(
                study.program(), methods.get(settings.method(), Location.of("--method")), solvers, settings, monitor);
    }
}
