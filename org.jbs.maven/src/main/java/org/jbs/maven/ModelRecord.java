package org.jbs.maven;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jbs.dsl.ModelSummary;
import org.jbs.dsl.TaskSummary;

/**
 * What a build made of a model.
 *
 * @param settings all that the results depend on beside the inputs; empty if they may not be reused
 * @param inputs the hash of the model and of each file that it reads, by the path from its folder
 * @param outputs the hash of each file written, by its path from the output directory
 */
record ModelRecord(
    String settings,
    Map<String, String> inputs,
    Map<String, String> outputs,
    List<Message> messages,
    List<TaskSummary> tasks) {

  ModelRecord {
    Objects.requireNonNull(settings);
    inputs = new TreeMap<>(inputs);
    outputs = new TreeMap<>(outputs);
    messages = List.copyOf(messages);
    tasks = List.copyOf(tasks);
  }

  ModelSummary summary(String model, boolean failOnWarning) {
    return new ModelSummary(
        model,
        outputs.keySet().stream().filter(output -> output.endsWith(".html")).findFirst().orElse(""),
        tasks,
        failing(model, true),
        failing(model, failOnWarning));
  }

  private List<String> failing(String model, boolean failOnWarning) {
    return messages.stream()
        .filter(message -> message.fails(failOnWarning))
        .map(message -> message.at(model))
        .toList();
  }
}
