package org.jbs.dsl.internal.solving;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.solvers.Options;

/**
 * A model after solving. Its sound tasks are solved, whatever errors the rest of it has.
 *
 * @param studies empty until they are run, which a later layer does
 * @param diagnostics those of the checks, and those of the results
 * @param timed the tasks that had a time limit; only their outputs may differ between runs
 * @param cutShort whether an interrupt, the heap or a native solver kept a search from its end
 * @param crash the first exception that a solver threw
 */
public record SolvedModel(
    Analysis analysis,
    List<SolvedTask<?, ?>> tasks,
    List<StudyResult> studies,
    List<Diagnostic> diagnostics,
    Set<String> timed,
    boolean cutShort,
    Optional<RuntimeException> crash) {

  /** Returns a model as the checks leave it. */
  public static SolvedModel unsolved(Analysis analysis) {
    return new SolvedModel(
        analysis, List.of(), List.of(), analysis.diagnostics(), Set.of(), false, Optional.empty());
  }

  /**
   * Solves the sound tasks in order, and then throws what a solver has thrown.
   *
   * @param settings gives a task's options just before it is solved; none to leave it out
   */
  public static SolvedModel solve(
      Analysis analysis, Function<PreparedTask<?, ?>, Optional<Options>> settings) {
    SolvedModel solved = attempt(analysis, settings);
    if (solved.crash.isPresent()) {
      throw solved.crash.get();
    }
    return solved;
  }

  /** The same, but a solver's exception is an error of its task, so that other answers are kept. */
  public static SolvedModel attempt(
      Analysis analysis, Function<PreparedTask<?, ?>, Optional<Options>> settings) {
    return attempt(analysis, name -> true, settings);
  }

  /** The same for the tasks of some names, and those that they need. */
  public static SolvedModel attempt(
      Analysis analysis,
      Predicate<String> chosen,
      Function<PreparedTask<?, ?>, Optional<Options>> settings) {
    ModelRun run = new ModelRun(analysis);
    run.solveAll(chosen, settings);
    return run.result();
  }

  /** Tells whether there is no error, which includes that every requirement is met. */
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
  }
}
