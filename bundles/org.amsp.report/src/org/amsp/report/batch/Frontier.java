package org.amsp.report.batch;

import java.util.List;
import org.amsp.engine.Answer;

/**
 * Mean against CVaR, for runs that differ only in their risk weight.
 *
 * @param answers at least two, each with its exposure, by rising weight
 */
public record Frontier(String label, List<Answer> answers) {
    public Frontier {
        answers = List.copyOf(answers);
    }
}
