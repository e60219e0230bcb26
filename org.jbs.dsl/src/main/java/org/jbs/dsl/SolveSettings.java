package org.jbs.dsl;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.output.Outputs;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.studies.ModelStudies;
import org.jbs.dsl.internal.studies.StudySettings;
import org.jbs.solvers.Options;

/** What to solve of a model, and how. Immutable; start from {@link #defaults}. */
public final class SolveSettings {
  private final Predicate<String> chosen;
  private final BiFunction<JbsTask, Options, Options> change;

  private final StudySettings studies;
  private final Optional<Resumption> resumption;

  private record Resumption(Path folder, String settings) {}

  private SolveSettings(
      Predicate<String> chosen,
      BiFunction<JbsTask, Options, Options> change,
      StudySettings studies,
      Optional<Resumption> resumption) {
    this.studies = studies;
    this.resumption = resumption;
    this.chosen = chosen;
    this.change = change;
  }

  /** Returns the settings that solve every task as the model states it. */
  public static SolveSettings defaults() {
    return new SolveSettings(
        name -> true, (task, options) -> options, StudySettings.defaults(), Optional.empty());
  }

  /**
   * Solves only the tasks and studies of these names, and those that they need. A model need not
   * have them all.
   */
  public SolveSettings withTasks(Collection<String> names) {
    return new SolveSettings(Set.copyOf(names)::contains, change, studies, resumption);
  }

  /** Uses an algorithm for every task whose kind has it. */
  public SolveSettings withAlgorithm(String name) {
    return withOptions(
        (task, options) ->
            task.kind().algorithms().stream().anyMatch(known -> known.name().equals(name))
                ? options.withAlgorithm(name)
                : options);
  }

  /**
   * Adds a change to each task's options. It is called just before that task is solved, in a study
   * for each case, by one thread at a time.
   */
  public SolveSettings withOptions(BiFunction<JbsTask, Options, Options> next) {
    return new SolveSettings(
        chosen,
        (task, options) -> next.apply(task, change.apply(task, options)),
        studies,
        resumption);
  }

  /**
   * Ends each search with its best answer, and each study with the cases that are done, once this
   * is true. It is polled often, from any thread.
   */
  public SolveSettings withCancellation(BooleanSupplier test) {
    return new SolveSettings(chosen, change, studies.withCancellation(test), resumption)
        .withOptions((task, options) -> options.withCancellation(test));
  }

  /** Has the tables and charts of studies show running times, which differ from run to run. */
  public SolveSettings withTimings(boolean shown) {
    return new SolveSettings(chosen, change, studies.withTimings(shown), resumption);
  }

  /**
   * Reports each study as it starts and after each case, from any thread. The listener should
   * return at once.
   */
  public SolveSettings withStudyListener(Consumer<StudyReport> listener) {
    return new SolveSettings(
        chosen,
        change,
        studies.withListener(result -> listener.accept(new StudyReport(result))),
        resumption);
  }

  /**
   * Keeps the cases of studies in a folder until their outputs are written there, so that a run
   * which is interrupted goes on where it stopped, if model, data and parameters are the same.
   *
   * @param settings a text that differs whenever the changes to the options do
   */
  public SolveSettings withJournal(OutputFolder folder, String settings) {
    return new SolveSettings(
        chosen, change, studies, Optional.of(new Resumption(folder.path(), settings)));
  }

  /** Solves the chosen tasks, and then runs the chosen studies. */
  SolvedModel solve(Analysis analysis) {
    SolvedModel solved = SolvedModel.attempt(analysis, chosen, task -> Optional.of(options(task)));
    return ModelStudies.run(
        solved,
        chosen,
        studies.withOptions(this::options),
        resumption.map(
            kept ->
                new ModelStudies.Journals(
                    study -> kept.folder.resolve(Outputs.journal(solved.analysis(), study)),
                    kept.settings)));
  }

  private Options options(PreparedTask<?, ?> task) {
    return change.apply(new JbsTask(task), task.options());
  }
}
