package org.jbs.dsl.internal.analysis;

import java.util.Optional;
import java.util.function.Supplier;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.kinds.forms.AnswerForm;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.spi.AbstractProblem;

/**
 * A task that is ready to be solved.
 *
 * @param options as its clauses set them
 * @param digest identifies the kind and the instance
 * @param stored its solution in the model, if that could be read
 */
public record PreparedTask<I, A>(
    Task task,
    Kind<I, A> kind,
    ResolvedStructure structure,
    Question<I, A> question,
    Options options,
    Supplier<String> digest,
    Optional<StoredSolution<A>> stored) {

  public String name() {
    return task.getName();
  }

  public AbstractProblem<I, A> problem() {
    return kind.problem();
  }

  public AnswerForm<A> form() {
    return question.form();
  }

  /** Words a value, such as "2 rounds" or "weight 7". */
  public String amount(Rational value) {
    return kind.unit().amount(value);
  }

  PreparedTask<I, A> with(Optional<StoredSolution<A>> solution) {
    return new PreparedTask<>(task, kind, structure, question, options, digest, solution);
  }

  /** Says why an algorithm of this kind of task does not apply, if it does not. */
  public Optional<String> objection(String algorithm) {
    return problem()
        .algorithm(algorithm)
        .flatMap(found -> found.failedPrecondition(question.instance()))
        .map(failed -> algorithm + " does not apply to " + name() + ": " + failed);
  }
}
