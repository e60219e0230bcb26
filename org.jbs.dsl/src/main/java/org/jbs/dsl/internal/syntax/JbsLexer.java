package org.jbs.dsl.internal.syntax;

import org.antlr.runtime.RecognitionException;
import org.jbs.dsl.internal.parser.antlr.internal.InternalJbsLexer;

/** The generated lexer, with numbers cut by {@link NumberScanner}. */
public final class JbsLexer extends InternalJbsLexer {
  @Override
  public void mTokens() throws RecognitionException {
    switch (NumberScanner.cut(input)) {
      case NUMBER -> state.type = RULE_DECIMAL;
      case NAME -> state.type = RULE_ID;
      case NOTHING -> super.mTokens();
    }
  }
}
