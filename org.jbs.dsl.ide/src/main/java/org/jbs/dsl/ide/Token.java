package org.jbs.dsl.ide;

/** A stretch of text with a colour. */
public record Token(int offset, int length, Kind kind) {
  /** The first four come from the lexer, the others from the checks. */
  public enum Kind {
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    STRUCTURE,
    TASK,
    MEMBER,
    ALGORITHM,
    PARAMETER
  }
}
