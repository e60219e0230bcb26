package org.jbs.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.analysis.StoredSolution;
import org.jbs.dsl.internal.ast.Element;
import org.jbs.dsl.internal.ast.Import;
import org.jbs.dsl.internal.ast.Parameter;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Study;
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
  private final Analysis analysis;
  private @Nullable Object lastSubject;
  private @Nullable Scene lastScene;

  Pictures(Analysis analysis) {
    this.analysis = analysis;
  }

  Optional<Picture> at(int offset, List<Preview> previews, String member) {
    List<Element> elements =
        analysis.resource().model().getElements().stream()
            .filter(element -> !(element instanceof Import) && !(element instanceof Parameter))
            .toList();
    if (elements.isEmpty()
        || analysis.halfTyped().stream().anyMatch(piece -> piece.contains(offset))) {
      return Optional.empty();
    }
    Element element =
        elements.stream()
            .filter(other -> Place.of(other).offset() <= offset)
            .reduce((first, second) -> second)
            .orElse(elements.get(0));
    EObject subject =
        element instanceof Solution solution
            ? solution.getTask()
            : element instanceof Study study ? study.getTask() : element;
    Structure structure = subject instanceof Task task ? task.getStructure() : (Structure) subject;
    ResolvedStructure resolved = analysis.structures().get(structure);
    if (resolved == null) {
      return Optional.empty();
    }
    for (PreparedTask<?, ?> task : analysis.tasks()) {
      if (task.task().equals(subject) || task.task().getStructure().equals(subject)) {
        Optional<Picture> picture = of(task, element instanceof Solution, previews, member);
        if (picture.isPresent()) {
          return picture;
        }
      }
    }
    return Optional.of(
        new Picture(
            structure.getName(),
            List.of(),
            scene(resolved, resolved::picture),
            member,
            resolved.members()));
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
