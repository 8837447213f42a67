package org.amsp.engine;

import java.util.List;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.Rule;

/** A run's options, split into the rules to put on a study and the settings to solve it with. */
public record RunArguments(List<Rule> rules, Settings settings) {
    public RunArguments {
        rules = List.copyOf(rules);
    }

    /**
     * Any other {@code --name=value} is taken for a switch of the method.
     *
     * @throws BadInputException if an option is unknown, or its value is missing or has the wrong form
     */
    public static RunArguments parse(List<String> arguments) {
        return of(RunOptions.parse(arguments));
    }

    /**
     * Takes only what {@code amsp solve} takes, so that no misspelt option passes for a switch.
     *
     * @throws BadInputException if an option is unknown, or its value is missing or has the wrong form
     */
    public static RunArguments parseStrictly(List<String> arguments) {
        return of(RunOptions.parseStrictly(arguments));
    }

    /** @throws BadInputException if an option is that of a replan, which neither rules nor settings hold */
    public static RunArguments of(RunOptions options) {
        for (RunOption<?> option : RunOption.of(RunOption.Scope.REPLAN)) {
            if (options.given(option).isPresent()) {
                throw new BadInputException(
                        Location.of(option.word()),
                        "this is a solve of the whole study, and no replan.",
                        "Leave it out. The workbench has Replan from Here on each node of the tree.");
            }
        }
        return new RunArguments(options.rules(), Settings.of(options));
    }
}
