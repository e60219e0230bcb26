package org.jbs.solvers.internal.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Options;
import org.jbs.solvers.Problem;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;

/** Runs a problem's algorithms and lets no answer out that the checker has not passed. */
public abstract class AbstractProblem<I, A> implements Problem<I, A> {
  private final String kind;
  private final Sense sense;

  protected AbstractProblem(String kind, Sense sense) {
    this.kind = kind;
    this.sense = sense;
  }

  /** Returns the algorithms, {@code auto} first. */
  public abstract List<Algorithm<I, A>> implementations();

  /**
   * Returns a bound that is cheap enough for every keystroke: pure Java, deterministic, with a
   * fixed budget of work. Every run starts from it. It must not fail on an instance that has no
   * answer.
   */
  public abstract Bound quickBound(I instance, BooleanSupplier cancelled);

  /** Returns a bound for testing a requirement while typing, which may be weaker and quicker. */
  public Bound quickBoundAgainst(Rational requirement, I instance, BooleanSupplier cancelled) {
    return quickBound(instance, cancelled);
  }

  /**
   * Rechecks a certificate, which may have been typed or tampered with, within a fixed budget of
   * work.
   */
  public abstract Recheck recheck(I instance, Certificate certificate, BooleanSupplier cancelled);

  /** Adds all that tells this instance from another. */
  public abstract void digest(I instance, Digest digest);

  @Override
  public final String kind() {
    return kind;
  }

  @Override
  public final Sense sense() {
    return sense;
  }

  @Override
  public final List<AlgorithmInfo> algorithms() {
    return implementations().stream().map(Algorithm::info).toList();
  }

  public final Optional<Algorithm<I, A>> algorithm(String name) {
    return implementations().stream()
        .filter(algorithm -> algorithm.info().name().equals(name))
        .findFirst();
  }

  @Override
  public final Outcome<A> solve(I instance, Options options) {
    return solve(instance, options, snapshot -> {});
  }

  /**
   * Solves, and at each improvement hands the watcher a way to get the checked result so far.
   * Getting it costs a check of the answer, so a watcher does that on its own thread.
   */
  public final Outcome<A> solve(
      I instance, Options options, Consumer<Supplier<Outcome<A>>> watcher) {
    String name = options.algorithm();
    Algorithm<I, A> algorithm =
        algorithm(name)
            .orElseThrow(() -> new IllegalArgumentException(kind + " has no algorithm " + name));
    Optional<String> failed = algorithm.failedPrecondition(instance);
    if (failed.isPresent()) {
      throw new IllegalArgumentException(name + " does not apply: " + failed.get());
    }
    Search<A> search =
        new Search<>(
            sense,
            answer -> value(instance, answer),
            options,
            running -> watcher.accept(() -> checked(instance, running.outcome())));
    search.prove(quickBound(instance, search::interrupted));
    algorithm.run(instance, search);
    return checked(instance, search.outcome());
  }

  private Outcome<A> checked(I instance, Outcome<A> outcome) {
    List<Violation> faults =
        outcome.answer().map(answer -> check(instance, answer)).orElse(List.of());
    if (!faults.isEmpty()) {
      throw new IllegalStateException(
          outcome.algorithm() + " gave an invalid answer: " + faults.get(0).message());
    }
    return outcome;
  }
}
