package org.jbs.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.analysis.StoredSolution;
import org.jbs.dsl.internal.ast.Element;
import org.jbs.dsl.internal.ast.Import;
import org.jbs.dsl.internal.ast.Parameter;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jspecify.annotations.Nullable;

/** Picks and draws the picture for a caret. The last one is kept, as the caret moves often. */
final class Pictures {
  private final Chain chain;
  private final Analysis analysis;
  private @Nullable Object lastSubject;
  private @Nullable Scene lastScene;

  Pictures(Chain chain) {
    this.chain = chain;
    analysis = chain.analysis();
  }

  /** Returns the element that a caret is in or behind; none if that is half typed. */
  static Optional<Element> elementAt(Analysis analysis, int offset) {
    List<Element> elements =
        analysis.resource().model().getElements().stream()
            .filter(element -> !(element instanceof Import) && !(element instanceof Parameter))
            .toList();
    if (elements.isEmpty()
        || analysis.halfTyped().stream().anyMatch(piece -> piece.contains(offset))) {
      return Optional.empty();
    }
    return Optional.of(
        elements.stream()
            .filter(other -> Place.of(other).offset() <= offset)
            .reduce((first, second) -> second)
            .orElse(elements.get(0)));
  }

  Optional<Picture> at(int offset, List<Preview> previews, String member) {
    return elementAt(analysis, offset).flatMap(element -> of(element, previews, member));
  }

  private Optional<Picture> of(Element element, List<Preview> previews, String member) {
    Targets targets = Targets.of(analysis);
    Optional<Structure> structure = targets.structure(element);
    Optional<Task> own = targets.task(element);
    for (PreparedTask<?, ?> task : analysis.tasks()) {
      if (own.map(task.task()::equals)
          .orElseGet(() -> targets.structure(task.task()).filter(element::equals).isPresent())) {
        Optional<Picture> picture = of(task, element instanceof Solution, previews, member);
        if (picture.isPresent()) {
          return picture;
        }
      }
    }
    return structure.flatMap(bare -> of(bare, targets, member));
  }

  /** Draws a structure without an answer, or its base while it waits. */
  private Optional<Picture> of(Structure structure, Targets targets, String member) {
    Optional<String> waits = chain.waitsFor(structure);
    for (Structure shown : waits.isPresent() ? targets.lineage(structure) : List.of(structure)) {
      ResolvedStructure resolved = analysis.structures().get(shown);
      if (resolved != null) {
        List<String> caption =
            waits.map(label -> structure.getName() + " " + label).stream().toList();
        return Optional.of(
            new Picture(
                shown.getName(),
                caption,
                scene(resolved, resolved::picture),
                member,
                resolved.members()));
      }
    }
    return Optional.empty();
  }

  private <I, A> Optional<Picture> of(
      PreparedTask<I, A> task, boolean inSolution, List<Preview> previews, String member) {
    String title = task.name() + " for " + task.structureName();
    List<Members> sorts = task.structure().members();
    Optional<StoredSolution<A>> stored =
        task.stored().filter(solution -> inSolution || !solution.faults().isEmpty());
    if (stored.isPresent()) {
      StoredSolution<A> solution = stored.get();
      Set<String> clashes =
          solution.faults().stream()
              .flatMap(fault -> fault.names().stream())
              .collect(Collectors.toSet());
      Optional<SolvedTask<I, A>> sealed =
          solution.sealed().map(outcome -> new SolvedTask<>(task, outcome));
      List<String> caption =
          sealed
              .map(SolvedTask::caption)
              .orElseGet(
                  () ->
                      List.of(
                          solution.faults().isEmpty()
                              ? "The typed solution is valid"
                              : solution.faults().get(0).message()));
      Scene scene =
          scene(
              solution,
              () ->
                  sealed
                      .map(SolvedTask::picture)
                      .orElseGet(
                          () ->
                              task.question()
                                  .picture(solution.answer(), new Marks(Set.of(), clashes))));
      return Optional.of(new Picture(title, caption, scene, member, sorts));
    }
    return previews.stream()
        .filter(preview -> preview.task().equals(task.name()))
        .findFirst()
        .map(Preview::result)
        .map(
            solved ->
                new Picture(
                    title, solved.caption(), scene(solved, solved::picture), member, sorts));
  }

  @SuppressWarnings(
      "ReferenceEquality") // Comparing results by content would cost what drawing does.
  private synchronized Scene scene(Object subject, Supplier<Scene> draw) {
    if (lastScene == null || subject != lastSubject) {
      lastScene = draw.get();
      lastSubject = subject;
    }
    return lastScene;
  }
}
