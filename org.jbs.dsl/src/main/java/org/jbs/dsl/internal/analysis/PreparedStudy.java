package org.jbs.dsl.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.ast.Study;
import org.jbs.dsl.internal.ast.Task;

/**
 * A study that is ready to run. Its task may still wait for an answer, or have none at the declared
 * values.
 *
 * @param needs the tasks that a case solves first, each after those that it needs itself
 * @param axes in the order of the text
 */
public record PreparedStudy(Study study, Task task, List<Task> needs, List<Axis> axes) {
  public String name() {
    return study.getName();
  }

  /** Returns a title such as "Reach for Monday". */
  public String title() {
    return name() + " for " + task.getName();
  }

  public boolean hasRepeats() {
    return axes.stream().anyMatch(Axis::repeated);
  }

  public boolean has(Axis.Role role) {
    return axes.stream().anyMatch(axis -> axis.role() == role);
  }

  /** Returns a case's task without the model's solution, which answers the declared values only. */
  public static <I, A> PreparedTask<I, A> unsolved(PreparedTask<I, A> task) {
    return task.with(Optional.empty(), Optional.empty());
  }
}
