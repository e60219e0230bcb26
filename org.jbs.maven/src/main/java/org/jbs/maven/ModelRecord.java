package org.jbs.maven;

import java.util.List;
import java.util.Map;
import org.jbs.dsl.internal.output.TaskSummary;

/**
 * What a build made of a model.
 *
 * @param inputs the hash of the model and of each file that it reads, by the path from its folder
 * @param outputs the files written, by their path from the output directory
 */
record ModelRecord(
    String settings,
    Map<String, String> inputs,
    List<String> outputs,
    List<Message> messages,
    List<TaskSummary> tasks) {}
