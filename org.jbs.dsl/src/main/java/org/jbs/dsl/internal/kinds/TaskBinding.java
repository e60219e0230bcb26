package org.jbs.dsl.internal.kinds;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.spi.AbstractProblem;

/**
 * All that the language knows of a kind of task. The binding of {@code XyzTask} is {@code
 * kinds.xyz.XyzBinding}, with a public constructor.
 */
public interface TaskBinding<T extends Task, I, A> {
  AbstractProblem<I, A> problem();

  /** Returns a sentence on what the task asks for, for hovers and completion. */
  String summary();

  /** Returns the rules of the structures that it can be put to. */
  List<EClass> structures();

  /** Returns the rules of the clauses that it takes beside using, time and seed. */
  default List<EClass> clauses() {
    return List.of(AstPackage.Literals.LIMIT_CLAUSE);
  }

  /**
   * Returns what completion adds after {@code KIND Name for Structure}; placeholders start at 3.
   */
  default String template() {
    return "";
  }

  /** Words a value, such as "2 rounds" or "weight 7". */
  String amount(Rational value);

  /**
   * Checks a task on a sound structure of a fitting kind, and translates it. It runs on every
   * keystroke. Once it has reported an error, its result is not used.
   */
  Optional<Question<I, A>> translate(T task, ResolvedStructure structure, Reading reading);
}
