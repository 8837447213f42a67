package org.amsp.engine;

import java.util.List;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Problem;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.rules.Rule;

/**
 * A valid study as arrays, with the rules that it states itself. Immutable.
 *
 * @param domain its id
 * @param domainBundle the plug-in that the domain comes from; empty for a built-in one
 * @param warnings on its files and tables, which a report must repeat
 */
public record CompiledStudy(
        String name,
        String domain,
        Optional<String> domainBundle,
        StochasticProgram program,
        List<Rule> rules,
        List<Problem> warnings) {
    public CompiledStudy {
        rules = List.copyOf(rules);
        warnings = List.copyOf(warnings);
    }

    public CompiledStudy(
            String name, String domain, Optional<String> domainBundle, StochasticProgram program, List<Rule> rules) {
        this(name, domain, domainBundle, program, rules, List.of());
    }

    /** Under its own rules, and at most this many revisions for each decision that has no limit of its own. */
    public CommittedStudy withRevisions(int limit) {
        return under(List.of(Rule.limit(limit)));
    }

    /**
     * Under its own rules and these. A rule for a decision prevails over one for all, and then a later one over an
     * earlier; required and forbidden stages add up.
     *
     * @throws BadInputException if a rule names no decision or stage, or rules contradict each other
     */
    public CommittedStudy under(List<Rule> more) {
        return new CommittedStudy(this, more);
    }
}
