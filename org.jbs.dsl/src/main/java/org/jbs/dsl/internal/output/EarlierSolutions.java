package org.jbs.dsl.internal.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.Premises;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.analysis.StoredSolution;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.internal.spi.Outcome;

/**
 * Decides what becomes of the solutions that earlier runs left in an output folder.
 *
 * <p>That of a task which this run left out is carried over, if its seal holds for the present
 * model. It is dropped once its task has a new answer, or is gone from a model without errors; but
 * a failed run drops no better answer. All others are set aside.
 */
final class EarlierSolutions {
  private final SolvedModel model;
  private final Map<String, Task> sound = new HashMap<>();
  private final Map<String, Outcome<?>> attempted = new HashMap<>();
  private final Map<String, Confirmed> carried = new LinkedHashMap<>();
  private final List<SolutionBlock> aside = new ArrayList<>();

  /** An earlier solution that holds for the present model. */
  record Confirmed(Task task, SolutionBlock block, SolvedTask<?, ?> solved) {
    Rational value() {
      return solved.outcome().value().orElseThrow();
    }
  }

  /** Sorts the solutions of the last solved model, and those that were set aside before. */
  EarlierSolutions(SolvedModel model, List<SolutionBlock> last, List<SolutionBlock> older) {
    this.model = model;
    model.analysis().solvable().forEach(task -> sound.put(task.getName(), task));
    model.tasks().forEach(solved -> attempted.put(solved.task().name(), solved.outcome()));
    Set<SolutionBlock> blocks = new LinkedHashSet<>(last);
    blocks.addAll(older);
    if (!blocks.isEmpty()) {
      SolutionBlock.in(model.analysis().resource().text()).forEach(blocks::remove);
    }
    boolean failed = !model.succeeded() || model.cutShort();
    List<SolutionBlock> open = new ArrayList<>();
    for (SolutionBlock block : blocks) {
      Optional<Rational> fresh = freshValue(block);
      if (!sound.containsKey(block.task())) {
        if (failed) {
          aside.add(block);
        }
      } else if (fresh.isEmpty()
          || ((failed || older.contains(block)) && beats(block, fresh.get()))) {
        open.add(block);
      }
    }
    while (!open.isEmpty()) {
      // A text can hold one solution for each task.
      Map<String, SolutionBlock> round = new LinkedHashMap<>();
      open.removeIf(block -> round.putIfAbsent(block.task(), block) == null);
      Map<String, SolvedTask<?, ?>> sealed = recheck(round.values());
      round.forEach((task, block) -> place(block, Optional.ofNullable(sealed.get(task))));
    }
  }

  /** Tells whether a run has replaced every earlier solution, so that none needs to be read. */
  static boolean areReplacedBy(SolvedModel model) {
    return model.succeeded()
        && !model.cutShort()
        && model.tasks().size() == model.analysis().solvable().size();
  }

  Collection<Confirmed> carried() {
    return carried.values();
  }

  List<SolutionBlock> aside() {
    return aside;
  }

  private Optional<Rational> freshValue(SolutionBlock block) {
    return Optional.ofNullable(attempted.get(block.task())).flatMap(Outcome::value);
  }

  private Task task(SolutionBlock block) {
    return Objects.requireNonNull(sound.get(block.task()));
  }

  private boolean beats(SolutionBlock block, Rational other) {
    return block
        .value()
        .filter(value -> Kinds.of(task(block)).problem().sense().better(value, other))
        .isPresent();
  }

  private void place(SolutionBlock block, Optional<SolvedTask<?, ?>> sealed) {
    if (sealed.isPresent() && !attempted.containsKey(block.task())) {
      Sense sense = Kinds.of(task(block)).problem().sense();
      Confirmed confirmed = new Confirmed(task(block), block, sealed.get());
      if (storedValue(task(block)).filter(own -> sense.better(own, confirmed.value())).isEmpty()) {
        carried.merge(
            block.task(),
            confirmed,
            (first, second) -> sense.better(second.value(), first.value()) ? second : first);
      }
    } else if (sealed.isPresent() || freshValue(block).isEmpty()) {
      aside.add(block);
    }
  }

  private Optional<Rational> storedValue(Task task) {
    return Objects.requireNonNull(model.analysis().checkedTasks().get(task))
        .result()
        .<SolvedTask<?, ?>>flatMap(EarlierSolutions::sealed)
        .flatMap(solved -> solved.outcome().value());
  }

  /** Checks the present model with these solutions in it, and returns those whose seal is whole. */
  private Map<String, SolvedTask<?, ?>> recheck(Collection<SolutionBlock> blocks) {
    JbsResource resource = model.analysis().resource();
    List<TextEdit> edits = new ArrayList<>();
    Set<Task> rechecked = new HashSet<>();
    for (SolutionBlock block : blocks) {
      rechecked.add(task(block));
      edits.addAll(Annotation.edits(task(block), block));
    }
    // The answers that they rest on must be in the text too.
    Set<Task> needed = new HashSet<>();
    rechecked.forEach(
        task ->
            needed.addAll(
                Objects.requireNonNull(model.analysis().checkedTasks().get(task)).needs()));
    needed.removeAll(rechecked);
    model.tasks().stream()
        .filter(solved -> needed.contains(solved.task().task()))
        .forEach(solved -> edits.addAll(Annotation.edits(solved)));
    Map<String, SolvedTask<?, ?>> sealed = new HashMap<>();
    try {
      JbsResource text =
          resource.parseOther(resource.file(), TextEdit.apply(resource.text(), edits));
      Premises premises = Premises.USUAL.setting(model.analysis().premises().parameters());
      for (PreparedTask<?, ?> task : Analysis.of(text, premises, () -> false).tasks()) {
        sealed(task).ifPresent(solved -> sealed.put(task.name(), solved));
      }
      return sealed;
    } catch (DataException | OutOfMemoryError tooLargeToCheck) {
      return Map.of();
    }
  }

  private static <I, A> Optional<SolvedTask<I, A>> sealed(PreparedTask<I, A> task) {
    return task.stored()
        .flatMap(StoredSolution::sealed)
        .map(outcome -> new SolvedTask<>(task, outcome));
  }
}
