package org.jbs.dsl.internal.kinds.spi;

import java.util.List;

/**
 * A clause that a kind of task takes.
 *
 * @param keywords those that can start it, the usual one first
 * @param help a sentence for hovers and completion
 */
public record ClauseKind(List<String> keywords, String help) {
  /** Taken by the kinds whose {@link Mender} can search for the fewest changes. */
  public static final ClauseKind KEEPING =
      of(
          "keeping",
          "Of the best answers, or of all that meet the requirement, looks for one that differs least from this task's.");

  public static ClauseKind of(String keyword, String help) {
    return new ClauseKind(List.of(keyword), help);
  }

  public String keyword() {
    return keywords.get(0);
  }
}
