package org.amsp.mathprog.syntax;

import java.util.List;
import java.util.Optional;

/** A statement that bears on the program. As a key, use its name: these records compare by their whole content. */
public sealed interface Statement {
    /** Of its name; of the keyword, for a check. */
    Position at();

    /** Unique in the model; "check" for every check. */
    String name();

    Indexing indexing();

    /** The values that a parameter or variable may take. */
    enum Kind {
        REAL,
        INTEGER,
        BINARY,
        SYMBOLIC
    }

    /** A condition on a parameter's values: a comparison, or IN. */
    record Restriction(Operator operator, Expr operand) {}

    /** {@code set}: the definition follows {@code :=}, and the fallback {@code default}. */
    record SetDeclaration(
            Position at,
            String name,
            Indexing indexing,
            int dimension,
            List<Expr> within,
            Optional<Expr> definition,
            Optional<Expr> fallback)
            implements Statement {}

    /** {@code param}: the definition follows {@code :=}, and the fallback {@code default}. */
    record Parameter(
            Position at,
            String name,
            Indexing indexing,
            Kind kind,
            List<Restriction> restrictions,
            Optional<Expr> definition,
            Optional<Expr> fallback)
            implements Statement {}

    /** {@code var}: a fixed one has the same expression for both bounds. */
    record Variable(Position at, String name, Indexing indexing, Kind kind, Optional<Expr> lower, Optional<Expr> upper)
            implements Statement {}

    /** Two sides, or three for a double inequality, with AT_MOST, EQUAL or AT_LEAST between them. */
    record Constraint(Position at, String name, Indexing indexing, Operator relation, List<Expr> sides)
            implements Statement {}

    /** {@code minimize} or {@code maximize}. Of an indexed one, the first member counts. */
    record Objective(Position at, String name, Indexing indexing, boolean maximize, Expr body) implements Statement {}

    /** {@code check}. */
    record Check(Position at, String name, Indexing indexing, Expr condition) implements Statement {}

    /** {@code table ... IN "CSV"}: its keys go into the set, if it names one, and its fields into parameters. */
    record Table(
            Position at,
            String name,
            Indexing indexing,
            Expr driver,
            Expr file,
            Optional<String> set,
            List<Field> keys,
            List<Field> fields)
            implements Statement {}

    /** A column of a table, and the parameter that it fills; a key has its own name for that. */
    record Field(Position at, String parameter, String column) {}
}
