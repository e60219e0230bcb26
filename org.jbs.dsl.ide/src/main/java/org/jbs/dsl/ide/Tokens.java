package org.jbs.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jbs.dsl.internal.syntax.JbsLexer;
import org.jbs.dsl.internal.syntax.Lexeme;

/** Cuts a text with the language's lexer. It needs no parser and takes any text. */
public final class Tokens {
  private Tokens() {}

  /** Returns the keywords, comments, strings and numbers. */
  public static List<Token> of(String text) {
    List<Token> tokens = new ArrayList<>();
    scan(
        text,
        (span, type) ->
            kind(type, text.charAt(span.offset()))
                .ifPresent(kind -> tokens.add(new Token(span.offset(), span.length(), kind))));
    return tokens;
  }

  /** Visits all but white space, with the lexer's type. */
  static void scan(String text, ObjIntConsumer<Span> visitor) {
    Lexeme.scan(
        text,
        token ->
            visitor.accept(new Span(token.start(), token.end() - token.start()), token.type()));
  }

  static Optional<Token.Kind> kind(int type, char first) {
    return switch (type) {
      case JbsLexer.RULE_ML_COMMENT, JbsLexer.RULE_SL_COMMENT -> Optional.of(Token.Kind.COMMENT);
      case JbsLexer.RULE_STRING -> Optional.of(Token.Kind.STRING);
      case JbsLexer.RULE_DECIMAL -> Optional.of(Token.Kind.NUMBER);
      case JbsLexer.RULE_ID, JbsLexer.RULE_ANY_OTHER -> Optional.empty();
      default -> Optional.of(Token.Kind.KEYWORD).filter(keyword -> Character.isLetter(first));
    };
  }
}
