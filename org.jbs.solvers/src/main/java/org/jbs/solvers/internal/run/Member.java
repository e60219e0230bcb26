package org.jbs.solvers.internal.run;

/**
 * An improver or a prover in a {@link Portfolio}: a search that keeps its state between turns. One
 * thread at a time calls it.
 *
 * @param <S> the search that takes answers and bounds
 */
@FunctionalInterface
public interface Member<S> {
  /**
   * Goes on until the turn is spent, and tells whether another turn could help.
   *
   * @param lane where to read the best answer and bound, which may be a given start or another
   *     member's, and where to hand in better ones. Untimed runs only repeat if members of
   *     different lanes share nothing else that changes.
   */
  boolean advance(S lane, Budget turn);
}
