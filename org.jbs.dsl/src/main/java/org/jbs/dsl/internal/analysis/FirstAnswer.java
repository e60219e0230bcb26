package org.jbs.dsl.internal.analysis;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.spi.Setup;

/**
 * Takes the first steps of a task's search. Only the fix for a requirement that is out of reach
 * asks for this: the bound itself may be out of reach too, and allowing it would lead to the next
 * error.
 */
final class FirstAnswer {
  /** Past this many members, even a first answer would be felt while typing. */
  private static final int MOST_MEMBERS = 20_000;

  /**
   * How often the search may ask whether to stop. Counted and not timed, so that the fix is always
   * the same.
   */
  private static final int POLLS = 300;

  private FirstAnswer() {}

  static <I, A> Optional<Rational> value(PreparedTask<I, A> task, BooleanSupplier cancelled) {
    if (task.structure().members().stream().mapToInt(Members::size).sum() > MOST_MEMBERS) {
      return Optional.empty();
    }
    AtomicInteger polls = new AtomicInteger();
    Options options =
        Options.defaults()
            .withAlgorithm(task.options().algorithm())
            .withSeed(task.options().seed())
            .withNativeSolvers(false)
            .withCancellation(() -> polls.incrementAndGet() > POLLS || cancelled.getAsBoolean());
    return task.objection(options.algorithm()).isPresent()
        ? Optional.empty()
        : task.problem()
            .solve(task.question().instance(), options, Setup.<A>plain().onCallingThread())
            .value();
  }
}
