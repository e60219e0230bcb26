package org.jbs.dsl.ide;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.Checked;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.analysis.Resolver;
import org.jbs.dsl.internal.ast.Element;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.solvers.internal.Words;

/**
 * A model's checks, with previews standing in for the tasks that others need and that have no
 * solution. Immutable.
 *
 * @param needed the tasks that a structure or another task rests on
 */
record Chain(Analysis analysis, Set<Task> needed, Map<Task, SolvedTask<?, ?>> standIns) {

  static Chain of(Analysis analysis) {
    Set<Task> needed = new HashSet<>();
    analysis.checkedTasks().values().forEach(checked -> needed.addAll(checked.needs()));
    Resolver resolver = analysis.resolver(() -> false);
    for (Structure structure : analysis.resource().elements(Structure.class)) {
      needed.addAll(resolver.structure(structure, Place.ofName(structure)).needs());
    }
    return new Chain(analysis, needed, Map.of());
  }

  /** Tells whether a preview must stand in for a task. */
  boolean lacksSolution(PreparedTask<?, ?> task) {
    return needed.contains(task.task())
        && task.stored().filter(stored -> stored.faults().isEmpty()).isEmpty();
  }

  /** Tells whether a result has an answer that is needed and does not stand in yet. */
  boolean wants(SolvedTask<?, ?> solved) {
    return lacksSolution(solved.task())
        && solved.outcome().answer().isPresent()
        && standIn(solved.task().task()).filter(old -> haveOneAnswer(old, solved)).isEmpty();
  }

  static boolean haveOneAnswer(SolvedTask<?, ?> first, SolvedTask<?, ?> second) {
    return first.outcome().answer().equals(second.outcome().answer());
  }

  /** Checks again what rests on a task. Once cancelled, the result must not be shown. */
  Chain with(SolvedTask<?, ?> solved, BooleanSupplier cancelled) {
    Map<Task, SolvedTask<?, ?>> more = new HashMap<>(standIns);
    more.put(solved.task().task(), solved);
    return new Chain(analysis.given(solved.answered().stream().toList(), cancelled), needed, more);
  }

  /** Returns the previews that a task rests on. */
  List<SolvedTask<?, ?>> premises(Task task) {
    return needs(task).stream().flatMap(need -> standIn(need).stream()).toList();
  }

  /** Returns the tasks that can be solved now and whose answers a structure or task still lacks. */
  List<Task> awaited(Element element) {
    return needs(element).stream()
        .filter(need -> prepared(need).filter(this::lacksSolution).isPresent())
        .filter(need -> standIn(need).isEmpty())
        .toList();
  }

  /** Returns the tasks that a structure or task rests on, each after those that it needs. */
  List<Task> needs(Element element) {
    boolean halfTyped = !analysis.isWellFormed() && analysis.parsed().equals(element.eResource());
    if (element instanceof Structure structure && !halfTyped) {
      return analysis
          .resolver(() -> false)
          .structure(structure, new Place(analysis.resource(), 0, 0))
          .needs();
    }
    return Optional.ofNullable(analysis.checkedTasks().get(element))
        .map(Checked::needs)
        .orElse(List.of());
  }

  /** Says for whom a structure or task waits, if it does. */
  Optional<String> waitsFor(Element element) {
    return Optional.of(awaited(element).stream().map(Task::getName).toList())
        .filter(names -> !names.isEmpty())
        .map(names -> "waits for " + Words.list(names));
  }

  /** A better answer further up the chain may have changed the instance that a preview is for. */
  private Optional<SolvedTask<?, ?>> standIn(Task task) {
    Optional<String> digest = prepared(task).map(now -> now.digest().get());
    return Optional.<SolvedTask<?, ?>>ofNullable(standIns.get(task))
        .filter(old -> digest.equals(Optional.of(old.task().digest().get())));
  }

  private Optional<PreparedTask<?, ?>> prepared(Task task) {
    return Optional.ofNullable(analysis.checkedTasks().get(task)).flatMap(Checked::result);
  }
}
