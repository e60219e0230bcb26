package org.jbs.solvers.internal.spi;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;

/**
 * Solves an instance with pins as one without, whose optimum differs by what the pins weigh. Every
 * ratio carries over, as adding the same amount to value and optimum only brings them closer.
 *
 * @param rest the instance without pins, for which every answer with them is valid too
 * @param paid what the pins weigh
 * @param setting says how the rest differs, as in "with those counted as free"
 * @param pinning makes an answer for the rest one with the pins, of no worse a value there
 */
public record Prepaid<I, A>(
    AbstractProblem<I, A> problem,
    I rest,
    Rational paid,
    String setting,
    UnaryOperator<A> pinning) {

  public Bound quickBound(BooleanSupplier cancelled) {
    return raised(problem.quickBound(rest, cancelled));
  }

  public Recheck recheck(Certificate certificate, BooleanSupplier cancelled) {
    Recheck found = problem.recheck(rest, certificate, cancelled);
    return found instanceof Recheck.Proves proves
        ? new Recheck.Proves(proves.bound().plus(paid))
        : found;
  }

  /** Runs an algorithm on the rest, with the search's seed, time and start. */
  public void run(String algorithm, Search<A> search) {
    Consumer<Outcome<A>> handOver =
        outcome -> {
          outcome.answer().map(pinning).ifPresent(search::offer);
          outcome.bound().map(this::raised).ifPresent(search::prove);
          outcome.guarantee().ifPresent(search::guarantee);
          outcome.warnings().forEach(search::warn);
        };
    Setup<A> plain = search.innerSetup();
    // A named algorithm must run to its end, and an early answer could settle the search.
    Setup<A> setup =
        algorithm.equals(AlgorithmInfo.AUTO)
            ? plain.watchedBy(progress -> handOver.accept(progress.get()))
            : plain;
    handOver.accept(
        problem.solve(
            rest,
            search.innerOptions().withAlgorithm(algorithm),
            search.start().map(setup::startingFrom).orElse(setup)));
  }

  private Bound raised(Bound bound) {
    return new Bound(
        bound.value().plus(paid),
        "the pins weigh " + paid + ", and " + setting + ", " + bound.reason(),
        bound.certificate());
  }
}
