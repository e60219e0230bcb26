package org.jbs.dsl.internal.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.Answered;
import org.jbs.dsl.internal.analysis.Checked;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.analysis.Resolver;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.solvers.Options;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.worker.WorkerFailure;

/** Solves a model's tasks one by one, so that what goes wrong in one leaves the others be. */
final class ModelRun {
  private Analysis analysis;
  private final Reading reading;
  private final List<SolvedTask<?, ?>> solved = new ArrayList<>();
  private final Set<String> timed = new HashSet<>();
  private boolean cutShort;
  private Optional<RuntimeException> crash = Optional.empty();

  ModelRun(Analysis analysis) {
    this.analysis = analysis;
    reading = analysis.reading();
  }

  /** Solves the chosen tasks, each after those that it needs. */
  void solveAll(
      Predicate<String> chosen, Function<PreparedTask<?, ?>, Optional<Options>> settings) {
    Set<Task> needed = new HashSet<>();
    Set<Task> order = new LinkedHashSet<>();
    analysis
        .checkedTasks()
        .forEach(
            (task, checked) -> {
              if (chosen.test(task.getName())) {
                needed.addAll(checked.needs());
                order.addAll(checked.needs());
                order.add(task);
              }
            });
    if (order.size() == analysis.checkedTasks().size()) {
      // A variant that no task uses waits for its checks too, and the solved model must pass them.
      Resolver resolver = analysis.resolver(() -> false);
      for (Structure structure : analysis.resource().elements(Structure.class)) {
        needed.addAll(resolver.structure(structure, Place.ofName(structure)).needs());
      }
    }
    for (Task task : order) {
      Checked<PreparedTask<?, ?>> checked =
          Objects.requireNonNull(analysis.checkedTasks().get(task));
      checked.result().ifPresent(prepared -> solve(prepared, settings));
      if (checked.isWaiting() || checked.needs().stream().anyMatch(this::isRefuted)) {
        reportWaiting(task, checked.needs());
      }
      if (needed.contains(task)) {
        analysis = analysis.given(answer(task).stream().toList(), () -> false);
      }
    }
    solved.sort(Comparator.comparingInt(result -> Place.of(result.task().task()).offset()));
  }

  private boolean isRefuted(Task task) {
    Checked<PreparedTask<?, ?>> checked = Objects.requireNonNull(analysis.checkedTasks().get(task));
    return checked.result().isEmpty() && checked.refutation().isPresent();
  }

  private Optional<Answered<?, ?>> answer(Task task) {
    return solved.stream()
        .filter(result -> result.task().task().equals(task))
        .findFirst()
        .flatMap(SolvedTask::answered);
  }

  private void reportWaiting(Task task, List<Task> needs) {
    List<String> missing =
        needs.stream().filter(need -> answer(need).isEmpty()).map(Task::getName).toList();
    reading.error(
        "needs-answer",
        Place.ofName(task),
        task.getName() + " is not solved: it needs an answer to " + Words.list(missing));
  }

  private void solve(
      PreparedTask<?, ?> task, Function<PreparedTask<?, ?>, Optional<Options>> settings) {
    Optional<Options> options = settings.apply(task);
    if (options.isEmpty()) {
      return;
    }
    Place name = Place.ofName(task.task());
    Optional<String> objection = task.objection(options.get().algorithm());
    if (objection.isPresent()) {
      reading.error("precondition", name, objection.get());
    } else if (Thread.currentThread().isInterrupted()) {
      reading.error("interrupted", name, task.name() + " is not solved: the run was interrupted");
    } else {
      search(task, options.get(), name);
    }
    cutShort |= Thread.currentThread().isInterrupted();
  }

  private void search(PreparedTask<?, ?> task, Options options, Place name) {
    try {
      SolvedTask<?, ?> result = SolvedTask.solve(task, options);
      ResultCheck.report(result, reading);
      solved.add(result);
      options.timeLimit().ifPresent(limit -> timed.add(task.name()));
      cutShort |= options.cancellation().getAsBoolean() || WorkerFailure.failedIn(result.outcome());
    } catch (OutOfMemoryError e) {
      // What the search held is unreachable here, so the other tasks can still be done.
      reading.error(
          "too-large",
          name,
          task.name() + " is not solved: out of memory; give Java a larger heap");
      cutShort = true;
    } catch (RuntimeException e) {
      reading.error("internal-error", name, task.name() + " is not solved: " + e);
      crash = crash.or(() -> Optional.of(e));
      cutShort = true;
    }
  }

  SolvedModel result() {
    // What was said of a stored solution's miss is superseded by the new result.
    Stream<Diagnostic> earlier =
        analysis.diagnostics().stream()
            .filter(diagnostic -> !diagnostic.code().equals("limit-not-met"));
    return new SolvedModel(
        analysis,
        List.copyOf(solved),
        List.of(),
        Stream.concat(earlier, reading.diagnostics().stream())
            .distinct()
            .sorted(Reading.ORDER)
            .toList(),
        Set.copyOf(timed),
        cutShort,
        crash);
  }
}
