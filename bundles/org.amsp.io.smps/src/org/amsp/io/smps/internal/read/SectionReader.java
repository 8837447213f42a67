package org.amsp.io.smps.internal.read;

import java.util.List;
import org.amsp.common.Location;

/** Takes the lines of one of the three files, in order. */
interface SectionReader<T> {
    /** The sections that it reads, beside the file's name and ENDATA. */
    List<String> sections();

    /** Sees the first line that is no comment, before it is read. */
    default void opening(Line line) {}

    default void comment(Line line) {}

    void header(Line line);

    void data(String section, Line line);

    T finish(Location file);
}
