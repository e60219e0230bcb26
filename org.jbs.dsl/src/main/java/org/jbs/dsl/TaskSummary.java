package org.jbs.dsl;

/**
 * A task's result in words, for an overview. A value or bound that it lacks is empty.
 *
 * @param kind the task's keyword, {@code study}, or {@code case} for one of a study's cases
 * @param status as in the JSON, such as {@code optimal}; for a study {@code complete}, {@code
 *     failed} or {@code interrupted}
 * @param required whether the task states a requirement
 */
public record TaskSummary(
    String task,
    String kind,
    String status,
    String value,
    String bound,
    String reason,
    boolean required) {
  /** Tells whether there is an answer, and it meets the requirement if there is one. */
  public boolean isMet() {
    return status.equals("optimal") || status.equals("feasible") || status.equals("complete");
  }
}
