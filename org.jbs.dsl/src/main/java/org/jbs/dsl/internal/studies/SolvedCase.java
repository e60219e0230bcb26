package org.jbs.dsl.internal.studies;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.cases.CaseRow;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;

/**
 * One case of a study, with its answer.
 *
 * @param solved nothing if the case was refused before any search
 * @param structure as the case has it; nothing if that has an error
 */
public record SolvedCase(
    CaseRow row, Optional<SolvedTask<?, ?>> solved, Optional<ResolvedStructure> structure) {
  /** Draws the answer, or else the case's structure. */
  public Optional<Scene> picture() {
    return solved.map(SolvedTask::picture).or(() -> structure.map(ResolvedStructure::picture));
  }

  /** Returns the headline and the reason, as sentences under the picture. */
  public List<String> caption() {
    return solved
        .map(SolvedTask::caption)
        .orElseGet(() -> List.of(row.headline(), "Why: " + row.reason()));
  }
}
