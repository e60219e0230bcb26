package org.jbs.solvers;

import java.util.List;

/**
 * An optimisation problem with its algorithms and its checker. Thread-safe; not for clients to
 * implement.
 *
 * @param <I> an immutable instance
 * @param <A> an immutable answer
 */
public interface Problem<I, A> {
  /** Returns the task's keyword in the language, such as {@code schedule}. */
  String kind();

  Sense sense();

  /** Returns the algorithms, {@code auto} first. */
  List<AlgorithmInfo> algorithms();

  /**
   * Solves an instance. The result's answer has passed {@link #check}. Interrupting the calling
   * thread ends the search with the best answer so far, and the thread stays interrupted.
   *
   * @throws IllegalArgumentException if the algorithm is unknown or a precondition of it fails
   */
  Result<A> solve(I instance, Options options);

  /** Returns what is wrong with an answer; nothing if it is valid. */
  List<Violation> check(I instance, A answer);

  /** Returns the value of a valid answer. */
  Rational value(I instance, A answer);
}
