package org.amsp.io.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.engine.RunArguments;
import org.amsp.engine.Settings;
import org.amsp.fixtures.Folders;
import org.amsp.formulation.Tuning;
import org.amsp.model.AmspFactory;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.file.AmspFiles;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.run.RunPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line, the engine and saved runs share one description of the options. */
class RunOptionsTest {
    private final Run run = AmspFactory.eINSTANCE.createRun();

    @TempDir
    Path folder;

    private static List<String> words(String line) {
        return List.of(line.split(" "));
    }

    private Path saved() throws IOException {
        Study study = AmspFactory.eINSTANCE.createStudy();
        study.getRuns().add(run);
        AmspFiles.write(study, folder.resolve("x.amsp"));
        return folder.resolve("x.amsp");
    }

    @Test
    void theModelTheMethodsAndSolveHaveTheSameOptions() {
        assertThat(RunPackage.Literals.OPTIONS.getEAttributes().stream().filter(feature -> !feature.isMany()))
                .hasSameSizeAs(RunOption.all());
        assertThat(RunOption.of(RunOption.Scope.STEP).stream().map(RunOption::name))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                Stream.of(Tuning.Switch.values()).map(Tuning.Switch::id),
                                Stream.of(Tuning.StageCount.values()).map(Tuning.StageCount::id))
                        .toList());
        assertThat(amsp("solve", "--help").out())
                .contains(RunOption.all().stream().map(RunOption::word).toList());
    }

    @Test
    void theCommandLinesOptionsAreSavedWithTheirTypes() throws IOException {
        Path file = folder.resolve("stall.amsp");
        String options = "--revisions 1 --gap 0.1234567890123456 --risk-weight 0.5 --trunk-stages=0 --no-vams";
        assertThat(amsp(Stream.concat(
                                        Stream.of("solve", Folders.knownCase("stall"), "--save", file),
                                        words(options).stream())
                                .toArray())
                        .status())
                .isZero();
        Run read = AmspFiles.read(file).getRuns().get(0);
        assertThat(read.getOptions().getGap()).isEqualTo(0.1234567890123456);
        assertThat(read.getOptions().getRiskWeight()).isEqualTo(0.5);
        assertThat(read.getOptions().isVams()).isFalse();
        assertThat(read.getOptions().isSetMethod()).isFalse();
        assertThat(read.getOptions().getRules().get(0).getKind()).isEqualTo(RuleKind.LIMIT);
        assertThat(read.getArguments()).isEqualTo(words(options));
        assertThat(file).content().doesNotContain("<arguments", "asWritten");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --gap tight        | --gap: "tight" is not a number.
            --gap 2            | --gap: 2 is out of range.
            --threads 1.5      | --threads: "1.5" is not a whole number.
            --threads 1e12     | --threads: 1e12 is out of range.
            --risk-level 1     | --risk-level: 1 is out of range.
            --trunk-stages -1  | --trunk-stages: -1 is out of range.
            --explain-time NaN | --explain-time: "NaN" is not a number.
            """)
    void everyFrontEndRefusesAValueInTheSameWords(String line, String message) {
        assertThatThrownBy(() -> RunOptions.parse(words(line))).hasMessageContaining(message);
        assertThat(amsp("solve", "nowhere", words(line).get(0), words(line).get(1))
                        .err())
                .contains(message);
    }

    @Test
    void aProgramThatEditsTheArgumentsEditsTheOptions() {
        List<String> arguments = run.getArguments();
        arguments.add("--gap");
        assertThat(run.getArguments()).isSameAs(arguments).containsExactly("--gap");
        assertThatThrownBy(() -> RunOptions.of(run)).hasMessageContaining("its value is missing");
        arguments.add("1e-2");
        assertThat(run.getOptions().getGap()).isEqualTo(0.01);
        assertThat(run.getArguments()).containsExactly("--gap", "1e-2");

        run.getOptions().setConfirm(true);
        assertThat(run.getArguments()).containsExactly("--gap", "0.01", "--confirm");
        arguments.removeIf(word -> !word.equals("--confirm"));
        assertThat(run.getOptions().isSetGap()).isFalse();
        arguments.set(0, "--prices");
        assertThat(RunOptions.of(run)).isEqualTo(RunOptions.NONE.with(RunOption.PRICES, true));
        arguments.clear();
        assertThat(RunOptions.of(run)).isEqualTo(RunOptions.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--no-vams --revisions=2 --gap 0.001",
                "--data x.dat \u0001<&>_x0041_",
                "--mine=a=b --trunk-stages=few",
                "--fix a=b=2,4 --commit X* --require 2027..2029 --time-limit 1e999"
            })
    void anyArgumentsAreSavedAsTheyWereGiven(String line) throws IOException {
        run.getArguments().addAll(words(line));
        assertThat(AmspFiles.read(saved()).getRuns().get(0).getArguments()).isEqualTo(words(line));
    }

    @Test
    void aSavedValueThatIsOutOfRangeIsNamed() throws IOException {
        RunOptions.NONE.with(RunOption.GAP, 0.5).storeIn(run);
        Path file = saved();
        Files.writeString(file, Files.readString(file).replace("0.5", "7"));
        assertThatThrownBy(() -> AmspFiles.read(file))
                .hasMessageContainingAll("x.amsp, run 1", "--gap 7 is out of range", "from 0 to 1");
    }

    @Test
    void settingsKeepAnyTuningAndTakeNoReplan() {
        Tuning tuning = Tuning.DEFAULT
                .with("mine", "x")
                .with("short-horizon", "02")
                .with("relaxed-bound-test", false)
                .with("gap", "wide");
        assertThat(Settings.DEFAULT.withTuning(tuning).withGap(0.5).tuning()).isEqualTo(tuning);
        assertThat(Settings.DEFAULT.withGap(0.5).withGap(0.001).asArguments()).isEmpty();
        assertThatThrownBy(() -> RunArguments.parse(words("--from results --at n2")))
                .hasMessageContainingAll("--from", "Replan from Here");
    }
}
