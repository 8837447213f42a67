package org.amsp.analysis.internal.plan;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.RevisionWorth;
import org.amsp.analysis.RevisionWorth.Loss;
import org.amsp.common.BadInputException;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.FailedCheckException;
import org.amsp.engine.Policy;
import org.amsp.engine.Session;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.solver.SolverException;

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
    private final Schedule own;
    private final Map<Schedule, Bracket> brackets = new LinkedHashMap<>();

    private record Revision(int decision, int stage) {}

    /** @param answer with a policy */
    public Neighbours(CommittedStudy study, Answer answer, Session session, double seconds) {
        this.session = session;
        end = now() + seconds;
        this.study = study;
        this.answer = answer;
        own = Schedule.of(
                study.rules().decisionCount(),
                decision -> Stages.of(
                        answer.schedule().getOrDefault(members(decision).get(0), List.of())));
        // The earliest are the ones to announce first, and a drop also bounds both moves.
        List<Revision> soonest = revisions().stream()
                .sorted(Comparator.comparingInt(Revision::stage))
                .toList();
        Stream.concat(
                        soonest.stream().map(this::without),
                        soonest.stream().flatMap(each -> Stream.of(-1, 1).flatMap(step -> moved(each, step).stream())))
                .forEach(schedule -> brackets.put(schedule, new Bracket()));
    }

    private List<String> members(int decision) {
        return study.decisionNames().stream()
                .filter(name -> study.scheduleIndex(name) == decision)
                .toList();
    }

    private List<Revision> revisions() {
        return IntStream.range(0, own.decisionCount())
                .boxed()
                .flatMap(decision -> own.get(decision).toList().stream().map(stage -> new Revision(decision, stage)))
                .toList();
    }

    private Schedule without(Revision revision) {
        return own.with(revision.decision(), own.get(revision.decision()).without(revision.stage()));
    }

    private Optional<Schedule> moved(Revision revision, int step) {
        int to = revision.stage() + step;
        Stages stages = own.get(revision.decision());
        return to < 2 || to > study.program().tree().stageCount() || stages.contains(to)
                ? Optional.empty()
                : Optional.of(own.with(
                        revision.decision(), stages.without(revision.stage()).with(to)));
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

    private static double now() {
        return System.nanoTime() / 1e9;
    }

    private void narrowAll(double gap, double until) {
        List<Map.Entry<Schedule, Bracket>> open = brackets.entrySet().stream()
                .filter(each -> each.getValue().gap() > gap && !each.getValue().isInfeasible())
                .toList();
        for (int i = 0; i < open.size(); i++) {
            double share = (until - now()) / Math.min(LEAST_SHARES, open.size() - i);
            narrow(open.get(i).getKey(), open.get(i).getValue(), gap, now() + share);
        }
    }

    private void narrow(Schedule schedule, Bracket bracket, double gap, double due) {
        try {
            session.narrow(schedule, bracket, gap, () -> now() >= due);
        } catch (BadInputException | SolverException | FailedCheckException unsolved) {
            // The answer stands all the same, and this bracket stays as wide as it was.
        }
    }

    /**
     * By decision, then stage.
     *
     * @param forDigits the most seconds for going beyond the session's gap
     */
    public List<RevisionWorth> worth(double forDigits) {
        narrowAll(Math.max(session.gap(), ROUGH_GAP), end);
        narrowAll(session.gap(), end);
        narrowAll(Math.min(session.gap(), EXACT_GAP), Math.min(end, now() + forDigits));
        return revisions().stream()
                .map(each -> new RevisionWorth(
                        members(each.decision()),
                        each.stage(),
                        loss(without(each)),
                        moved(each, -1).map(this::loss),
                        moved(each, 1).map(this::loss)))
                .toList();
    }

    /** A schedule allows every policy of one with fewer revisions, so their brackets bound each other. */
    private Loss loss(Schedule schedule) {
        Rules rules = study.rules();
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (Map.Entry<Schedule, Bracket> other : brackets.entrySet()) {
            Bracket bracket = other.getValue();
            boolean isKnown = !bracket.isUnbounded() && (bracket.best().isPresent() || bracket.bound() > least);
            if (isKnown && other.getKey().containsAll(schedule)) {
                least = Math.max(least, bracket.bound() + rules.cost(schedule) - rules.cost(other.getKey()));
            }
            if (isKnown && schedule.containsAll(other.getKey())) {
                most = Math.min(most, bracket.cost() + rules.cost(schedule) - rules.cost(other.getKey()));
            }
        }
        if (keepsRules(schedule) && Double.isFinite(least)) {
            least = Math.max(least, answer.bound());
        }
        if (Bracket.gap(most, least) <= 10 * EXACT_GAP) {
            least = most;
        }
        return new Loss(beyondPlan(least), beyondPlan(most), keepsRules(schedule));
    }

    /** No change adds a revision, so a limit is kept, whichever a sweep has put in the place of the study's. */
    private boolean keepsRules(Schedule schedule) {
        return IntStream.range(0, own.decisionCount())
                .allMatch(decision -> study.rules()
                        .get(decision)
                        .withLimit(Math.max(
                                study.rules().get(decision).limit(),
                                own.get(decision).size()))
                        .allows(schedule.get(decision)));
    }

    private double beyondPlan(double cost) {
        double more = cost - answer.objective();
        return Math.abs(more) <= 100 * Bracket.noDifference(answer.objective()) ? 0 : more;
    }
}
