package org.amsp.mathprog.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An expression whose names are resolved and whose types fit. Brackets that only group leave no trace. */
public sealed interface Expr {
    /** What an expression gives. A SYMBOL may hold a number, and a LINEAR one holds variables. */
    enum Type {
        NUMBER,
        SYMBOL,
        LOGICAL,
        TUPLE,
        SET,
        LINEAR
    }

    Position at();

    Type type();

    /** Of a tuple, or of a set's members; otherwise 1. */
    default int dimension() {
        return 1;
    }

    /** The expressions directly within this one, those of its indexing too. */
    default List<Expr> children() {
        return List.of();
    }

    /** A number, or {@code Infinity}. */
    record Numeral(Position at, double value) implements Expr {
        @Override
        public Type type() {
            return Type.NUMBER;
        }
    }

    /** Text in quotes. */
    record Text(Position at, String value) implements Expr {
        @Override
        public Type type() {
            return Type.SYMBOL;
        }
    }

    /** The use of an index. Its slot is that of the {@link Indexing.Component} that binds it. */
    record Index(Position at, String name, int slot) implements Expr {
        @Override
        public Type type() {
            return Type.SYMBOL;
        }
    }

    /**
     * A member of a declared set, parameter or variable.
     *
     * @param suffix "lb" or "ub" for a bound of a variable or constraint; otherwise empty
     */
    record Reference(Position at, Type type, int dimension, String name, List<Expr> children, String suffix)
            implements Expr {
        public List<Expr> subscripts() {
            return children;
        }
    }

    /** An operator or function with its operands. */
    record Operation(Position at, Type type, int dimension, Operator operator, List<Expr> children) implements Expr {}

    /** An operator over an indexing: ADD for {@code sum}, MULTIPLY, MIN, MAX, AND, OR, or SET for {@code setof}. */
    record Iterated(Position at, Type type, int dimension, Operator operator, Indexing indexing, Expr body)
            implements Expr {
        @Override
        public List<Expr> children() {
            return Stream.concat(indexing.expressions().stream(), Stream.of(body))
                    .toList();
        }
    }

    /** An indexing used as a set, such as <code>{i in I, j in J: i &lt; j}</code>. */
    record Builder(Position at, Indexing indexing) implements Expr {
        @Override
        public Type type() {
            return Type.SET;
        }

        @Override
        public int dimension() {
            return indexing.dimension();
        }

        @Override
        public List<Expr> children() {
            return indexing.expressions();
        }
    }

    /** {@code if ... then ... else ...}; without {@code else}, that branch is 0. */
    record Conditional(Position at, Type type, int dimension, Expr condition, Expr then, Optional<Expr> otherwise)
            implements Expr {
        @Override
        public List<Expr> children() {
            return Stream.concat(Stream.of(condition, then), otherwise.stream()).toList();
        }
    }
}
