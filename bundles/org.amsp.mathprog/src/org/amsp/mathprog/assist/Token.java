package org.amsp.mathprog.assist;

/** The characters from {@code start} up to {@code end}, and the part that they play. */
public record Token(Role role, int start, int end) {
    /** A declared name has the role of its declaration, and any other word is a WORD. */
    public enum Role {
        COMMENT,
        TEXT,
        NUMBER,
        MARK,
        WORD,
        KEYWORD,
        FUNCTION,
        SET,
        PARAMETER,
        VARIABLE,
        CONSTRAINT,
        OBJECTIVE,
        TABLE,
        INDEX
    }
}
