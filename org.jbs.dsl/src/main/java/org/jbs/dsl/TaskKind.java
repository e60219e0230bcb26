package org.jbs.dsl;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /**
   * Returns what the task becomes with certain clauses, such as {@code budget}, by the clause's
   * keyword. Each has the same keyword as this, and algorithms of its own.
   */
  public Map<String, TaskKind> variants() {
    Map<String, TaskKind> variants = new LinkedHashMap<>();
    kind.variants()
        .forEach(variant -> variants.put(variant.clause().keyword(), new TaskKind(variant.kind())));
    return Collections.unmodifiableMap(variants);
  }
}
