package org.jbs.dsl.internal.studies;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;
import org.jbs.dsl.internal.analysis.Checked;
import org.jbs.dsl.internal.analysis.Resolver;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;

/** Says why the checks have refused a task in one case. */
record Faults(Imports imports) {
  private static final int MOST_NAMED = 5;

  String of(Task task, Resolver resolver) {
    Checked<?> checked = resolver.task(task);
    List<String> proofs = checked.findings().refutations();
    if (!proofs.isEmpty()) {
      return String.join("; ", proofs.subList(0, Math.min(MOST_NAMED, proofs.size())))
          + (proofs.size() > MOST_NAMED ? "; and " + (proofs.size() - MOST_NAMED) + " more" : "");
    }
    return firstError(checked.findings())
        .or(() -> structureOf(task).map(structure -> of(structure, resolver)))
        .orElse(task.getName() + " has an error");
  }

  /** An error is reported where it stands, which may be in a base or a parameter. */
  String of(Structure structure, Resolver resolver) {
    return Stream.iterate(
            Optional.of(structure), Optional::isPresent, variant -> variant.flatMap(this::baseOf))
        .limit(Limits.CHAIN)
        .flatMap(Optional::stream)
        .flatMap(
            link -> firstError(resolver.structure(link, Place.ofName(link)).findings()).stream())
        .findFirst()
        .or(() -> firstError(resolver.parameters().findings()))
        .orElse(structure.getName() + " has an error");
  }

  Optional<Structure> structureOf(Task task) {
    return named(Place.of(task, AstPackage.Literals.TASK__STRUCTURE));
  }

  /** Returns a structure as a case has it, if it has no error. */
  static Optional<ResolvedStructure> sound(Structure structure, Resolver resolver) {
    Checked<ResolvedStructure> checked = resolver.structure(structure, Place.ofName(structure));
    return checked.result().filter(resolved -> checked.findings().errors() == 0);
  }

  private Optional<Structure> baseOf(Structure variant) {
    return variant.eIsSet(AstPackage.Literals.STRUCTURE__BASE)
        ? named(Place.of(variant, AstPackage.Literals.STRUCTURE__BASE))
        : Optional.empty();
  }

  private Optional<Structure> named(Place reference) {
    return Optional.ofNullable(imports.structures().get(reference.name()));
  }

  private static Optional<String> firstError(Reading reading) {
    return reading.diagnostics().stream()
        .filter(found -> found.severity() == Severity.ERROR)
        .map(Diagnostic::message)
        .findFirst();
  }
}
