package org.amsp.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.amsp.domain.Sense;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Statistics;

/** The checked result of a solve. Immutable. */
public final class Answer {
    private final Status status;
    private final String method;
    private final double objective;
    private final double bound;
    private final Map<String, List<Integer>> schedule;
    private final Optional<Policy> policy;
    private Optional<Vams> vams = Optional.empty();
    private Sense sense;
    private Wording wording;
    private Risk risk = Risk.NEUTRAL;
    private Optional<Exposure> exposure = Optional.empty();
    private Optional<Policy> twoStage = Optional.empty();
    private Optional<Policy> multistage = Optional.empty();
    private String whyNoVams = "";
    private double seconds;
    private Effort effort = Effort.NONE;
    private List<Statistics.Part> statistics = List.of();
    private List<String> warnings = List.of();
    private String whyUnproven = "";
    private Optional<String> confirmedBy = Optional.empty();

    /** The engine makes answers; so may code that reads saved ones. */
    public Answer(
            Status status,
            String method,
            double objective,
            double bound,
            Map<String, List<Integer>> schedule,
            Optional<Policy> policy) {
        this.status = status;
        this.method = method;
        this.objective = objective;
        this.bound = bound;
        this.schedule = Collections.unmodifiableMap(new LinkedHashMap<>(schedule));
        this.policy = policy;
        sense = policy.map(found -> found.program().sense()).orElse(Sense.MINIMISE);
        wording = policy.map(found -> Wording.of(found.program())).orElse(Wording.PLAIN);
    }

    private Answer with(Consumer<Answer> change) {
        return with(new Answer(status, method, objective, bound, schedule, policy), change);
    }

    private Answer with(Answer copy, Consumer<Answer> change) {
        copy.sense = sense;
        copy.wording = wording;
        copy.risk = risk;
        copy.exposure = exposure;
        copy.twoStage = twoStage;
        copy.multistage = multistage;
        copy.vams = vams;
        copy.whyNoVams = whyNoVams;
        copy.seconds = seconds;
        copy.effort = effort;
        copy.statistics = statistics;
        copy.warnings = warnings;
        copy.whyUnproven = whyUnproven;
        copy.confirmedBy = confirmedBy;
        change.accept(copy);
        return copy;
    }

    /** The same figures, with revisions that they do not depend on, such as past ones. */
    public Answer withSchedule(Map<String, List<Integer>> shown) {
        return with(new Answer(status, method, objective, bound, shown, policy), copy -> {});
    }

    /** The same policy, with the proof of a solve that had more schedules to choose from and found none better. */
    public Answer provenBy(Answer wider) {
        Answer proven =
                new Answer(wider.status, wider.method, objective, Math.min(objective, wider.bound), schedule, policy);
        return with(proven, copy -> {
                    copy.effort = effort.plus(wider.effort);
                    copy.statistics = wider.statistics;
                    copy.whyUnproven = wider.whyUnproven;
                    copy.confirmedBy = wider.confirmedBy;
                })
                .withWarnings(wider.warnings);
    }

    public Answer withSense(Sense stated) {
        return with(copy -> copy.sense = stated);
    }

    public Answer withWording(Wording terms) {
        return with(copy -> copy.wording = terms);
    }

    /** The measure that its figures are of. */
    public Answer withRisk(Risk measure) {
        return with(copy -> copy.risk = measure);
    }

    /** For an answer that is read back without its policy. */
    public Answer withExposure(Exposure kept) {
        return with(copy -> copy.exposure = Optional.of(kept));
    }

    /** With the policies that never revise and that always do, where those were found. */
    public Answer withEnds(Optional<Policy> never, Optional<Policy> always) {
        return with(copy -> {
            copy.twoStage = never;
            copy.multistage = always;
        });
    }

    public Answer withVams(Vams value) {
        return with(copy -> copy.vams = Optional.of(value));
    }

    public Answer withoutVams(String reason) {
        return with(copy -> {
            copy.vams = Optional.empty();
            copy.whyNoVams = reason;
        });
    }

    public Answer withWork(double wallSeconds, Effort solves) {
        return with(copy -> {
            copy.seconds = wallSeconds;
            copy.effort = solves;
        });
    }

    public Answer withStatistics(List<Statistics.Part> parts) {
        return with(copy -> copy.statistics = List.copyOf(parts));
    }

    /** With these after the warnings that it has. */
    public Answer withWarnings(List<String> more) {
        return with(copy -> copy.warnings =
                Stream.concat(warnings.stream(), more.stream()).distinct().toList());
    }

    public Answer unprovenBecause(String reason) {
        return with(copy -> copy.whyUnproven = reason);
    }

    public Answer withConfirmation(String solver) {
        return with(copy -> copy.confirmedBy = Optional.of(solver));
    }

    public Status status() {
        return status;
    }

    /** The method that did the work: never auto. */
    public String method() {
        return method;
    }

    /** The policy's cost by the measure of {@link #risk}, with that of its revisions. Infinite without a policy. */
    public double objective() {
        return objective;
    }

    /** No policy that keeps the rules costs less. Minus infinity if nothing is proven. */
    public double bound() {
        return bound;
    }

    /** What the objective, the bound and VAMS are measured by. */
    public Risk risk() {
        return risk;
    }

    /** The mean and CVaR of the policy's cost, with that of its revisions. Empty where none was found. */
    public Optional<Exposure> exposure() {
        return exposure.or(() -> policy.map(risk::exposure).map(own -> own.plus(objective - risk.measure(own))));
    }

    /** How the model states its objective. The objective, the bound and the ends of VAMS are costs all the same. */
    public Sense sense() {
        return sense;
    }

    /** The objective in the model's own sign: for a maximum, the profit less the costs of revisions. */
    public double modelObjective() {
        return sense.signed(objective);
    }

    /** The bound in the model's own sign. */
    public double modelBound() {
        return sense.signed(bound);
    }

    /** (objective - bound) / |objective|; infinite where either is missing. */
    public double gap() {
        return Bracket.gap(objective, bound);
    }

    /** Each decision's revisions, without those that the policy fits without. Empty without a policy. */
    public Map<String, List<Integer>> schedule() {
        return schedule;
    }

    public Optional<Policy> policy() {
        return policy;
    }

    /** The best policy found that never revises. Empty if none was sought or found, and in a saved run. */
    public Optional<Policy> twoStagePolicy() {
        return twoStage;
    }

    /** The same for revising in every stage. */
    public Optional<Policy> multistagePolicy() {
        return multistage;
    }

    /** The study's stage names, currency and units. */
    public Wording wording() {
        return wording;
    }

    public Optional<Vams> vams() {
        return vams;
    }

    /** Why VAMS is undefined; empty where it is there or was not asked for. */
    public String whyNoVams() {
        return whyNoVams;
    }

    /** Sentences on dangerous numbers, and on a confirmation that failed. */
    public List<String> warnings() {
        return warnings;
    }

    /** Sentences on why the gap is open, and the fix, where more time would not close it. Otherwise empty. */
    public String whyUnproven() {
        return whyUnproven;
    }

    /** The id of the second solver that proved this answer again. */
    public Optional<String> confirmedBy() {
        return confirmedBy;
    }

    public double seconds() {
        return seconds;
    }

    /** What each part of the method did, over the same solves as {@link #effort}. */
    public List<Statistics.Part> statistics() {
        return statistics;
    }

    public Effort effort() {
        return effort;
    }
}
