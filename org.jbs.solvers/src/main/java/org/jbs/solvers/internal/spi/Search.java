package org.jbs.solvers.internal.spi;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Options;
import org.jbs.solvers.Progress;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.run.Deadline;
import org.jbs.solvers.internal.run.Run;

/** One run of an algorithm, with the best answer and bound so far. Thread-safe. */
public final class Search<A> extends Run<Search<A>> {
  private final Sense sense;
  private final Function<A, Rational> valueOf;
  private final Options options;
  private final Optional<A> start;
  private final Consumer<Search<A>> watcher;
  private final List<Progress> history = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private volatile Optional<A> answer = Optional.empty();
  private volatile Optional<Rational> value = Optional.empty();
  private volatile Optional<Bound> bound = Optional.empty();
  private volatile boolean settled;
  private Optional<Violation> refutation = Optional.empty();
  private Optional<Guarantee> guarantee = Optional.empty();
  private String caveat = "";

  Search(Sense sense, Function<A, Rational> valueOf, Options options, Consumer<Search<A>> watcher) {
    this(sense, valueOf, options, Setup.plain(), watcher);
  }

  Search(
      Sense sense,
      Function<A, Rational> valueOf,
      Options options,
      Setup<A> setup,
      Consumer<Search<A>> watcher) {
    super(options, setup.oneThread());
    this.sense = sense;
    this.valueOf = valueOf;
    this.options = options;
    this.start = setup.start();
    this.watcher = watcher;
  }

  private Search(Search<A> original) {
    super(original);
    sense = original.sense;
    valueOf = original.valueOf;
    options = original.options.withListener(progress -> {});
    start = original.start;
    watcher = running -> {};
    answer = original.answer;
    value = original.value;
    bound = original.bound;
    settled = original.settled;
    caveat = original.caveat;
  }

  public long seed() {
    return options.seed();
  }

  public boolean mayUseNativeSolvers() {
    return options.nativeSolvers();
  }

  /**
   * Returns the answer that the caller gave to begin with, which has been offered already. For
   * searches that keep an answer in a form of their own; the others go on from {@link #best}.
   */
  public Optional<A> start() {
    return start;
  }

  /**
   * Tells whether the search is interrupted, or over because value meets bound or no answer exists.
   */
  @Override
  public boolean stopped() {
    return settled || interrupted();
  }

  public Optional<A> best() {
    return answer;
  }

  public Optional<Rational> value() {
    return value;
  }

  public Optional<Bound> bound() {
    return bound;
  }

  /** Keeps a valid answer if it is the best so far. */
  public void offer(A candidate) {
    Rational candidateValue = valueOf.apply(candidate);
    synchronized (this) {
      if (value.isEmpty() || sense.better(candidateValue, value.get())) {
        answer = Optional.of(candidate);
        value = Optional.of(candidateValue);
        improved();
      }
    }
  }

  /** Keeps a bound if it is the tightest so far. */
  public synchronized void prove(Bound candidate) {
    if (bound.isEmpty() || sense.better(bound.get().value(), candidate.value())) {
      boolean searched = candidate.certificate().method().equals(Certificate.SEARCH);
      String reason = searched ? qualified(candidate.reason()) : candidate.reason();
      bound = Optional.of(new Bound(candidate.value(), reason, candidate.certificate()));
      improved();
    }
  }

  /** Records the proof that the instance has no answer at all. */
  public synchronized void refute(Violation cause) {
    if (refutation.isEmpty()) {
      refutation = Optional.of(new Violation(qualified(cause.message()), cause.names()));
      improved();
    }
  }

  /**
   * Records the ratio of an algorithm that has run to its end and offered its answer; the smallest
   * is kept.
   */
  public synchronized void guarantee(Guarantee candidate) {
    if (guarantee.isEmpty() || candidate.ratio().compareTo(guarantee.get().ratio()) < 0) {
      guarantee = Optional.of(candidate);
    }
  }

  /** Adds these words to every later refutation, and to every later bound that rests on search. */
  public synchronized void qualifyProofs(String words) {
    caveat = words;
  }

  private String qualified(String reason) {
    return reason.contains(caveat) ? reason : reason + caveat;
  }

  public synchronized void warn(String warning) {
    warnings.add(warning);
  }

  @Override
  protected Search<A> self() {
    return this;
  }

  @Override
  protected synchronized Search<A> fork() {
    return new Search<>(this);
  }

  @Override
  protected void merge(Search<A> lane) {
    Outcome<A> found = lane.outcome();
    found.answer().ifPresent(this::offer);
    found.bound().ifPresent(this::prove);
    found.refutation().ifPresent(this::refute);
    found.guarantee().ifPresent(this::guarantee);
    found.warnings().forEach(this::warn);
    if (!lane.caveat.isEmpty()) {
      qualifyProofs(lane.caveat);
    }
  }

  private void improved() {
    Optional<Rational> proven = bound.map(Bound::value);
    settled = refutation.isPresent() || (value.isPresent() && value.equals(proven));
    Progress progress = new Progress(elapsed(), value, proven);
    noteGain();
    history.add(progress);
    options.listener().accept(progress);
    watcher.accept(this);
  }

  /** Returns the options of a solve that serves this one and ends with it. */
  Options innerOptions() {
    Options inner =
        Options.defaults()
            .withSeed(seed())
            .withCancellation(this::stopped)
            .withNativeSolvers(mayUseNativeSolvers());
    return Deadline.timeLeft(this).map(inner::withTimeLimit).orElse(inner);
  }

  <B> Setup<B> innerSetup() {
    return keepsToOneThread() ? Setup.<B>plain().onCallingThread() : Setup.plain();
  }

  synchronized Outcome<A> outcome() {
    return new Outcome<>(
        sense,
        options.requirement(),
        answer,
        value,
        refutation.isPresent() ? Optional.empty() : bound,
        refutation,
        options.algorithm(),
        guarantee,
        List.copyOf(warnings),
        List.copyOf(history));
  }
}
