package org.jbs.dsl.ide;

import java.util.List;
import org.jbs.dsl.Diagnostic;

/**
 * A study as far as it has come in the background.
 *
 * @param span the study's text
 * @param marks a small chart of the values from left to right
 * @param room how many marks the chart has in the end
 * @param canRunInFull whether a full run could say more
 */
public record StudyPreview(
    String study,
    Span span,
    String label,
    List<Mark> marks,
    int room,
    boolean isRunning,
    boolean canRunInFull,
    List<Diagnostic> diagnostics) {

  /**
   * One or more neighbouring cases.
   *
   * @param height of their mean value, from 0 for the least of the study to 1 for the greatest
   * @param isMet whether each has an answer, which meets the requirement if there is one
   */
  public record Mark(double height, boolean isMet) {}
}
