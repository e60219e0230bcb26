package org.jbs.dsl;

import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.solving.Headlines;
import org.jbs.solvers.Progress;
import org.jbs.solvers.Sense;

/** A task that can be solved. */
public final class JbsTask {
  private final PreparedTask<?, ?> task;

  JbsTask(PreparedTask<?, ?> task) {
    this.task = task;
  }

  public String name() {
    return task.name();
  }

  public TaskKind kind() {
    return new TaskKind(task.kind());
  }

  /** Tells whether the model holds a solution for it, right or wrong. */
  public boolean hasSolution() {
    return task.stored().isPresent();
  }

  /** Words a moment of its search, such as "10 rounds, bound 8". */
  public String describe(Progress progress) {
    boolean minimised = task.problem().sense() == Sense.MINIMISE;
    return progress
            .value()
            .map(value -> task.amount(Headlines.brief(value, minimised)))
            .orElse("searching")
        + progress.bound().map(bound -> ", bound " + Headlines.brief(bound, !minimised)).orElse("");
  }
}
