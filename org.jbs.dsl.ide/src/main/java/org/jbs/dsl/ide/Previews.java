package org.jbs.dsl.ide;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Options;
import org.jbs.solvers.internal.spi.Outcome;
import org.jspecify.annotations.Nullable;

/** Runs the background searches, and keeps their results by the content of the instance. */
final class Previews implements AutoCloseable {
  private static final int KEPT = 100;
  private static final int PERIOD_MILLISECONDS = 250;

  private final Cache<List<Object>, Known> cache =
      CacheBuilder.newBuilder().maximumSize(KEPT).softValues().build();
  private final AtomicLong seeds = new AtomicLong();

  /** A search that starts as the workspace closes goes unwatched, and ends by itself. */
  private final ScheduledExecutorService watchers =
      new ScheduledThreadPoolExecutor(1, Previews::daemon, new ThreadPoolExecutor.DiscardPolicy());

  private final ExecutorService threads = Executors.newCachedThreadPool(Previews::daemon);

  /** A result, and whether the search ran to its end. */
  private record Known(Outcome<?> outcome, boolean finished) {}

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "jbs-preview");
    thread.setDaemon(true);
    return thread;
  }

  /** Runs work in a thread of its own. */
  void execute(Runnable work) {
    threads.execute(work);
  }

  /** Looks at the progress of a search a few times a second, until cancelled. */
  Future<?> watch(Runnable look) {
    return watchers.scheduleWithFixedDelay(
        look, PERIOD_MILLISECONDS / 5, PERIOD_MILLISECONDS, TimeUnit.MILLISECONDS);
  }

  /** Lets the answers found for earlier texts stand in, so that a chain outlasts an edit. */
  Chain recall(Analysis analysis, BooleanSupplier cancelled) {
    Chain chain = Chain.of(analysis);
    Set<Task> asked = new HashSet<>();
    while (!cancelled.getAsBoolean()) {
      Optional<PreparedTask<?, ?>> next =
          chain.analysis().tasks().stream()
              .filter(chain::lacksSolution)
              .filter(task -> !asked.contains(task.task()))
              .findFirst();
      if (next.isEmpty()) {
        break;
      }
      asked.add(next.get().task());
      Optional<SolvedTask<?, ?>> known = known(next.get()).filter(chain::wants);
      if (known.isPresent()) {
        chain = chain.with(known.get(), cancelled);
      }
    }
    return chain;
  }

  /** Returns the best result so far for a task's instance. */
  Optional<SolvedTask<?, ?>> known(PreparedTask<?, ?> task) {
    return Optional.ofNullable(cache.getIfPresent(key(task))).map(known -> restore(task, known));
  }

  /** Tells whether a search of a task's instance has run to its end. */
  boolean isFinished(PreparedTask<?, ?> task) {
    return Optional.ofNullable(cache.getIfPresent(key(task))).filter(Known::finished).isPresent();
  }

  void firstAnswer(
      PreparedTask<?, ?> task, BooleanSupplier cancelled, Consumer<SolvedTask<?, ?>> listener) {
    solve(task, quiet(task, cancelled).withTimeLimit(Duration.ZERO), false, listener);
  }

  /** Gives a task its fixed amount of work. */
  void search(
      PreparedTask<?, ?> task, BooleanSupplier cancelled, Consumer<SolvedTask<?, ?>> listener) {
    solve(task, quiet(task, cancelled), true, listener);
  }

  void solveLonger(
      PreparedTask<?, ?> task,
      Duration limit,
      BooleanSupplier cancelled,
      Consumer<SolvedTask<?, ?>> listener) {
    // Another seed each time, or a second try would retrace the first.
    long seed = task.options().seed() + (isAuto(task) ? seeds.getAndIncrement() : 0);
    solve(
        task,
        task.options().withTimeLimit(limit).withSeed(seed).withCancellation(cancelled),
        true,
        listener);
  }

  static boolean isAuto(PreparedTask<?, ?> task) {
    return task.options().algorithm().equals(AlgorithmInfo.AUTO);
  }

  /** Returns the options of a search that nobody has asked for. */
  static Options quiet(PreparedTask<?, ?> task, BooleanSupplier cancelled) {
    Options stated = task.options();
    // A named algorithm may need the worker; the default does well without.
    Options options =
        Options.defaults()
            .withAlgorithm(stated.algorithm())
            .withSeed(stated.seed())
            .withNativeSolvers(!isAuto(task))
            .withCancellation(cancelled);
    return stated.requirement().map(options::withRequirement).orElse(options);
  }

  private <I, A> void solve(
      PreparedTask<I, A> task,
      Options options,
      boolean complete,
      Consumer<SolvedTask<?, ?>> listener) {
    AtomicReference<@Nullable Supplier<SolvedTask<I, A>>> latest = new AtomicReference<>();
    AtomicBoolean running = new AtomicBoolean(true);
    Runnable watch =
        () -> {
          synchronized (latest) {
            Supplier<SolvedTask<I, A>> soFar = latest.getAndSet(null);
            if (soFar != null && running.get()) {
              SolvedTask<I, A> solved = withKnown(soFar.get());
              if (solved.outcome().answer().isPresent()) {
                listener.accept(solved);
              }
            }
          }
        };
    Future<?> watching = watch(watch);
    SolvedTask<I, A> solved;
    try {
      solved = withKnown(SolvedTask.solve(task, options, latest::set));
    } finally {
      watching.cancel(false);
      synchronized (latest) {
        running.set(false);
      }
    }
    boolean finished = complete && !options.cancellation().getAsBoolean();
    if (finished || isAuto(task)) {
      cache
          .asMap()
          .merge(
              key(task),
              new Known(solved.outcome(), finished),
              (old, now) -> new Known(withOld(solved, old).outcome(), old.finished || finished));
    }
    listener.accept(solved);
  }

  private <I, A> SolvedTask<I, A> withKnown(SolvedTask<I, A> solved) {
    Known known = cache.getIfPresent(key(solved.task()));
    return known == null ? solved : withOld(solved, known);
  }

  private static <I, A> SolvedTask<I, A> withOld(SolvedTask<I, A> solved, Known known) {
    return solved.orBetter(restore(solved.task(), known).outcome());
  }

  @SuppressWarnings("unchecked") // The key's digest covers the kind, which fixes the answer's type.
  private static <I, A> SolvedTask<I, A> restore(PreparedTask<I, A> task, Known known) {
    SolvedTask<I, A> solved = new SolvedTask<>(task, (Outcome<A>) known.outcome);
    return isAuto(task) ? solved.withStored() : solved;
  }

  private static List<Object> key(PreparedTask<?, ?> task) {
    return List.of(
        task.digest().get(),
        task.options().algorithm(),
        task.options().seed(),
        task.options().requirement(),
        task.baseline());
  }

  @Override
  public void close() {
    watchers.shutdownNow();
  }
}
