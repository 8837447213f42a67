package org.amsp.model.file;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.amsp.common.BadInputException;
import org.amsp.model.Column;
import org.amsp.model.Result;
import org.amsp.model.Run;
import org.amsp.model.Table;
import org.amsp.model.internal.RunWords;
import org.amsp.model.options.RunOptions;

/** Brings the runs of a file of format 1 up to format 2. Nothing else differs between the two. */
final class Format1 {
    /** A larger fraction of a second is part of a time that another program wrote. */
    private static final int HIGHEST_NUMBER = 999_999;
    /** Format 1 knew none of these options, so they are a third party's switches there. */
    private static final Pattern LATER_OPTION =
            Pattern.compile("(?s)--(risk-weight|risk-level|information|from|at|reschedule)=(.*)");

    private Format1() {}

    /** @param words the run's arguments */
    static void migrate(Run run, List<String> words) {
        takeOptions(run, words);
        takeNumber(run);
        Result result = run.getResult();
        if (result != null && result.getPolicy() != null) {
            takeRemarks(result, result.getPolicy());
        }
    }

    private static void takeOptions(Run run, List<String> words) {
        List<String> known = new ArrayList<>();
        Map<String, String> switches = new TreeMap<>();
        for (String word : words) {
            Matcher later = LATER_OPTION.matcher(word);
            if (later.matches()) {
                switches.put(later.group(1), later.group(2));
            } else {
                known.add(word);
            }
        }
        try {
            RunOptions options = RunOptions.parse(known);
            switches.putAll(options.switches());
            RunWords.store(words, options.withSwitches(switches), run);
        } catch (BadInputException keptAsWritten) {
            RunWords.store(words, run);
        }
    }

    /** A run that followed a gap in the numbers had its own as the nanoseconds of its time. */
    private static void takeNumber(Run run) {
        try {
            Instant time = Instant.parse(run.getFinished());
            if (time.getNano() > 0 && time.getNano() <= HIGHEST_NUMBER) {
                run.setNumber(time.getNano());
                run.setFinished(time.minusNanos(time.getNano()).toString());
            }
        } catch (DateTimeParseException noTime) {
            run.setNumber(0);
        }
    }

    /** They were further columns of the policy, which was there for them alone if the run had none. */
    private static void takeRemarks(Result result, Table policy) {
        int columns = policy.getColumns().size();
        result.getWarnings().addAll(take(policy, "(warnings)"));
        result.setWhyUnproven(String.join(" ", take(policy, "(why unproven)")));
        result.setWhyNoVams(String.join(" ", take(policy, "(why no VAMS)")));
        result.setConfirmedBy(
                take(policy, "(confirmed by)").stream().findFirst().orElse(""));
        result.setCurrency(String.join("", take(policy, "(currency)")));
        result.getStageNames().addAll(take(policy, "(stage names)"));
        result.setMaximised(take(policy, "(sense)").contains("maximise"));
        if (columns > 0 && policy.getColumns().isEmpty()) {
            result.setPolicy(null);
        }
    }

    private static List<String> take(Table policy, String name) {
        List<Column> found = policy.getColumns().stream()
                .filter(column -> column.getName().equals(name))
                .toList();
        policy.getColumns().removeAll(found);
        return found.stream()
                .flatMap(column -> column.getCells().toList().stream())
                .toList();
    }
}
