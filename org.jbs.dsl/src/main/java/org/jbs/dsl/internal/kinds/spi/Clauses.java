package org.jbs.dsl.internal.kinds.spi;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Clause;
import org.jbs.dsl.internal.ast.FlagClause;
import org.jbs.dsl.internal.ast.NumberClause;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.syntax.Keywords;

/** Finds a task's clauses. Repeated and misplaced ones are reported elsewhere. */
public final class Clauses {
  /** Holds the number of a clause such as {@code guard 2}. */
  public static final EStructuralFeature VALUE = AstPackage.Literals.NUMBER_CLAUSE__VALUE;

  private Clauses() {}

  /** Returns the keyword that tells a clause from those of other kinds. */
  public static String keyword(Clause clause) {
    if (clause instanceof FlagClause flag) {
      return flag.getKeyword();
    }
    if (clause instanceof NumberClause number) {
      return number.getKeyword();
    }
    return Keywords.first(clause);
  }

  public static Optional<Clause> find(Task task, ClauseKind kind) {
    return task.getClauses().stream()
        .filter(clause -> kind.keywords().contains(keyword(clause)))
        .findFirst();
  }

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
