package org.jbs.solvers.contract;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jbs.solvers.Rational;

/**
 * A small instance and the truth about it, found by code that shares nothing with the solver.
 *
 * @param optimum empty if there is no answer
 * @param judge gives the value of a valid answer, and nothing for any other
 * @param exact the algorithms that must find and prove the optimum if they apply
 * @param promising the algorithms that must report a guarantee if they apply
 */
public record Example<I, A>(
    I instance,
    Optional<Rational> optimum,
    Function<A, Optional<Rational>> judge,
    Set<String> exact,
    Set<String> promising) {

  /** Makes an example that {@code auto} must settle. */
  public Example(I instance, Optional<Rational> optimum, Function<A, Optional<Rational>> judge) {
    this(instance, optimum, judge, Set.of("auto"), Set.of());
  }

  public Example<I, A> settledBy(String... algorithms) {
    return new Example<>(instance, optimum, judge, Set.of(algorithms), promising);
  }

  public Example<I, A> guaranteedBy(String... algorithms) {
    return new Example<>(instance, optimum, judge, exact, Set.of(algorithms));
  }
}
