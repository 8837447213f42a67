package org.amsp.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.amsp.common.BadInputException;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Some of a run's options, offered on a command line as {@link RunOption} describes them. */
final class DeclaredOptions {
    @Mixin
    CommandSpec declared = CommandSpec.create();

    private final Map<RunOption<?>, OptionSpec> specs = new LinkedHashMap<>();

    DeclaredOptions(List<RunOption<?>> options) {
        for (RunOption<?> option : options) {
            OptionSpec.Builder spec =
                    OptionSpec.builder(option.word()).description(option.help().replace("%", "%%"));
            specs.put(
                    option,
                    (option.isFlag()
                                    ? spec.type(boolean.class)
                                    : spec.type(String.class).paramLabel(option.parameter()))
                            .build());
        }
        specs.values().forEach(declared::addOption);
    }

    /** @throws BadInputException if a value has the wrong form or is out of range */
    RunOptions given() {
        RunOptions given = RunOptions.NONE;
        for (Map.Entry<RunOption<?>, OptionSpec> each : specs.entrySet()) {
            Object value = each.getValue().getValue();
            if (value instanceof String || Boolean.TRUE.equals(value)) {
                given = given.withWord(each.getKey(), String.valueOf(value));
            }
        }
        return given;
    }
}
