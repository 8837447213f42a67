package org.amsp.io.smps.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Function;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.io.TextFiles;

/** A file in the layout of MPS: header lines, each followed by the data lines of its section. */
final class SectionFile {
    private static final String END = "ENDATA";
    private static final Set<String> TITLES = Set.of("NAME", "TIME", "STOCH");
    private static final String QUADRATIC = "quadratic terms";
    private static final String PENALTIES = "penalties in place of recourse variables";
    /** Sections of MPS and SMPS that a linear program on a tree does not hold, and what they state. */
    private static final Map<String, String> REFUSED = Map.ofEntries(
            Map.entry("CHANCE", "chance constraints"),
            Map.entry("ICC", "integrated chance constraints"),
            Map.entry("CVAR", "risk constraints"),
            Map.entry("SIMPLE", PENALTIES),
            Map.entry("ROBUST", PENALTIES),
            Map.entry("PLINQUAD", PENALTIES),
            Map.entry("DISTRIB", "distributions of auxiliary random variables"),
            Map.entry("NODES", "networks, or trees given node by node"),
            Map.entry("ARCS", "networks"),
            Map.entry("QUADOBJ", QUADRATIC),
            Map.entry("QMATRIX", QUADRATIC),
            Map.entry("QSECTION", QUADRATIC),
            Map.entry("QCMATRIX", QUADRATIC),
            Map.entry("CSECTION", "cones"),
            Map.entry("SOS", "special ordered sets"),
            Map.entry("SETS", "special ordered sets"),
            Map.entry("INDICATORS", "indicator constraints"),
            Map.entry("GENCONS", "general constraints"),
            Map.entry("PWLOBJ", "piecewise linear costs"));
    /** Where each field of fixed MPS starts, and where it ends. */
    private static final int[][] FIXED_FIELDS = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};

    private final Location file;
    private final String text;

    private SectionFile(Location file, String text) {
        this.file = file;
        this.text = text;
    }

    /** Reads fields between blanks; failing that, by their columns, where names may hold spaces. */
    static <T> T read(Path path, Function<Problems, SectionReader<T>> readers, Problems problems) {
        SectionFile file = new SectionFile(Location.of(path.toString()), TextFiles.read(path, problems));
        try {
            return file.attempt(false, readers, problems);
        } catch (BadInputException free) {
            try {
                return file.attempt(true, readers, problems);
            } catch (BadInputException fixed) {
                throw progress(fixed) > progress(free) ? fixed : free;
            }
        }
    }

    private static int progress(BadInputException failure) {
        int line = failure.problems().get(0).location().line();
        return line == 0 ? Integer.MAX_VALUE : line;
    }

    private <T> T attempt(boolean fixed, Function<Problems, SectionReader<T>> readers, Problems problems) {
        Problems warnings = new Problems();
        SectionReader<T> reader = readers.apply(warnings);
        boolean ended = feed(reader, fixed);
        T result = reader.finish(file);
        if (!ended) {
            warnings.warning(file, "the file does not end with ENDATA.", "See that it has not been cut short.");
        }
        warnings.all().forEach(warning -> problems.warning(warning.location(), warning.message(), warning.mend()));
        return result;
    }

    /** Returns whether ENDATA was reached. */
    private boolean feed(SectionReader<?> reader, boolean fixed) {
        String section = "";
        int margin = -1;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String written = lines.next();
            Line line = new Line(file.atLine(++number), freeFields(written));
            int indent = written.indexOf(line.field(0));
            if (line.size() == 0) {
                continue;
            }
            if (line.field(0).equals("*")
                    || (indent <= 1 || margin < 0) && line.field(0).startsWith("*")) {
                reader.comment(line);
                continue;
            }
            if (margin < 0) {
                reader.opening(line);
                // Some files indent every line, headers too.
                margin = indent;
            }
            if (section.equals(END)) {
                // Quadratic terms may follow as a second part of the file.
                refuseUnsupported(line);
            } else if (isHeader(line, indent <= margin, section, reader)) {
                refuseUnsupported(line);
                section = line.word(0);
                if (reader.sections().contains(section)) {
                    reader.header(line);
                }
            } else if (reader.sections().contains(section) && !(indent == 0 && isStrangeHeader(line, section))) {
                reader.data(section, fixed ? fixedFields(written, margin, line) : line);
            } else {
                throw line.unknown("section", 0, reader.sections());
            }
        }
        if (section.isEmpty()) {
            throw new BadInputException(
                    file, "the file holds nothing but blanks and comments.", "Copy or write it again.");
        }
        return section.equals(END);
    }

    private static boolean isHeader(Line line, boolean atMargin, String section, SectionReader<?> reader) {
        String word = line.word(0);
        if (TITLES.contains(word)) {
            return section.isEmpty() || atMargin && section.startsWith("OBJ");
        }
        if (!word.equals(END) && !reader.sections().contains(word) && !REFUSED.containsKey(word)) {
            return false;
        }
        // Free MPS may start a data line at the margin, with a vector named RHS.
        boolean namesVector = word.matches("RHS|RANGES") && line.size() > 2;
        return line.size() == 1 || atMargin && !namesVector;
    }

    private static boolean isStrangeHeader(Line line, String section) {
        return line.size() == 1 && !section.startsWith("OBJ") && !section.equals("PERIODS");
    }

    private static void refuseUnsupported(Line line) {
        if (REFUSED.containsKey(line.word(0))) {
            throw line.error(
                    "the section " + line.word(0) + " is not supported: it states " + REFUSED.get(line.word(0)) + ".",
                    "State the model with linear rows, and its randomness as SCENARIOS, INDEP or BLOCKS.");
        }
    }

    private static List<String> freeFields(String written) {
        List<String> fields = new ArrayList<>();
        // 0x1A ends the files of old editors, and no-break spaces come with text copied from a page.
        StringTokenizer tokens = new StringTokenizer(written, " \t\f\032\240");
        while (tokens.hasMoreTokens()) {
            String field = tokens.nextToken();
            if (field.equals("$")) {
                break;
            }
            fields.add(field);
        }
        return fields;
    }

    /** The free line where something stands between the fixed fields. */
    private static Line fixedFields(String written, int margin, Line free) {
        String card = written.substring(Math.min(margin, written.indexOf(free.field(0))));
        List<String> fields = new ArrayList<>();
        int end = 0;
        for (int[] field : FIXED_FIELDS) {
            int start = Math.min(field[0], card.length());
            if (!card.substring(end, start).isBlank()) {
                return free;
            }
            end = Math.min(field[1], card.length());
            String content = card.substring(start, end).strip();
            if (content.startsWith("$") && fields.size() >= 2) {
                return new Line(free.location(), fields);
            }
            if (!content.isEmpty()) {
                fields.add(content);
            }
        }
        // What follows the last field after a gap is a remark or a card's number.
        boolean overruns = end < card.length() && card.charAt(end) != ' ';
        return overruns || fields.isEmpty() ? free : new Line(free.location(), fields);
    }
}
