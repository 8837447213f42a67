package org.amsp.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.amsp.analysis.internal.SideSolves;
import org.amsp.analysis.internal.information.Ladder;
import org.amsp.analysis.internal.plan.Neighbours;
import org.amsp.analysis.internal.replan.Standing;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Session;
import org.amsp.engine.Settings;
import org.amsp.engine.Wording;

/** An answer with all that is worked out from it: what front ends show, and files hold. Immutable. */
public final class Results {
    /** Of the solve's time. */
    private static final double SHARE_FOR_WORTH = 0.25;
    /** The same together with the writing of the files, which takes about so many seconds for each column. */
    private static final double SHARE_WITH_FILES = 0.45;

    private static final double WRITING_SECONDS = 8e-6;
    /** A small study gets these seconds in any case, and one beyond so many columns fewer. */
    private static final double SECONDS_IF_SMALL = 5;

    private static final double SMALL_COLUMNS = 10_000;
    /** Unless asked to, nobody should wait longer for a gap finer than the answer has. */
    private static final double SECONDS_FOR_DIGITS = 1;

    private final CommittedStudy study;
    private final Optional<Plan> plan;
    private List<RevisionWorth> worth = List.of();
    private Optional<Costs> costs = Optional.empty();
    private Answer answer;
    private Optional<Information> information = Optional.empty();
    private Optional<NeutralPlan> neutral = Optional.empty();
    private Map<String, String> fileNames = Map.of();
    private List<String> dataFiles = List.of();
    private Optional<Prices> prices = Optional.empty();
    private Optional<Diagnosis> diagnosis = Optional.empty();
    private Optional<Replan> replan = Optional.empty();

    private Results(CommittedStudy study, Answer answer, Optional<Plan> plan) {
        this.plan = plan;
        this.study = study;
        this.answer = answer;
    }

    /** Solves nothing. */
    public static Results of(CommittedStudy study, Answer answer) {
        return new Results(study, answer.withWording(Wording.of(study.program())), Plan.of(answer));
    }

    private Results with(Consumer<Results> change) {
        Results copy = new Results(study, answer, plan);
        copy.worth = worth;
        copy.fileNames = fileNames;
        copy.dataFiles = dataFiles;
        copy.prices = prices;
        copy.information = information;
        copy.neutral = neutral;
        copy.diagnosis = diagnosis;
        copy.replan = replan;
        change.accept(copy);
        return copy;
    }

    /**
     * With the files that they are written to.
     *
     * @param warnings on each file that does not have its usual name
     */
    public Results withFileNames(Map<String, String> byUsualName, List<String> warnings) {
        return withWarnings(warnings).with(copy -> copy.fileNames = Map.copyOf(byUsualName));
    }

    public Results withWarnings(List<String> more) {
        return with(copy -> copy.answer = answer.withWarnings(more));
    }

    /** With the files that took the place of the study's own data. */
    public Results withDataFiles(List<String> names) {
        return with(copy -> copy.dataFiles = List.copyOf(names));
    }

    public List<String> dataFiles() {
        return dataFiles;
    }

    /** With the policies of never and of always revising, which a saved run lacks, and so with their costs. */
    public Results withEnds(Session session) {
        if (plan.isEmpty()) {
            return this;
        }
        Neighbours neighbours = new Neighbours(study, answer, session, Double.POSITIVE_INFINITY);
        Answer whole = neighbours.withEnds();
        return with(copy -> copy.answer = whole.withWarnings(neighbours.warnings()));
    }

    /** With what each revision is worth, as far as a quarter of the solve's time can tell, or a few seconds. */
    public Results withWorth(Session session) {
        int columns = study.program().multistage().columnCount();
        double share = Math.min(
                SHARE_FOR_WORTH * answer.seconds(), SHARE_WITH_FILES * answer.seconds() - WRITING_SECONDS * columns);
        return withWorth(
                session, Math.max(share, SECONDS_IF_SMALL / Math.max(1, columns / SMALL_COLUMNS)), SECONDS_FOR_DIGITS);
    }

    /**
     * With what each revision is worth. What is not solved in time stays a bound. A saved run, which lacks the policies
     * of never and of always revising, gets those first.
     *
     * @param session on this study; the one that found the answer is far quicker than a new one
     */
    public Results withWorth(Session session, double seconds) {
        return withWorth(session, seconds, seconds);
    }

    private Results withWorth(Session session, double seconds, double forDigits) {
        if (plan.isEmpty() || replan.isPresent()) {
            return this;
        }
        Neighbours neighbours = new Neighbours(study, answer, session, seconds);
        Answer whole = neighbours.withEnds();
        List<RevisionWorth> found = neighbours.worth(forDigits);
        return with(copy -> {
            copy.answer = whole.withWarnings(neighbours.warnings());
            copy.worth = found;
        });
    }

    /**
     * With the reason why an infeasible or unbounded study has no plan, or else with the prices and the information
     * that the settings ask for. Where prices cannot be had, the answer gains a warning.
     *
     * @param monitor that of the solve, on whose clock the time limit runs
     */
    public Results explained(Engine engine, Settings settings, Monitor monitor) {
        Optional<Diagnosis> why = Diagnosis.of(engine, study, answer, settings, monitor);
        boolean wantsPrices = settings.prices() && answer.policy().isPresent();
        Optional<Prices> found = wantsPrices
                ? Prices.of(study, answer, engine.solvers().get(settings.solver()), monitor::isCancelled)
                : Optional.empty();
        Results informed =
                settings.information() && information.isEmpty() ? withInformation(engine, settings, monitor) : this;
        return informed.with(copy -> {
            copy.diagnosis = why;
            copy.prices = found;
            if (wantsPrices && found.isEmpty()) {
                copy.answer = answer.withWarnings(List.of("there are no prices: "
                        + (monitor.isCancelled()
                                ? "the run was stopped first."
                                : "the solver could not settle their LP. Try another with --solver.")));
            }
        });
    }

    Results replanned(Replan from, Standing standing) {
        return with(copy -> {
            copy.replan = Optional.of(from);
            copy.diagnosis = diagnosis.map(why -> why.naming(standing, study.program()));
        });
    }

    /** Empty unless they come from {@link Replanning}. Such results have no worth of revisions. */
    public Optional<Replan> replan() {
        return replan;
    }

    /**
     * With what the mean forecast and perfect foresight cost, if there is a policy.
     *
     * @param monitor that of the solve, on whose clock the time limit runs
     */
    public Results withInformation(Engine engine, Settings settings, Monitor monitor) {
        SideSolves solves = new SideSolves(engine, settings.withRisk(answer.risk()), monitor);
        return with(copy ->
                copy.information = plan.map(found -> new Ladder(study.program(), answer, solves).information()));
    }

    /** With what was found for this answer before, as a saved run keeps it. */
    public Results withInformation(Information known) {
        return with(copy -> copy.information = Optional.of(known));
    }

    /**
     * With the risk-neutral plan, if there is a policy that is averse to risk and no replan. Where that plan is not
     * found, the answer gains a warning.
     *
     * @param monitor that of the solve, on whose clock the time limit runs
     */
    public Results withNeutral(Engine engine, Settings settings, Monitor monitor) {
        if (plan.isEmpty() || answer.risk().isNeutral() || replan.isPresent()) {
            return this;
        }
        SideSolves solves = new SideSolves(engine, settings.withRisk(answer.risk()), monitor);
        Optional<NeutralPlan> found = NeutralPlan.beside(answer, study, solves);
        return with(copy -> {
            copy.neutral = found;
            if (found.isEmpty()) {
                copy.answer = answer.withWarnings(
                        List.of("there is no risk-neutral plan to compare with. " + solves.whyUnsolved()));
            }
        });
    }

    /** Empty before {@link #withInformation}, which {@link #explained} includes if the settings ask for it. */
    public Optional<Information> information() {
        return information;
    }

    /** Empty unless {@link #withNeutral} has found it. */
    public Optional<NeutralPlan> neutral() {
        return neutral;
    }

    /** Empty unless {@link #explained} has found them. */
    public Optional<Prices> prices() {
        return prices;
    }

    /** Empty unless an infeasible or unbounded answer was {@link #explained}. */
    public Optional<Diagnosis> diagnosis() {
        return diagnosis;
    }

    /** What was solved: in a replan, only the part of the tree that is left. */
    public CommittedStudy study() {
        return study;
    }

    /** As the user stated it, on all of its tree. */
    public CommittedStudy wholeStudy() {
        return replan.map(Replan::study).orElse(study);
    }

    public Answer answer() {
        return answer;
    }

    public Wording wording() {
        return answer.wording();
    }

    /** Empty without a policy. */
    public Optional<Plan> plan() {
        return plan;
    }

    /** Empty without a policy. */
    public synchronized Optional<Costs> costs() {
        costs = costs.or(() -> plan.map(found -> Costs.of(study, answer)));
        return costs;
    }

    /** For each revision of the schedule. None before {@link #withWorth}. */
    public List<RevisionWorth> worth() {
        return worth;
    }

    /** The names of the files that they are written to; none if they are only shown. */
    public List<String> files() {
        return fileNames.values().stream().sorted().toList();
    }

    /** The name that a result file has beside these results, for a sentence that points to it. */
    public String fileName(String usual) {
        return fileNames.getOrDefault(usual, usual);
    }
}
