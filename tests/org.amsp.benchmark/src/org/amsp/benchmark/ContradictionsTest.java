package org.amsp.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The benchmark's check can fail. */
class ContradictionsTest {
    private static Measurement answer(String method, double objective, double bound) {
        return new Measurement(method, 1, "feasible", objective, bound, 1, 1, 1, 1, Standing.NONE);
    }

    @Test
    void overlappingBracketsAgree() {
        assertThat(Contradictions.among(List.of(answer("a", 10, 9), answer("b", 11, Double.NaN)), 8, 10))
                .isEmpty();
    }

    @Test
    void aPolicyBelowAnyBoundIsNamed() {
        assertThat(Contradictions.among(List.of(answer("a", 10, 9), answer("b", 11, 10.5)), Double.NaN, Double.NaN))
                .containsExactly("a has a policy below the bound of b");
        assertThat(Contradictions.among(List.of(answer("a", 10, 9)), 10.5, 12)).hasSize(1);
        assertThat(Contradictions.among(List.of(answer("a", 10, 9)), 7, 8)).hasSize(1);
    }
}
