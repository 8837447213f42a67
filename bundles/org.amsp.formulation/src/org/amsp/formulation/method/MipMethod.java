package org.amsp.formulation.method;

import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.Formulated;
import org.amsp.formulation.Formulation;
import org.amsp.formulation.schedule.Rules;
import org.amsp.solver.SolveListener;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolverModel;

/** A method that hands one formulation to the solver. Extend it to make a method of your own formulation. */
public class MipMethod implements Method {
    private final String formulation;

    /** @param formulation the id of an installed formulation */
    public MipMethod(String formulation) {
        this.formulation = formulation;
    }

    @Override
    public Session open(Setup setup) {
        return job -> solve(setup, job);
    }

    private Formulated formulate(Setup setup, Rules rules) {
        return rules.isSettled()
                ? new FixedSchedule(setup.program(), rules.allowed(), rules.cost(rules.allowed()))
                : Formulation.installed().get(formulation).build(setup.program(), rules, setup.tuning());
    }

    private void solve(Setup setup, Job job) {
        Rules rules = job.rules();
        Bracket bracket = job.bracket();
        Statistics statistics = bracket.statistics();
        Formulated formulated = statistics.measure("formulating", () -> formulate(setup, rules), built -> true);
        SolveOptions options = job.solveOptions(setup).withListener(new SolveListener() {
            @Override
            public void nodesCounted(long done, long open) {
                statistics.nodes(done, open);
            }
        });

        String part = rules.isSettled() ? "fixed schedule" : formulation;
        double before = bracket.cost();
        try (SolverModel model = setup.solver().load(formulated.program())) {
            MipRun run = new MipRun(setup, job, formulated, part);
            statistics.measure(
                    part, () -> run.solveWhole(model, options, bracket::raiseBound), solved -> bracket.cost() < before);
        }
    }
}
