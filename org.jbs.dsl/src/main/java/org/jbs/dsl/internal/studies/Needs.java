package org.jbs.dsl.internal.studies;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jbs.dsl.internal.analysis.Answered;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.analysis.Resolver;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.solvers.Options;

/** Solves the tasks that a study's cases rest on, each question once. Thread-safe. */
final class Needs {
  /** Answers for other than the declared values; enough for a sweep to meet its repeats' again. */
  private static final int MOST_REMEMBERED = 256;

  private final List<Task> tasks;
  private final StudySettings settings;
  private final Incidents incidents;
  private final Faults faults;
  private final Map<List<Object>, SolvedTask<?, ?>> known = new HashMap<>();
  private final Cache<List<Object>, Supplier<SolvedTask<?, ?>>> remembered =
      CacheBuilder.newBuilder().maximumSize(MOST_REMEMBERED).softValues().build();

  /**
   * A resolver that has the answers which could be found.
   *
   * @param obstacle why one is missing, if so
   */
  record Met(Resolver resolver, Optional<String> obstacle) {}

  Needs(List<Task> tasks, StudySettings settings, Incidents incidents, Faults faults) {
    this.tasks = tasks;
    this.settings = settings;
    this.incidents = incidents;
    this.faults = faults;
    settings.known().forEach(solved -> known.put(key(solved.task()), solved));
  }

  Met meet(Resolver start, boolean oneThread) {
    Resolver resolver = start;
    for (Task need : tasks) {
      Optional<PreparedTask<?, ?>> prepared = resolver.task(need).result();
      Optional<String> obstacle =
          prepared.isEmpty()
              ? Optional.of(faults.of(need, resolver))
              : prepared.get().objection(options(prepared.get()).algorithm());
      if (obstacle.isEmpty()) {
        SolvedTask<?, ?> solved = solved(prepared.orElseThrow(), oneThread);
        resolver = resolver.given(solved.answered().stream().toList());
        if (solved.answered().isEmpty()) {
          obstacle =
              Optional.of(
                  solved.outcome().refutation().isPresent() ? solved.reason() : "none was found");
        }
      }
      if (obstacle.isPresent()) {
        return new Met(
            resolver,
            obstacle.map(cause -> "it needs an answer to " + need.getName() + ": " + cause));
      }
    }
    return new Met(resolver, Optional.empty());
  }

  /** Solves a task as the model puts it, unless that was done before. */
  SolvedTask<?, ?> solved(PreparedTask<?, ?> task, boolean oneThread) {
    List<Object> key = key(task);
    SolvedTask<?, ?> solved = known.get(key);
    return solved != null
        ? solved
        : remembered
            .asMap()
            .computeIfAbsent(
                key,
                absent ->
                    Suppliers.<SolvedTask<?, ?>>memoize(
                        () -> search(task, options(task), Optional.empty(), oneThread)))
            .get();
  }

  synchronized Options options(PreparedTask<?, ?> task) {
    return settings.options().apply(task);
  }

  /** Searches until the run stops, and stops the run if the task's own cancellation is set. */
  SolvedTask<?, ?> search(
      PreparedTask<?, ?> task, Options options, Optional<Answered<?, ?>> start, boolean oneThread) {
    BooleanSupplier own = options.cancellation();
    SolvedTask<?, ?> solved =
        SolvedTask.solveFrom(
            task,
            options.withCancellation(() -> own.getAsBoolean() || incidents.isStopped()),
            start,
            oneThread);
    if (own.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      incidents.stop();
    }
    incidents.note(solved.outcome());
    return solved;
  }

  /** Returns all that a task's answer depends on, as its clauses can name parameters too. */
  private static List<Object> key(PreparedTask<?, ?> task) {
    Options options = task.options();
    return List.of(
        task.task(),
        task.digest().get(),
        options.seed(),
        options.timeLimit(),
        options.requirement(),
        task.kept().map(kept -> List.of(kept.task().digest().get(), kept.answer())));
  }
}
