package org.amsp.mathprog.internal.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.amsp.common.BadInputException;
import org.amsp.common.Problem;
import org.amsp.common.Spelling;
import org.amsp.mathprog.internal.grammar.MathProgParser.StatementContext;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Source;
import org.amsp.mathprog.syntax.Statement;

/** Reads statement by statement, so that the first error in the text is the first one reported. */
public final class ModelReader {
    private static final int MOST_ERRORS = 20;

    private ModelReader() {}

    public static Model model(Source source) {
        Tokens tokens = new Tokens(source);
        StrictParser parser = new StrictParser(tokens);
        Scope scope = new Scope();
        List<Statement> statements = new ArrayList<>();
        Set<String> skipped = new HashSet<>();
        boolean solved = false;
        try {
            while (!parser.atEnd()) {
                StatementContext statement = parser.readOrSkipStatement();
                solved |= statement.solve() != null;
                if (!solved) {
                    new Statements(tokens, scope).of(statement).ifPresent(statements::add);
                } else if (statement.parameter() != null) {
                    skipped.add(statement.parameter().name().getText());
                } else if (statement.setDeclaration() != null) {
                    skipped.add(statement.setDeclaration().name().getText());
                }
            }
        } catch (BadInputException first) {
            throw withLaterSyntaxErrors(first, parser);
        }
        return new Model(source, List.copyOf(statements), Set.copyOf(skipped), tokens.data());
    }

    /** Names and types are not checked further: what the faulty statement declares would be missed at each use. */
    private static BadInputException withLaterSyntaxErrors(BadInputException first, StrictParser parser) {
        List<Problem> problems = new ArrayList<>(first.problems());
        while (!parser.atEnd() && problems.size() < MOST_ERRORS) {
            try {
                parser.readOrSkipStatement();
            } catch (BadInputException next) {
                problems.addAll(next.problems());
            }
        }
        return new BadInputException(problems);
    }

    public static Expr set(Model model, Source expression) {
        Tokens tokens = new Tokens(expression);
        StrictParser parser = new StrictParser(tokens);
        Scope scope = new Scope();
        model.statements().stream()
                .filter(statement -> !(statement instanceof Statement.Check))
                .forEach(scope::declare);
        return Types.set(new Expressions(tokens, scope)
                .of(parser.read(parser::wholeExpression).expression()));
    }

    public static void requireCsv(String driver, Position at) {
        if (!driver.equals("CSV")) {
            throw at.error(
                    "the table driver " + Spelling.quote(driver) + " is not supported.",
                    "Save the table as a CSV file in the study's folder, and read it with the driver \"CSV\".");
        }
    }
}
