package org.jbs.solvers.internal.spi;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Options;
import org.jbs.solvers.Progress;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.run.Lanes;

/**
 * One run of an algorithm: its budget, and the best answer and bound so far. Thread-safe.
 *
 * <p>An algorithm has two modes. If the search {@link #isTimed}, it goes on until {@link #stopped}.
 * If not, it does a fixed amount of work, counted in steps, and looks at neither the clock nor the
 * number of cores.
 */
public final class Search<A> {
  private final Sense sense;
  private final Function<A, Rational> valueOf;
  private final Options options;
  private final Consumer<Search<A>> watcher;
  private final long start;
  private final long limitNanos;
  private volatile long reservedNanos;
  private final AtomicBoolean abandoned;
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
    this(sense, valueOf, options, watcher, System.nanoTime(), new AtomicBoolean());
  }

  private Search(
      Sense sense,
      Function<A, Rational> valueOf,
      Options options,
      Consumer<Search<A>> watcher,
      long start,
      AtomicBoolean abandoned) {
    this.sense = sense;
    this.valueOf = valueOf;
    this.options = options;
    this.watcher = watcher;
    this.start = start;
    this.limitNanos = options.timeLimit().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
    this.abandoned = abandoned;
  }

  public long seed() {
    return options.seed();
  }

  public boolean mayUseNativeSolvers() {
    return options.nativeSolvers();
  }

  public boolean isTimed() {
    return options.timeLimit().isPresent();
  }

  /** Returns the time left; centuries if the search is not timed. */
  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, limitNanos - reservedNanos - (System.nanoTime() - start)));
  }

  /** Ends a timed search this much sooner, to leave time for checking a large answer. */
  public void reserve(Duration time) {
    reservedNanos = isTimed() ? time.toNanos() : 0;
  }

  /** Returns how many lanes to run: the cores if timed, else the fixed number given. */
  public int lanes(int fixed) {
    return isTimed() ? Runtime.getRuntime().availableProcessors() : fixed;
  }

  /**
   * Tells whether time is up or the user has cancelled. Reads the clock, so hot loops ask every so
   * many steps.
   */
  public boolean interrupted() {
    return abandoned.get()
        || options.cancellation().getAsBoolean()
        || System.nanoTime() - start >= limitNanos - reservedNanos;
  }

  /**
   * Tells whether the search is interrupted, or over because value meets bound or no answer exists.
   */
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

  /** Returns the options with which another problem is solved on behalf of this search. */
  Options delegated() {
    Options inner =
        options
            .withAlgorithm(AlgorithmInfo.AUTO)
            .withListener(progress -> {})
            .withCancellation(this::stopped);
    return isTimed() ? inner.withTimeLimit(remaining()) : inner;
  }

  public synchronized void warn(String warning) {
    warnings.add(warning);
  }

  /**
   * Runs each lane on its own thread and waits for all.
   *
   * <p>Timed lanes share this search. Untimed ones each get a copy, and the copies are merged in
   * order, so the result does not depend on which thread is faster. They learn of each other only
   * between calls: run them in short epochs.
   */
  public void inParallel(List<Consumer<Search<A>>> lanes) {
    List<Search<A>> views = lanes.stream().map(lane -> isTimed() ? this : fork()).toList();
    Lanes.run(
        lanes.size(), lane -> lanes.get(lane).accept(views.get(lane)), () -> abandoned.set(true));
    if (!isTimed()) {
      views.forEach(this::merge);
    }
  }

  private synchronized Search<A> fork() {
    Search<A> copy =
        new Search<>(
            sense, valueOf, options.withListener(progress -> {}), running -> {}, start, abandoned);
    copy.answer = answer;
    copy.value = value;
    copy.bound = bound;
    copy.settled = settled;
    copy.caveat = caveat;
    return copy;
  }

  private void merge(Search<A> lane) {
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
    Progress progress = new Progress(Duration.ofNanos(System.nanoTime() - start), value, proven);
    history.add(progress);
    options.listener().accept(progress);
    watcher.accept(this);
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
