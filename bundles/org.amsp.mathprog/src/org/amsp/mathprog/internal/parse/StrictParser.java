package org.amsp.mathprog.internal.parse;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.amsp.common.BadInputException;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.internal.grammar.MathProgParser;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.eclipse.jdt.annotation.Nullable;

/** The generated parser, which stops at a statement's first error and at the limit on nesting. */
final class StrictParser extends MathProgParser {
    private static final Set<String> DECLARING =
            Set.of("set", "param", "var", "minimize", "maximize", "s.t.", "subject", "subj", "table");

    private final Tokens tokens;
    private final int[] depths = new int[ruleNames.length];

    StrictParser(Tokens tokens) {
        super(new CommonTokenStream(new ListTokenSource(tokens.all())));
        this.tokens = tokens;
        removeErrorListeners();
        setErrorHandler(new BailErrorStrategy());
        // It takes the first of two readings at once, which is the grammar's rule.
        getInterpreter().setPredictionMode(PredictionMode.SLL);
    }

    boolean atEnd() {
        return getCurrentToken().getType() == Token.EOF;
    }

    /** If it throws, the parser stands at the next place where a statement surely starts. */
    StatementContext readOrSkipStatement() {
        try {
            return read(this::statement);
        } catch (BadInputException fault) {
            int next =
                    Math.min(getCurrentToken().getTokenIndex() + 1, tokens.all().size() - 1);
            while (next < tokens.all().size() - 1 && !startsDeclaration(next)) {
                next++;
            }
            reset();
            Arrays.fill(depths, 0);
            getInputStream().seek(next);
            throw fault;
        }
    }

    /** Other statements may stand in a "for" block, whose closing brace would then be taken for a mistake. */
    private boolean startsDeclaration(int index) {
        Token token = tokens.all().get(index);
        boolean namesConstraint = token.getType() == NAME && List.of(":", "{").contains(text(index + 1));
        if (!namesConstraint && !DECLARING.contains(token.getText())) {
            return false;
        }
        int before = index - 1;
        while (before > 0 && text(before).equals("}")) {
            before--;
        }
        return text(before).equals(";");
    }

    private String text(int index) {
        return tokens.all().get(index).getText();
    }

    <T> T read(Supplier<T> rule) {
        Token first = getCurrentToken();
        try {
            return rule.get();
        } catch (ParseCancellationException e) {
            throw new SyntaxErrors(tokens, first, (RecognitionException) e.getCause()).explain();
        } catch (StackOverflowError whileLookingAhead) {
            throw Limit.NESTING.exceeded(Limit.NESTING.most() + 1, tokens.at(first));
        }
    }

    @Override
    public void enterRule(@Nullable ParserRuleContext context, int state, int rule) {
        // The outermost use of a rule is no nesting.
        Limit.NESTING.require(depths[rule]++, tokens.at(getCurrentToken()));
        super.enterRule(context, state, rule);
    }

    @Override
    public void exitRule() {
        depths[getContext().getRuleIndex()]--;
        super.exitRule();
    }
}
