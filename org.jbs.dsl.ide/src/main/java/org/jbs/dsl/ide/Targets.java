package org.jbs.dsl.ide;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Element;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Study;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jspecify.annotations.Nullable;

/**
 * Follows a model's references by name. Resolving the cross-references would change a model that
 * searches read from other threads.
 */
record Targets(Imports imports) {

  static Targets of(Analysis analysis) {
    return new Targets(Imports.of(analysis.resource()));
  }

  /** Returns the task that an element is, or that a solution or a study is about. */
  Optional<Task> task(@Nullable Element element) {
    if (element instanceof Study study) {
      return task(study, AstPackage.Literals.STUDY__TASK);
    }
    if (element instanceof Solution solution) {
      return task(solution, AstPackage.Literals.SOLUTION__TASK);
    }
    return element instanceof Task task ? Optional.of(task) : Optional.empty();
  }

  private Optional<Task> task(Element user, EReference feature) {
    return Optional.ofNullable(imports.tasks().get(Place.of(user, feature).name()));
  }

  /** Returns the structure that an element is, or that its task is put to. */
  Optional<Structure> structure(@Nullable Element element) {
    return element instanceof Structure structure
        ? Optional.of(structure)
        : task(element).flatMap(task -> structure(task, AstPackage.Literals.TASK__STRUCTURE));
  }

  private Optional<Structure> structure(Element user, EReference feature) {
    return Optional.ofNullable(imports.structures().get(Place.of(user, feature).name()));
  }

  /** Returns what a structure extends or is made of. */
  Optional<Structure> base(Structure structure) {
    return structure.eIsSet(AstPackage.Literals.STRUCTURE__BASE)
        ? structure(structure, AstPackage.Literals.STRUCTURE__BASE)
        : Optional.empty();
  }

  /** Returns a structure and then its bases, the nearest first. A cycle ends the list. */
  List<Structure> lineage(Structure structure) {
    Set<Structure> lineage = new LinkedHashSet<>();
    Optional<Structure> next = Optional.of(structure);
    while (next.isPresent() && lineage.add(next.get())) {
      next = base(next.get());
    }
    return List.copyOf(lineage);
  }
}
