package org.amsp.analysis.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.RevisionWorth;
import org.amsp.analysis.RevisionWorth.Loss;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Policy;
import org.amsp.engine.Session;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;

/** Solves the schedules that differ from an answer's in one revision: all roughly first, then ever more closely. */
public final class Neighbours {
    private static final double ROUGH_GAP = 0.01;
    private static final double EXACT_GAP = 1e-8;
    /** One hard schedule must leave time for others. */
    private static final int LEAST_SHARES = 3;

    private final CommittedStudy study;
    private final Answer answer;
    private final Session session;
    private final double end;
    private final Map<Integer, List<String>> members;
    private final Schedule own;
    private final List<Revision> revisions;
    /** Those that were tried, by decision. */
    private final Map<Integer, Map<Stages, Bracket>> brackets = new HashMap<>();

    private final List<String> failures = new ArrayList<>();

    private record Revision(int decision, int stage) {}

    /** One decision's revisions, in the place of its own. */
    private record Change(int decision, Stages stages) {}

    /** @param answer with a policy */
    public Neighbours(CommittedStudy study, Answer answer, Session session, double seconds) {
        this.study = study;
        this.answer = answer;
        this.session = session;
        end = now() + seconds;
        members = study.decisionNames().stream().collect(Collectors.groupingBy(study::scheduleIndex));
        own = Schedule.of(
                study.rules().decisionCount(),
                decision -> Stages.of(
                        answer.schedule().getOrDefault(members.get(decision).get(0), List.of())));
        revisions = IntStream.range(0, own.decisionCount())
                .boxed()
                .flatMap(decision -> own.get(decision).toList().stream().map(stage -> new Revision(decision, stage)))
                .toList();
    }

    private static double now() {
        return System.nanoTime() / 1e9;
    }

    /** The answer with the policies behind its VAMS, if it lacks them. */
    public Answer withEnds() {
        if (answer.vams().isEmpty() || answer.twoStagePolicy().isPresent()) {
            return answer;
        }
        return answer.withEnds(
                policyUnder(Rules.twoStage(study.program())), policyUnder(Rules.multistage(study.program())));
    }

    private Optional<Policy> policyUnder(Rules rules) {
        Bracket bracket = new Bracket();
        narrow(rules.allowed(), bracket, session.gap(), now() + (end - now()) / 2);
        return bracket.best()
                .filter(best -> bracket.gap() <= session.gap())
                .map(best -> new Policy(study, best.policy()));
    }

    /**
     * By decision, then stage.
     *
     * @param forDigits the most seconds for going beyond the session's gap
     */
    public List<RevisionWorth> worth(double forDigits) {
        // The earliest are the ones to announce first, and a drop also bounds both moves.
        List<Revision> soonest = revisions.stream()
                .sorted(Comparator.comparingInt(Revision::stage))
                .toList();
        List<Change> changes = Stream.concat(
                        soonest.stream().map(this::dropped),
                        soonest.stream().flatMap(each -> Stream.of(-1, 1).flatMap(step -> moved(each, step).stream())))
                .toList();
        narrowAll(changes, Math.max(session.gap(), ROUGH_GAP), end);
        narrowAll(changes, session.gap(), end);
        narrowAll(changes, Math.min(session.gap(), EXACT_GAP), Math.min(end, now() + forDigits));
        return revisions.stream()
                .map(each -> new RevisionWorth(
                        members.get(each.decision()),
                        each.stage(),
                        loss(dropped(each)),
                        moved(each, -1).map(this::loss),
                        moved(each, 1).map(this::loss)))
                .toList();
    }

    /** On the first solve that failed, if any. */
    public List<String> warnings() {
        return failures.stream()
                .limit(1)
                .map(cause -> "not every revision could be priced: " + cause)
                .toList();
    }

    private Change dropped(Revision revision) {
        return new Change(revision.decision(), own.get(revision.decision()).without(revision.stage()));
    }

    private Optional<Change> moved(Revision revision, int step) {
        int to = revision.stage() + step;
        return to < 2
                        || to > study.program().tree().stageCount()
                        || own.get(revision.decision()).contains(to)
                ? Optional.empty()
                : Optional.of(new Change(
                        revision.decision(), dropped(revision).stages().with(to)));
    }

    private Map<Stages, Bracket> tried(Change change) {
        return brackets.computeIfAbsent(change.decision(), decision -> new HashMap<>());
    }

    private void narrowAll(List<Change> changes, double gap, double until) {
        List<Change> open = changes.stream()
                .filter(change -> {
                    Bracket known = tried(change).getOrDefault(change.stages(), new Bracket());
                    return known.gap() > gap && !known.isInfeasible();
                })
                .toList();
        for (int i = 0; i < open.size() && now() < until; i++) {
            Change change = open.get(i);
            narrow(
                    own.with(change.decision(), change.stages()),
                    tried(change).computeIfAbsent(change.stages(), stages -> new Bracket()),
                    gap,
                    now() + (until - now()) / Math.min(LEAST_SHARES, open.size() - i));
        }
    }

    private void narrow(Schedule schedule, Bracket bracket, double gap, double due) {
        try {
            session.narrow(schedule, bracket, gap, () -> now() >= due);
        } catch (RuntimeException failure) {
            // A side question must not cost the user an answer that is already proven.
            failures.add(Objects.toString(failure.getMessage(), failure.toString()));
        }
    }

    /** A schedule allows every policy of one with fewer revisions, so their brackets bound each other. */
    private Loss loss(Change change) {
        DecisionRules rules = study.rules().get(change.decision());
        Stages stages = change.stages();
        Stages before = own.get(change.decision());
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (Map.Entry<Stages, Bracket> other : tried(change).entrySet()) {
            double fees = rules.cost() * (stages.size() - other.getKey().size());
            if (other.getKey().containsAll(stages)) {
                least = Math.max(least, other.getValue().bound() + fees);
            }
            if (stages.containsAll(other.getKey())) {
                most = Math.min(most, other.getValue().cost() + fees);
            }
        }
        // No change adds a revision, so a limit is kept, whichever a sweep has put in the place of the study's.
        boolean keepsRules =
                rules.withLimit(Math.max(rules.limit(), before.size())).allows(stages);
        if (Double.isFinite(least) && (keepsRules || before.containsAll(stages))) {
            least = Math.max(least, answer.bound() - (keepsRules ? 0 : rules.cost()));
        }
        return new Loss(
                beyondPlan(Bracket.gap(most, least) <= 10 * EXACT_GAP ? most : least), beyondPlan(most), keepsRules);
    }

    private double beyondPlan(double cost) {
        double more = cost - answer.objective();
        return Math.abs(more) <= 100 * Bracket.noDifference(answer.objective()) ? 0 : more;
    }
}
