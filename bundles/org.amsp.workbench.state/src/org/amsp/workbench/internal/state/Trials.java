package org.amsp.workbench.internal.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.analysis.EarlierPlan;
import org.amsp.analysis.EarlierRules;
import org.amsp.analysis.Information;
import org.amsp.analysis.Replanning;
import org.amsp.analysis.Results;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Runs;
import org.amsp.engine.Settings;
import org.amsp.model.Study;
import org.amsp.model.rules.Rule;
import org.amsp.model.table.StudyTables;
import org.amsp.report.Recipe;
import org.amsp.scenarios.SamplePaths;
import org.amsp.simulation.Simulation;
import org.amsp.simulation.SimulationResults;
import org.amsp.workbench.internal.results.Exhibit;
import org.amsp.workbench.internal.results.Exhibits;
import org.amsp.workbench.internal.results.Replanned;
import org.amsp.workbench.internal.results.Simulated;

/** The evidence that a run's plan holds up. Each part solves under the run's own options, and stays with the run. */
public final class Trials {
    /** Stands in a report's command for the folder of results, which a run in the workbench does not have. */
    private static final String EARLIER = "EARLIER-RESULTS";

    private final Engine engine;
    private final OpenStudy study;
    private final Findings findings;
    private final Work<Exhibit> risk;
    private final Work<Exhibit> information;
    private final Work<Replanned> replan;
    private final Work<Simulated> simulation;
    private volatile Optional<Simulation> playing = Optional.empty();
    /** The replans at the ancestors of the last one's node, from the root down. */
    private List<Replanned> earlierReplans = List.of();

    private int replanCount;

    Trials(Studio studio, OpenStudy study, Findings findings) {
        engine = studio.engine();
        this.study = study;
        this.findings = findings;
        risk = Work.solving(studio, "Measuring the risk");
        information = Work.solving(studio, "Valuing information");
        replan = Work.solving(studio, "Replanning");
        simulation = Work.solving(studio, "Simulating");
    }

    /** It solves only for a run that is averse to risk. */
    public Work<Exhibit> risk() {
        return findings.ask(
                risk, (run, monitor) -> Exhibits.risk(run.withPolicy().withNeutral(engine, run.settings(), monitor)));
    }

    /** It has a value at once if the run has kept its ladder, and else only after {@link #valueInformation}. */
    public Work<Exhibit> information() {
        Outcome outcome = findings.outcome();
        Information.of(outcome.run())
                .ifPresent(kept -> information.once(() -> monitor -> Exhibits.information(kept, outcome.answer())));
        return information;
    }

    public void valueInformation() {
        information.drop();
        findings.ask(information, (run, monitor) -> {
            Results results = run.withPolicy().withInformation(engine, run.settings(), monitor);
            return Exhibits.information(results.information().orElseThrow(), results.answer());
        });
    }

    public Work<Replanned> replan() {
        return replan;
    }

    /** How many replans were started. */
    public int replanCount() {
        return replanCount;
    }

    public boolean canReplan() {
        return findings.outcome().hasCost()
                && !replan.isRunning()
                && study.check().errorCount() == 0;
    }

    /** The latest replan at an ancestor of the selected node, among the last one and those above it. */
    public Optional<Replanned> replanAbove() {
        return replansAbove().stream().reduce((one, later) -> later);
    }

    private List<Replanned> replansAbove() {
        return Stream.concat(earlierReplans.stream(), replan.value().stream())
                .filter(each -> study.check()
                        .tree()
                        .filter(tree -> each.leadsTo(tree, study.selection().node()))
                        .isPresent())
                .toList();
    }

    /**
     * At the selected node, on the data as it is now.
     *
     * @param reschedule whether to choose the remaining revisions anew, within the limit of the Solve view and the
     *     run's other rules but for its fixed schedules
     * @param continues whether to start from {@link #replanAbove}, if there is one, in the place of the run
     */
    public void replan(boolean reschedule, boolean continues) {
        RunSource run = findings.source();
        Optional<CompiledStudy> checked = study.check().compiled().filter(compiled -> study.isChecked());
        Study tables = study.snapshot();
        String node = study.selection().name();
        Optional<Answer> last = replanAbove()
                .filter(above -> continues)
                .map(above -> above.results().answer());
        List<Rule> rules = new ArrayList<>(EarlierRules.kept(run.rules(), List.of(), List.of(), reschedule));
        if (reschedule) {
            study.solving().arguments().rules().stream()
                    .filter(RunTables::isPlainLimit)
                    .forEach(rules::add);
        }
        earlierReplans = replansAbove();
        replanCount++;
        replan.start(
                monitor -> {
                    CommittedStudy committed =
                            checked.orElseGet(() -> engine.compile(tables)).under(rules);
                    if (reschedule) {
                        Solves.requireLimits(committed);
                    }
                    Settings settings = run.settings().withVams(false);
                    EarlierPlan earlier =
                            EarlierPlan.of(last.orElseGet(() -> run.withPolicy().answer()));
                    Results results =
                            Replanning.at(committed, earlier, node, reschedule).solve(engine, settings, monitor);
                    List<String> words = new ArrayList<>(Runs.arguments(committed, settings));
                    words.addAll(List.of("--from", EARLIER, "--at", node));
                    words.addAll(reschedule ? List.of("--reschedule") : List.of());
                    return Replanned.of(
                            results,
                            new Recipe("", StudyTables.hash(tables), words),
                            tables,
                            Outcome.verdict(results.answer()));
                },
                found -> study.findings().unexported().add(findings.outcome().run(), found));
    }

    public Work<Simulated> simulation() {
        return simulation;
    }

    /** @param value the column that the cells are of, where the file has a column for each stage */
    public void simulate(Path file, Optional<String> value) {
        RunSource run = findings.source();
        String hash = findings.outcome().run().getInputHash();
        playing = Optional.empty();
        simulation.start(
                monitor -> {
                    Results results = run.withPolicy();
                    Problems problems = new Problems();
                    Simulation made = Simulation.of(
                                    engine,
                                    run.tables(),
                                    results.study(),
                                    SamplePaths.read(file, value, problems),
                                    Location.of(file.toString()),
                                    problems)
                            .playing(EarlierPlan.of(results.answer()));
                    playing = Optional.of(made);
                    // The run's time limit was for one solve, and here the user has Stop.
                    Settings settings = run.settings().withVams(true).withTimeLimit(Settings.DEFAULT.timeLimit());
                    SimulationResults played = made.run(settings, monitor);
                    playing = Optional.empty();
                    List<String> words = new ArrayList<>(List.of(file.toString(), "--from", EARLIER));
                    value.ifPresent(name -> words.addAll(List.of("--value", name)));
                    words.addAll(Runs.arguments(results.study(), settings));
                    List<String> remarks =
                            problems.all().stream().map(Problem::message).toList();
                    return new Simulated(played, new Recipe("", hash, words), Exhibits.simulation(played, remarks));
                },
                found -> study.findings().unexported().add(findings.outcome().run(), file, found));
    }

    /** How the simulation stands, in a line. */
    public String simulationProgress() {
        return playing.map(Simulation::progress)
                .filter(now -> !now.isPlanning())
                .map(now -> now.done() + " of " + Spelling.count(now.total(), "path") + " played …")
                .orElseGet(simulation::progress);
    }

    Stream<Work<?>> all() {
        return Stream.of(risk, information, replan, simulation);
    }
}
