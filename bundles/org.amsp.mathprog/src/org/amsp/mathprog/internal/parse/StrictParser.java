package org.amsp.mathprog.internal.parse;

import java.util.function.Supplier;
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

/** The generated parser, which stops at the first error and at the limit on nesting. */
final class StrictParser extends MathProgParser {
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
