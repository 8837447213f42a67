package org.amsp.workbench.tests;

import java.util.concurrent.locks.LockSupport;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Index;
import org.amsp.domain.Node;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Parameter;
import org.amsp.domain.Sample;
import org.amsp.engine.Engine;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Method;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Rules;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/** What third parties might install: two domains, a faulty domain, a faulty solver and a method that never ends. */
final class Extensions {
    private Extensions() {}

    static Engine engine() {
        return new Engine(
                Domain.installed()
                        .with("bakery", new Bakery())
                        .with("faulty", new Faulty())
                        .with("fleet", new Fleet()),
                Solver.installed().with("broken", new BrokenSolver()),
                Method.installed().with("endless", Extensions::endless));
    }

    /** Finds the two-stage policy, and then waits to be stopped. */
    private static Method.Session endless(Setup setup) {
        return job -> {
            Job twoStage = new Job(Rules.twoStage(setup.program()), 0, Stop.NEVER, new Bracket());
            try (Method.Session hull = Method.installed().get("hull").open(setup)) {
                hull.solve(twoStage);
            }
            Candidate.of(
                            setup.program(),
                            job.rules(),
                            twoStage.bracket().best().orElseThrow().policy())
                    .ifPresent(job.bracket()::offer);
            while (!job.stop().isDue()) {
                LockSupport.parkNanos(5_000_000);
            }
        };
    }

    /** Bakes what is ordered, so its least cost is the price times the orders of all stages. */
    static class Bakery implements Domain {
        static final Parameter PRICE =
                Parameter.number("price").unit("coins").atLeast(0).orElse(2).help("What a loaf costs.");
        static final Parameter ORDERS =
                Parameter.number("orders").unit("loaves").atLeast(0).help("What is asked for.");

        @Override
        public Declarations declarations() {
            return Declarations.of("Bakery", "How much to bake.")
                    .withSettings(PRICE)
                    .withNodeColumns(ORDERS);
        }

        @Override
        public void sample(Sample sample) {
            sample.nodes().forEach(node -> node.set(ORDERS, 10));
        }

        @Override
        public void formulate(Node node, NodeModel model) {
            model.require("orders")
                    .that(model.continuous("bake").cost(node.value(PRICE)).committed())
                    .atLeast(node.value(ORDERS));
        }
    }

    /** Names its depots in every way that a domain can, and has trucks that may be called the same. */
    private static final class Fleet implements Domain {
        static final Index DEPOT = new Index("depot");
        static final Index TRUCK = new Index("truck");

        @Override
        public Declarations declarations() {
            return Declarations.of("Fleet", "Which trucks to hire.")
                    .withSettings(Parameter.memberOf("head_office", DEPOT))
                    .withTable("depots", DEPOT)
                    .withTable(
                            "trucks",
                            TRUCK,
                            Parameter.memberOf("home", DEPOT),
                            Parameter.number("miles").per(DEPOT).optional())
                    .withNodeColumns(
                            Parameter.memberOf("closed", DEPOT).optional(),
                            Parameter.number("load").per(TRUCK, DEPOT).optional());
        }

        @Override
        public void sample(Sample sample) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void formulate(Node node, NodeModel model) {
            node.members(DEPOT).forEach(depot -> model.binary("open", depot).committed());
            node.members(TRUCK).forEach(truck -> model.binary("hire", truck).committed());
        }
    }

    private static final class Faulty extends Bakery {
        @Override
        public void formulate(Node node, NodeModel model) {
            throw new IllegalStateException("the oven is cold");
        }
    }

    private static final class BrokenSolver implements Solver {
        @Override
        public String version() {
            return "Broken 1";
        }

        @Override
        public SolverModel load(LinearProgram program) {
            throw new SolverException("the licence has run out");
        }
    }
}
