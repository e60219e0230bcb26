package org.jbs.dsl.internal.solving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.solvers.Options;

/**
 * A model after solving. One with errors has no solved tasks.
 *
 * @param diagnostics those of the checks, and those of the results
 * @param timed the tasks that had a time limit; only their outputs may differ between runs
 */
public record SolvedModel(
    Analysis analysis,
    List<SolvedTask<?, ?>> tasks,
    List<Diagnostic> diagnostics,
    Set<String> timed) {

  /** Returns a model as the checks leave it. */
  public static SolvedModel unsolved(Analysis analysis) {
    return new SolvedModel(analysis, List.of(), analysis.diagnostics(), Set.of());
  }

  /**
   * Solves the tasks in order, unless the model has errors.
   *
   * @param settings gives a task's options just before it is solved; none to leave it out
   */
  public static SolvedModel solve(
      Analysis analysis, Function<PreparedTask<?, ?>, Optional<Options>> settings) {
    if (analysis.hasErrors()) {
      return unsolved(analysis);
    }
    Reading reading = new Reading(analysis.resource(), () -> false);
    List<SolvedTask<?, ?>> solved = new ArrayList<>();
    Set<String> timed = new HashSet<>();
    for (PreparedTask<?, ?> task : analysis.tasks()) {
      Optional<Options> options = settings.apply(task);
      Optional<String> objection = options.flatMap(chosen -> task.objection(chosen.algorithm()));
      if (objection.isPresent()) {
        reading.error("precondition", Place.ofName(task.task()), objection.get());
      } else if (options.isPresent()) {
        SolvedTask<?, ?> result = SolvedTask.solve(task, options.get());
        ResultCheck.report(result, reading);
        solved.add(result);
        options.get().timeLimit().ifPresent(limit -> timed.add(task.name()));
      }
    }
    // What was said of a stored solution's miss is superseded by the new result.
    Stream<Diagnostic> earlier =
        analysis.diagnostics().stream()
            .filter(diagnostic -> !diagnostic.code().equals("limit-not-met"));
    return new SolvedModel(
        analysis,
        List.copyOf(solved),
        Stream.concat(earlier, reading.diagnostics().stream()).sorted(Reading.ORDER).toList(),
        Set.copyOf(timed));
  }

  /** Tells whether there is no error, which includes that every requirement is met. */
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
  }
}
