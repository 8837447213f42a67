package org.amsp.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.io.StudyFiles;

/**
 * A study at one limit of revisions.
 *
 * @param rules further options of amsp solve
 * @param lower and {@code upper} bracket the optimum; NaN where that is not known
 */
record Problem(String name, Path study, int limit, List<String> rules, double lower, double upper) {
    private static final String REVISIONS = "--revisions";

    /** One for each of these limits, unless the study's options.txt has a limit of its own. */
    static List<Problem> of(Path study, List<Integer> limits) throws IOException {
        List<String> rules = new ArrayList<>();
        if (Files.isRegularFile(study.resolve("options.txt"))) {
            Stream.of(Files.readString(study.resolve("options.txt")).split("\\s+"))
                    .filter(word -> !word.isEmpty())
                    .forEach(rules::add);
        }
        List<Integer> chosen = limits;
        for (int i = rules.size() - 2; i >= 0; i--) {
            if (rules.get(i).equals(REVISIONS) && rules.get(i + 1).matches("\\d+")) {
                chosen = List.of(Integer.valueOf(rules.get(i + 1)));
                rules.subList(i, i + 2).clear();
            }
        }
        String name = StudyFiles.nameOf(study);
        List<Map<String, String>> known = known(study.toAbsolutePath().getParent());
        List<Problem> problems = new ArrayList<>();
        for (int limit : chosen) {
            Map<String, String> row = known.stream()
                    .filter(each -> each.get("study").equals(name)
                            && each.get("revisions").equals("" + limit))
                    .findFirst()
                    .orElse(Map.of());
            problems.add(new Problem(
                    name,
                    study,
                    limit,
                    List.copyOf(rules),
                    Numbers.parse(row.getOrDefault("lower", "")),
                    Numbers.parse(row.getOrDefault("upper", ""))));
        }
        return problems;
    }

    /** Those of all studies in a folder. */
    static List<Problem> allIn(Path folder, List<Integer> limits) throws IOException {
        List<Problem> problems = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path study : entries.filter(Files::isDirectory).sorted().toList()) {
                problems.addAll(of(study, limits));
            }
        }
        return problems;
    }

    private static List<Map<String, String>> known(Path folder) throws IOException {
        Path table = folder.resolve("known.csv");
        return Files.exists(table) ? Tables.read(table) : List.of();
    }

    /** The same problem in other files. */
    Problem writtenAs(String form, Path other, List<String> itsRules) {
        return new Problem(name + " as " + form, other, limit, itsRules, lower, upper);
    }

    List<String> arguments() {
        return Stream.concat(Stream.of(study.toString(), REVISIONS, "" + limit), rules.stream())
                .toList();
    }

    String label() {
        return name + ", limit " + limit;
    }
}
