package org.jbs.dsl.ide;

import java.util.List;

/** An entry of the outline. */
public record Symbol(
    String name, String detail, Kind kind, Span span, Span nameSpan, List<Symbol> children) {
  /** What an entry stands for. */
  public enum Kind {
    STRUCTURE,
    TASK,
    SOLUTION,
    MEMBER,
    PARAMETER,
    STUDY
  }
}
