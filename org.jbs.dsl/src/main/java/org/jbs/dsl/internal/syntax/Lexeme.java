package org.jbs.dsl.internal.syntax;

import java.util.function.Consumer;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;

/**
 * A token or comment of a text, cut without a parser, so that half-typed text has them too.
 *
 * @param type the lexer's
 */
public record Lexeme(int type, int start, int end) {
  /** Visits all but white space. */
  public static void scan(String text, Consumer<Lexeme> visitor) {
    JbsLexer lexer = new JbsLexer();
    lexer.setCharStream(new ANTLRStringStream(text));
    for (CommonToken token = (CommonToken) lexer.nextToken();
        token.getType() != CommonToken.EOF;
        token = (CommonToken) lexer.nextToken()) {
      int start = token.getStartIndex();
      int end = Math.min(text.length(), token.getStopIndex() + 1);
      if (token.getType() != JbsLexer.RULE_WS && end > start) {
        int type = text.startsWith("/*", start) ? JbsLexer.RULE_ML_COMMENT : token.getType();
        visitor.accept(new Lexeme(type, start, end));
      }
    }
  }

  public boolean isComment() {
    return type == JbsLexer.RULE_ML_COMMENT || type == JbsLexer.RULE_SL_COMMENT;
  }

  public String in(String text) {
    return text.substring(start, end);
  }
}
