package org.amsp.benchmark;

import static org.amsp.benchmark.Verdict.MET;
import static org.amsp.benchmark.Verdict.MISSED;
import static org.amsp.benchmark.Verdict.NOT_SHOWN;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each target can be missed, and none is met by a rival that was stopped too soon. */
class ContestTest {
    private static Measurement proven(double seconds) {
        return new Measurement("m", 1, "optimal", 10_000, 9_995, seconds, 1, 1, 60, Standing.NONE);
    }

    private static Measurement open(double objective, double bound, double limit) {
        return new Measurement("m", 1, "feasible", objective, bound, limit + 1, 1, 1, limit, Standing.NONE);
    }

    private static Contest of(Measurement ours, Measurement... rivals) {
        return new Contest(new Problem("p", Path.of("p"), 2, List.of(), 9_000, 10_000), ours, List.of(rivals));
    }

    @Test
    void theFastestRivalCountsAndOneThatWasStoppedShowsOnlyItsLimit() {
        assertThat(of(proven(2), proven(21), open(1, 0, 20)).faster(10, 0)).isEqualTo(MET);
        assertThat(of(proven(2), proven(19), open(1, 0, 20)).faster(10, 0)).isEqualTo(MISSED);
        assertThat(of(proven(2), open(1, 0, 20)).faster(10, 0)).isEqualTo(MET);
        assertThat(of(proven(2), open(1, 0, 20), open(1, 0, 19.5)).faster(10, 0))
                .isEqualTo(NOT_SHOWN);
        assertThat(of(proven(2), proven(30), open(1, 0, 15)).faster(10, 0)).isEqualTo(NOT_SHOWN);
        assertThat(of(open(1, 0, 60), proven(50)).faster(10, 5)).isEqualTo(MISSED);
    }

    @Test
    void aQuickPeerNeedNotBeBeaten() {
        assertThat(of(proven(2), proven(4)).faster(10, 5)).isEqualTo(MET);
        assertThat(of(proven(2), proven(6)).faster(10, 5)).isEqualTo(MISSED);
        assertThat(of(proven(0.4)).faster(10, 5)).isEqualTo(MET);
        assertThat(of(proven(0.6)).faster(10, 5)).isEqualTo(NOT_SHOWN);
    }

    @Test
    void theBestPolicyAndTheBestGapMayComeFromDifferentRivals() {
        Measurement cheap = open(10_000, 9_000, 60);
        Measurement tight = open(10_100, 9_898, 60);
        assertThat(of(open(10_001, 9_910, 60), cheap, tight))
                .returns(MET, contest -> contest.policy(60, Measurement::last))
                .returns(MET, Contest::halfTheGap)
                .returns(MET, Contest::nearKnown);
        assertThat(of(open(10_011, 9_890, 60), cheap, tight))
                .returns(MISSED, contest -> contest.policy(60, Measurement::last))
                .returns(MISSED, Contest::halfTheGap)
                .returns(MISSED, Contest::nearKnown);
        assertThat(of(open(Double.NaN, 9_000, 60), cheap).policy(60, Measurement::last))
                .isEqualTo(MISSED);
    }

    @Test
    void theReleaseAndTheTextFormsAreJudgedByTimeOrElseByGap() {
        assertThat(of(proven(2), proven(1.9)).noSlower()).isEqualTo(MISSED);
        assertThat(of(proven(2), open(1, 0, 60)).noSlower()).isEqualTo(MET);
        assertThat(of(open(100, 98, 60), open(100, 99, 60)).noSlower()).isEqualTo(MISSED);
        assertThat(of(proven(2), proven(3.9)).keepsUp(2)).isEqualTo(MET);
        assertThat(of(proven(2), open(1, 0, 4)).keepsUp(2)).isEqualTo(MISSED);
        assertThat(of(proven(2), open(1, 0, 3)).keepsUp(2)).isEqualTo(NOT_SHOWN);
    }

    @Test
    void anEarlyStandingIsTheLastLineOfTheStudysLogByThen() {
        List<String> log = """
                Solve: the study
                  seconds     nodes     open        incumbent            bound      gap  found by
                     0.29         -        -         1,500.00             none        -  fixed schedule
                     9.30     1,204        -         1,592.50         3,800.00     140%
                    10.30     1,300        -         1,778.13         3,800.00     120%  reduced

                Solve: multistage
                  seconds     nodes     open        incumbent            bound      gap  found by
                    11.00         -        -         1,999.38             none        -
                """.lines().toList();
        assertThat(Standing.in(log, 0.1, true)).isEqualTo(Standing.NONE);
        assertThat(Standing.in(log, 1, false)).isEqualTo(new Standing(1_500, Double.NaN));
        assertThat(Standing.in(log, 10, true)).isEqualTo(new Standing(-1_592.5, -3_800));
        assertThat(Standing.in(log, 99, true)).isEqualTo(new Standing(-1_778.13, -3_800));
    }
}
