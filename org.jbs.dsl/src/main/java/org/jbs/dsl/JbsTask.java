package org.jbs.dsl;

import java.util.Optional;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.solving.Headlines;
import org.jbs.solvers.Progress;
import org.jbs.solvers.Sense;

/** A task that can be solved. */
public final class JbsTask {
  private final Task task;
  private final Optional<PreparedTask<?, ?>> prepared;

  JbsTask(PreparedTask<?, ?> task) {
    this(task.task(), Optional.of(task));
  }

  JbsTask(Task task, Optional<PreparedTask<?, ?>> prepared) {
    this.task = task;
    this.prepared = prepared;
  }

  public String name() {
    return task.getName();
  }

  public TaskKind kind() {
    return new TaskKind(Kinds.of(task));
  }

  /**
   * Tells whether its checks are done. Those of a task that needs another's answer may have to wait
   * for it.
   */
  public boolean isChecked() {
    return prepared.isPresent();
  }

  /** Tells whether the checks have read a solution for it, right or wrong. */
  public boolean hasSolution() {
    return prepared.filter(checked -> checked.stored().isPresent()).isPresent();
  }

  /** Words a moment of its search, such as "10 rounds, bound 8". */
  public String describe(Progress progress) {
    Unit unit = prepared.map(PreparedTask::unit).orElse(Kinds.of(task).unit());
    boolean minimised = Kinds.of(task).problem().sense() == Sense.MINIMISE;
    return progress
            .value()
            .map(value -> unit.amount(Headlines.brief(value, minimised)))
            .orElse("searching")
        + progress.bound().map(bound -> ", bound " + Headlines.brief(bound, !minimised)).orElse("");
  }
}
