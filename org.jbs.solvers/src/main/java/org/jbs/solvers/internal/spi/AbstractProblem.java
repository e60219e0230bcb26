package org.jbs.solvers.internal.spi;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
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
import org.jbs.solvers.internal.run.Deadline;

/**
 * Runs a problem's algorithms, and lets out no answer that the checker has not passed and no
 * certificate that fails its recheck.
 */
public abstract class AbstractProblem<I, A> implements Problem<I, A> {
  /** How far past a time limit the last recheck may go, of the second that a result may be late. */
  private static final Duration RECHECK_GRACE = Duration.ofMillis(300);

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

  /**
   * Returns the lists of names that certificates draw on. The API lets a name repeat in one, and a
   * certificate then cannot say what it means, so a failed recheck is no fault of the solver.
   */
  protected List<List<String>> namesInProofs(I instance) {
    return List.of();
  }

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
    return solve(instance, options, Setup.plain());
  }

  /** Solves, and shows a {@link Setup#watcher} each improvement. */
  public final Outcome<A> solve(
      I instance, Options options, Consumer<Supplier<Outcome<A>>> watcher) {
    return solve(instance, options, Setup.<A>plain().watchedBy(watcher));
  }

  /**
   * Solves. Interrupting the calling thread ends the search as a cancellation does, and the thread
   * stays interrupted.
   *
   * @throws IllegalArgumentException if the algorithm does not apply or the start is not valid
   */
  public final Outcome<A> solve(I instance, Options options, Setup<A> setup) {
    Algorithm<I, A> algorithm = applicable(instance, options.algorithm());
    Search<A> search =
        new Search<>(
            sense,
            answer -> value(instance, answer),
            options,
            setup,
            running -> setup.watcher().accept(() -> checked(instance, running.outcome())));
    setup.start().ifPresent(start -> search.offer(validStart(instance, start)));
    long before = System.nanoTime();
    search.prove(quickBound(instance, search::interrupted));
    Duration quickBoundTime = Duration.ofNanos(System.nanoTime() - before);
    algorithm.run(instance, search);
    Outcome<A> outcome = checked(instance, search.outcome());
    // A recheck builds the indexes that the quick bound did, and cannot stop while it does so.
    if (!Deadline.isMissed(search, RECHECK_GRACE.minus(quickBoundTime))) {
      outcome.bound().ifPresent(bound -> confirm(instance, bound, outcome.algorithm(), search));
    }
    return outcome;
  }

  /** Solves with {@code auto} for a search on another problem, within its time and threads. */
  public final Outcome<A> solveFor(Search<?> outer, I instance) {
    return solve(instance, outer.innerOptions(), outer.<A>innerSetup());
  }

  private Algorithm<I, A> applicable(I instance, String name) {
    Algorithm<I, A> algorithm =
        algorithm(name)
            .orElseThrow(() -> new IllegalArgumentException(kind + " has no algorithm " + name));
    Optional<String> failed = algorithm.failedPrecondition(instance);
    if (failed.isPresent()) {
      throw new IllegalArgumentException(name + " does not apply: " + failed.get());
    }
    return algorithm;
  }

  private A validStart(I instance, A start) {
    List<Violation> faults = check(instance, start);
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(
          "the answer to start from is invalid: " + faults.get(0).message());
    }
    return start;
  }

  private void confirm(I instance, Bound bound, String algorithm, Search<A> search) {
    AtomicBoolean cutShort = new AtomicBoolean();
    Recheck recheck =
        recheck(
            instance,
            bound.certificate(),
            () -> {
              cutShort.compareAndSet(false, Deadline.isMissed(search, RECHECK_GRACE));
              return cutShort.get();
            });
    String flaw = "";
    if (recheck instanceof Recheck.Fails fails) {
      flaw = "does not hold: " + fails.reason();
    } else if (recheck instanceof Recheck.Proves proves
        && sense.better(proves.bound(), bound.value())) {
      flaw = "gives only " + proves.bound();
    }
    if (!flaw.isEmpty()
        && !cutShort.get()
        && namesInProofs(instance).stream()
            .allMatch(names -> Set.copyOf(names).size() == names.size())) {
      throw new IllegalStateException(
          algorithm + " gave the bound " + bound.value() + ", but its proof " + flaw);
    }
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
