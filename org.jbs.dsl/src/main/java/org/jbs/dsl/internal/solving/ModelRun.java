package org.jbs.dsl.internal.solving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.solvers.Options;
import org.jbs.solvers.internal.worker.WorkerFailure;

/** Solves a model's tasks one by one, so that what goes wrong in one leaves the others be. */
final class ModelRun {
  private final Analysis analysis;
  private final Reading reading;
  private final List<SolvedTask<?, ?>> solved = new ArrayList<>();
  private final Set<String> timed = new HashSet<>();
  private boolean cutShort;
  private Optional<RuntimeException> crash = Optional.empty();

  ModelRun(Analysis analysis) {
    this.analysis = analysis;
    reading = new Reading(analysis.resource(), () -> false);
  }

  void solve(PreparedTask<?, ?> task, Function<PreparedTask<?, ?>, Optional<Options>> settings) {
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
        Stream.concat(earlier, reading.diagnostics().stream())
            .distinct()
            .sorted(Reading.ORDER)
            .toList(),
        Set.copyOf(timed),
        cutShort,
        crash);
  }
}
