package org.amsp.io.program;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.formulation.Formulated;
import org.amsp.io.StudyFiles;

/** Writes programs in the format of a file's ending. */
public final class ProgramFiles {
    private ProgramFiles() {}

    /** Refuses an unknown ending, or a place that cannot be written. Touches nothing. */
    public static void requireWritable(Path file) {
        if (!List.of(".mps", ".lp").contains(StudyFiles.endingOf(file))) {
            throw new BadInputException(
                    Location.of(file.toString()),
                    "the ending " + Spelling.quote(StudyFiles.endingOf(file)) + " names no format of programs.",
                    "End the name with .mps or .lp.");
        }
        AtomicFiles.requireWritable(file);
    }

    /** Free MPS or CPLEX's LP format, with the same names in both. */
    public static void write(Formulated formulated, Path file) throws IOException {
        write(formulated, Sense.MINIMISE, file);
    }

    /** Not all readers of MPS can maximise, so a profit is negated, and the objective's name says so. */
    public static void write(Formulated formulated, Sense sense, Path file) throws IOException {
        requireWritable(file);
        boolean isMps = StudyFiles.endingOf(file).equals(".mps");
        NamedProgram named =
                PortableForm.of(StudyFiles.nameOf(file), sense.choose("cost", "minus_profit"), formulated, isMps);
        AtomicFiles.write(file, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
            if (isMps) {
                new MpsWriter(named, out).write();
            } else {
                new LpWriter(named, out).write();
            }
            out.flush();
        });
    }
}
