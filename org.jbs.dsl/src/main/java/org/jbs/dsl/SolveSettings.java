package org.jbs.dsl;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.solvers.Options;

/** What to solve of a model, and how. Immutable; start from {@link #defaults}. */
public final class SolveSettings {
  private final Predicate<String> chosen;
  private final BiFunction<JbsTask, Options, Options> change;

  private SolveSettings(Predicate<String> chosen, BiFunction<JbsTask, Options, Options> change) {
    this.chosen = chosen;
    this.change = change;
  }

  /** Returns the settings that solve every task as the model states it. */
  public static SolveSettings defaults() {
    return new SolveSettings(name -> true, (task, options) -> options);
  }

  /**
   * Solves only the tasks of these names, and those that they need. A model need not have them all.
   */
  public SolveSettings withTasks(Collection<String> names) {
    return new SolveSettings(Set.copyOf(names)::contains, change);
  }

  /** Uses an algorithm for every task whose kind has it. */
  public SolveSettings withAlgorithm(String name) {
    return withOptions(
        (task, options) ->
            task.kind().algorithms().stream().anyMatch(known -> known.name().equals(name))
                ? options.withAlgorithm(name)
                : options);
  }

  /** Adds a change to each task's options. It is called just before that task is solved. */
  public SolveSettings withOptions(BiFunction<JbsTask, Options, Options> next) {
    return new SolveSettings(
        chosen, (task, options) -> next.apply(task, change.apply(task, options)));
  }

  boolean isChosen(String name) {
    return chosen.test(name);
  }

  Optional<Options> options(PreparedTask<?, ?> task) {
    return Optional.of(change.apply(new JbsTask(task), task.options()));
  }
}
