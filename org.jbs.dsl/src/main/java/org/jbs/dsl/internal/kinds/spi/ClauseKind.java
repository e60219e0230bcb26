package org.jbs.dsl.internal.kinds.spi;

import java.util.List;

/**
 * A clause that a kind of task takes.
 *
 * @param keywords those that can start it, the usual one first
 * @param help a sentence for hovers and completion
 */
public record ClauseKind(List<String> keywords, String help) {
  public static ClauseKind of(String keyword, String help) {
    return new ClauseKind(List.of(keyword), help);
  }

  public String keyword() {
    return keywords.get(0);
  }
}
