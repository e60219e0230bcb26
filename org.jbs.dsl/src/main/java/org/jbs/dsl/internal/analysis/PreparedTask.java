package org.jbs.dsl.internal.analysis;

import java.util.Optional;
import java.util.function.Supplier;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.solvers.Options;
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
    TaskBinding<Task, I, A> binding,
    ResolvedStructure structure,
    Question<I, A> question,
    Options options,
    Supplier<String> digest,
    Optional<StoredSolution<A>> stored) {

  public String name() {
    return task.getName();
  }

  public AbstractProblem<I, A> problem() {
    return binding.problem();
  }

  PreparedTask<I, A> with(Optional<StoredSolution<A>> solution) {
    return new PreparedTask<>(task, binding, structure, question, options, digest, solution);
  }

  /** Says why an algorithm of this kind of task does not apply, if it does not. */
  public Optional<String> objection(String algorithm) {
    return problem()
        .algorithm(algorithm)
        .flatMap(found -> found.failedPrecondition(question.instance()))
        .map(failed -> algorithm + " does not apply to " + name() + ": " + failed);
  }
}
