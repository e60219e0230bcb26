package org.jbs.dsl.internal.kinds;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Clause;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;

/** Finds a task's clauses. Repeated and misplaced ones are reported elsewhere. */
public final class Clauses {
  private Clauses() {}

  public static <C extends Clause> Optional<C> find(Task task, Class<C> type) {
    return task.getClauses().stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /** Finds a clause that the task needs; if it is missing, offers to add each of the examples. */
  public static <C extends Clause> Optional<C> require(
      Task task, Class<C> type, String need, List<String> examples, Reading reading) {
    Optional<C> clause = find(task, type);
    if (clause.isEmpty()) {
      Place end = Place.of(task, AstPackage.Literals.TASK__STRUCTURE);
      reading.error(
          "missing-clause",
          Place.ofName(task),
          task.getName() + " needs " + need,
          examples.stream()
              .map(example -> end.append("Add '" + example + "'", " " + example))
              .toList());
    }
    return clause;
  }
}
