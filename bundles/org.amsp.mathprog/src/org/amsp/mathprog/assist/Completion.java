package org.amsp.mathprog.assist;

import java.util.Optional;
import org.amsp.mathprog.assist.Token.Role;

/** A word to put in place of the characters from {@code start} up to {@code end}. */
public record Completion(String word, Role role, int start, int end, Optional<Declaration> declaration) {}
