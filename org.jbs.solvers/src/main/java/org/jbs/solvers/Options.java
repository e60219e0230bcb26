package org.jbs.solvers;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** How to solve. Immutable; start from {@link #defaults}. */
public final class Options {
  private String algorithm = AlgorithmInfo.AUTO;
  private long seed = 1;
  private boolean nativeSolvers = true;
  private Optional<Duration> timeLimit = Optional.empty();
  private Optional<Rational> requirement = Optional.empty();
  private BooleanSupplier cancelled = () -> false;
  private Consumer<Progress> listener = progress -> {};

  private Options() {}

  /**
   * Returns {@code auto} with seed 1 and a fixed amount of work, whose result is the same on every
   * run.
   */
  public static Options defaults() {
    return new Options();
  }

  /** Picks one of {@link Problem#algorithms} by its name. */
  public Options withAlgorithm(String name) {
    return with(copy -> copy.algorithm = name);
  }

  /** Seeds every random choice. */
  public Options withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** Searches until the gap closes or this time is up, in place of the fixed amount of work. */
  public Options withTimeLimit(Duration limit) {
    return with(copy -> copy.timeLimit = Optional.of(limit));
  }

  /** Asks for a value at least as good as this one. */
  public Options withRequirement(Rational limit) {
    return with(copy -> copy.requirement = Optional.of(limit));
  }

  /** Allows or forbids the worker process that runs OR-Tools. */
  public Options withNativeSolvers(boolean allowed) {
    return with(copy -> copy.nativeSolvers = allowed);
  }

  /**
   * Ends the search with the best answer so far once this is true. It is polled often, from any
   * thread.
   */
  public Options withCancellation(BooleanSupplier test) {
    return with(copy -> copy.cancelled = test);
  }

  /** Reports each improvement, from any thread. The listener should return at once. */
  public Options withListener(Consumer<Progress> receiver) {
    return with(copy -> copy.listener = receiver);
  }

  public String algorithm() {
    return algorithm;
  }

  public long seed() {
    return seed;
  }

  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  public Optional<Rational> requirement() {
    return requirement;
  }

  public boolean nativeSolvers() {
    return nativeSolvers;
  }

  public BooleanSupplier cancellation() {
    return cancelled;
  }

  public Consumer<Progress> listener() {
    return listener;
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options();
    copy.algorithm = algorithm;
    copy.seed = seed;
    copy.nativeSolvers = nativeSolvers;
    copy.timeLimit = timeLimit;
    copy.requirement = requirement;
    copy.cancelled = cancelled;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }
}
