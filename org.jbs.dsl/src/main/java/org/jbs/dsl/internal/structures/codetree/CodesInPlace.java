package org.jbs.dsl.internal.structures.codetree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Codes;
import org.jbs.dsl.internal.check.Generator;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.CodeTree;
import org.jbs.solvers.codetree.internal.Occupancy;

/** Reads the typed and the generated codes of a tree, and leaves out those that it reports. */
final class CodesInPlace {
  private static final EStructuralFeature AT = AstPackage.Literals.CODE__AT;

  private final Occupancy tree;
  private final CodeNames names;
  private final Reading reading;
  private final TreeNumbers numbers;
  private final Map<String, EObject> declared = new HashMap<>();

  /** Reports wait until all sound codes are in, so that the places they offer are free. */
  private final List<Runnable> reports = new ArrayList<>();

  CodesInPlace(int height, CodeNames names, Reading reading) {
    tree = new Occupancy(height);
    this.names = names;
    this.reading = reading;
    numbers = new TreeNumbers(height, reading);
  }

  CodeTree read(List<Code> inherited, List<EObject> statements) {
    inherited.forEach(tree::add);
    for (EObject statement : statements) {
      if (statement instanceof org.jbs.dsl.internal.ast.Code typed) {
        EObject earlier = declared.putIfAbsent(typed.getName(), typed);
        if (earlier == null) {
          numbers
              .level(typed.getSize())
              .ifPresent(
                  level ->
                      add(
                          typed,
                          new Code(
                              typed.getName(), level, numbers.nearestPlace(typed, AT, level))));
        } else {
          reading.duplicate(
              typed,
              typed.getName(),
              "there is already a code "
                  + typed.getName()
                  + ", on line "
                  + Place.of(earlier).line(),
              names::isGiven);
        }
      }
    }
    reports.forEach(Runnable::run);
    for (EObject statement : statements) {
      if (statement instanceof Codes codes) {
        Generator.run(
            codes.getFamily(), CodeGenerators.ofCodes(tree, names.numbered("c", codes)), reading);
      }
    }
    return tree.toTree();
  }

  private void add(EObject typed, Code code) {
    Optional<String> missing = numbers.missingPlace(typed, AT, code.level());
    Optional<Code> obstacle = tree.obstacle(code.level(), code.at());
    if (missing.isPresent()) {
      reports.add(
          () ->
              reading.error(
                  "no-such-place", Place.of(typed, AT), missing.get(), remedy(typed, code)));
    } else if (obstacle.isPresent()) {
      String message =
          "%s (%s) and %s (%s) lie on one path from the root, so they are not orthogonal"
              .formatted(
                  code.name(),
                  CodeWords.place(code),
                  obstacle.get().name(),
                  CodeWords.place(obstacle.get()));
      reports.add(
          () -> reading.error("codes-overlap", Place.of(typed), message, remedy(typed, code)));
    } else {
      tree.add(code);
    }
  }

  private Remedy remedy(EObject typed, Code code) {
    OptionalLong free = tree.nearestFree(code.level(), code.at());
    return free.isEmpty()
        ? Place.of(typed).delete("Remove " + code.name() + ", as its level has no free place")
        : Place.of(typed, AT)
            .replace(
                "Move " + code.name() + " to the nearest free place, " + free.getAsLong(),
                Long.toString(free.getAsLong()));
  }
}
