package org.amsp.io.result;

import java.util.List;
import java.util.Optional;
import org.amsp.engine.Risk;
import org.amsp.model.rules.Rule;

/**
 * The options that made the problem of earlier results, beside their study.
 *
 * @param rules empty if the results do not record them
 */
public record EarlierOptions(Optional<List<Rule>> rules, Risk risk, List<String> dataFiles) {}
