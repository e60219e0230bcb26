package org.jbs.dsl;

import java.util.List;

/**
 * A model in the overview of a build.
 *
 * @param report the path of its HTML report from the overview; empty if it has none
 * @param messages its errors and warnings
 * @param failures those of the messages that fail the build
 */
public record ModelSummary(
    String model,
    String report,
    List<TaskSummary> tasks,
    List<String> messages,
    List<String> failures) {
  public ModelSummary {
    tasks = List.copyOf(tasks);
    messages = List.copyOf(messages);
    failures = List.copyOf(failures);
  }
}
