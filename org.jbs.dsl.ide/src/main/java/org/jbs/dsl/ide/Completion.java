package org.jbs.dsl.ide;

/**
 * A proposal.
 *
 * @param snippet with placeholders such as <code>${1:name}</code>; a backslash escapes what follows
 */
public record Completion(
    String label, String detail, String documentation, Kind kind, Span replaced, String snippet) {
  /** What is proposed. */
  public enum Kind {
    KEYWORD,
    TEMPLATE,
    STRUCTURE,
    TASK,
    MEMBER,
    ALGORITHM,
    FILE,
    COLUMN,
    PARAMETER
  }

  /** Returns the snippet as plain text, each placeholder with its default. */
  public String plain() {
    return snippet
        .replaceAll("(?<!\\\\)\\$(?:\\{\\d+:([^}]*)}|\\d+)", "$1")
        .replaceAll("\\\\(.)", "$1");
  }
}
