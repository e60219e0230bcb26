package org.jbs.dsl.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.dsl.internal.syntax.Spelling;

/** Matches a model's solutions to its tasks. */
final class Solutions {
  private Solutions() {}

  /** Returns each task's solution, and reports those that are repeated or whose task is gone. */
  static Map<Task, Solution> match(JbsResource model, Reading reading) {
    Imports imports = Imports.of(model);
    Map<Task, Solution> solutions = new HashMap<>();
    List<Solution> orphans = new ArrayList<>();
    for (Solution solution : model.elements(Solution.class)) {
      Task task = imports.tasks().get(name(solution).name());
      if (task == null) {
        orphans.add(solution);
      } else if (solutions.putIfAbsent(task, solution) != null) {
        reading.error(
            "repeated",
            name(solution),
            task.getName() + " has a solution already",
            removal(solution));
      }
    }
    List<String> unsolved =
        imports.tasks().values().stream()
            .filter(task -> !solutions.containsKey(task))
            .map(Task::getName)
            .toList();
    orphans.stream()
        .filter(orphan -> !imports.isHalfTyped(name(orphan).name()))
        .forEach(orphan -> reportOrphan(orphan, unsolved, reading));
    return solutions;
  }

  /** Returns the solution that an imported task has in its own model. */
  static Optional<Solution> imported(Task task) {
    return Place.of(task).resource().elements(Solution.class).stream()
        .filter(solution -> name(solution).name().equals(task.getName()))
        .findFirst();
  }

  private static void reportOrphan(Solution solution, List<String> unsolved, Reading reading) {
    Place name = name(solution);
    // Any short name is one slip away from any other.
    Optional<String> meant =
        Spelling.nearest(name.name(), unsolved).filter(task -> task.length() > 2);
    List<Remedy> remedies = new ArrayList<>();
    meant.ifPresent(task -> remedies.add(name.replace("Change to " + task, Names.write(task))));
    remedies.add(removal(solution));
    reading.error(
        "unknown-name",
        name,
        "there is no task "
            + name.name()
            + meant.map(task -> "; did you mean " + task + "?").orElse(""),
        remedies);
  }

  private static Place name(Solution solution) {
    return Place.of(solution, AstPackage.Literals.SOLUTION__TASK);
  }

  private static Remedy removal(Solution solution) {
    return Place.of(solution).delete("Remove the solution");
  }
}
