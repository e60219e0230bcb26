package org.jbs.dsl;

import java.util.List;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.solvers.AlgorithmInfo;

/** A kind of task, such as {@code schedule}. */
public final class TaskKind {
  private final Kind<?, ?> kind;

  TaskKind(Kind<?, ?> kind) {
    this.kind = kind;
  }

  public String keyword() {
    return kind.keyword();
  }

  /** Returns a sentence on what such a task asks for. */
  public String summary() {
    return kind.summary();
  }

  /** Returns the algorithms, {@code auto} first. */
  public List<AlgorithmInfo> algorithms() {
    return kind.problem().algorithms();
  }
}
