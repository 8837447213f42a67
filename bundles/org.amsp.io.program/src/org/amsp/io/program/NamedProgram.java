package org.amsp.io.program;

import java.util.List;
import org.amsp.solver.LinearProgram;

/** A program as {@link PortableForm} makes it, with legal and unique names. */
record NamedProgram(String name, String objective, LinearProgram program, List<String> columns, List<String> rows) {}
