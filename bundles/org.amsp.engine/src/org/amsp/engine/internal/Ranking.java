package org.amsp.engine.internal;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Ranked;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;

/** Lists the schedules of a study, and solves each. */
public final class Ranking {
    private static final int MOST_SCHEDULES = 2_000;
    /** Up to here, schedules with a spacing are counted by listing them. */
    private static final BigInteger MOST_COUNTED = BigInteger.valueOf(100_000);

    private Ranking() {}

    public static List<Schedule> schedules(CommittedStudy study) {
        List<DecisionRules> rules = study.rules().decisions();
        BigInteger count = rules.stream().map(Ranking::count).reduce(BigInteger.ONE, BigInteger::multiply);
        if (count.compareTo(BigInteger.valueOf(MOST_SCHEDULES)) > 0) {
            boolean exact = rules.stream()
                    .allMatch(each ->
                            each.spacing() == 1 || each.mostUndominated().compareTo(MOST_COUNTED) <= 0);
            throw new BadInputException(
                    Location.NOWHERE,
                    String.format(
                            Locale.ROOT,
                            "there are %s%,d schedules, and rank solves at most %,d.",
                            exact ? "" : "up to ",
                            count,
                            MOST_SCHEDULES),
                    "Impose the schedules of some decisions with --fix 'DECISION=STAGES', and"
                            + " rank the rest. amsp solve finds the best of all.");
        }
        List<List<Stages>> schedules = List.of(List.of());
        for (DecisionRules decision : rules) {
            List<Stages> choices = decision.undominated().toList();
            schedules = schedules.stream()
                    .flatMap(first -> choices.stream()
                            .map(choice -> Stream.concat(first.stream(), Stream.of(choice))
                                    .toList()))
                    .toList();
        }
        return schedules.stream().map(Schedule::new).toList();
    }

    private static BigInteger count(DecisionRules rules) {
        BigInteger most = rules.mostUndominated();
        return rules.spacing() > 1 && most.compareTo(MOST_COUNTED) <= 0
                ? BigInteger.valueOf(rules.undominated().count())
                : most;
    }

    public static List<Ranked> solve(Solving solving, CommittedStudy study, List<Schedule> schedules) {
        List<Job> jobs = schedules.stream()
                .map(schedule -> solving.job(study.rules().fixedTo(schedule)))
                .toList();
        for (int i = 0; i < jobs.size(); i++) {
            solving.run(
                    (i + 1) + " of " + jobs.size(),
                    jobs.get(i),
                    solving.share(jobs.size() - i + (solving.settings().vams() ? 2 : 0)));
        }
        List<Job> withPolicy =
                jobs.stream().filter(job -> job.bracket().best().isPresent()).toList();
        if (solving.settings().vams() && !withPolicy.isEmpty()) {
            solving.solveEnds(withPolicy);
        }
        return jobs.stream()
                .map(job -> new Ranked(study.named(job.rules().required()), solving.conclude(study, job)))
                .sorted(Comparator.comparingDouble(ranked -> ranked.answer().objective()))
                .toList();
    }
}
