package org.jbs.dsl.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.check.SyntaxCheck;
import org.jbs.dsl.internal.data.DataFiles;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.elaboration.OpenModels;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.structures.Structures;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.dsl.internal.syntax.ElementSplitter;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Keywords;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.dsl.internal.syntax.Spelling;
import org.jbs.solvers.internal.Words;

/** What the checks know of a model: its diagnostics, its structures and its tasks. */
public final class Analysis {
  private final JbsResource parsed;
  private final SyntaxCheck syntax;
  private final JbsResource resource;
  private final Imports imports;
  private final Reading reading;
  private final Map<Structure, ResolvedStructure> structures = new LinkedHashMap<>();
  private final Set<Structure> unsound = new HashSet<>();
  private final List<PreparedTask<?, ?>> tasks = new ArrayList<>();
  private final List<RefutedTask> refuted = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Map<Path, String> stamps = new LinkedHashMap<>();

  private Analysis(
      JbsResource parsed, OpenModels open, boolean withSolutions, BooleanSupplier cancelled) {
    this.parsed = parsed;
    syntax = SyntaxCheck.of(parsed);
    resource = syntax.sound();
    reading = new Reading(resource, cancelled);
    DataFiles.checkEncoding(resource, reading);
    syntax.report(resource, reading);
    imports = Imports.of(resource, open);
    diagnostics.addAll(imports.findings().diagnostics());
    stamps.putAll(imports.findings().stamps());
    resource.elements(Structure.class).forEach(this::resolve);
    Map<Task, Solution> solutions = withSolutions ? solutions() : Map.of();
    for (Task task : resource.elements(Task.class)) {
      if (!cancelled.getAsBoolean() && task.equals(imports.tasks().get(task.getName()))) {
        prepare(task, Optional.ofNullable(solutions.get(task)));
      }
    }
    diagnostics.addAll(reading.diagnostics());
    diagnostics.sort(Reading.ORDER);
    reading.stamps().forEach(stamps::putIfAbsent);
  }

  /** Runs every check. Once cancelled it returns early, with a result that must not be shown. */
  public static Analysis of(JbsResource resource, BooleanSupplier cancelled) {
    return of(resource, OpenModels.NONE, cancelled);
  }

  /** Runs every check, and takes imports from their editors where they are open. */
  public static Analysis of(JbsResource resource, OpenModels open, BooleanSupplier cancelled) {
    return new Analysis(resource, open, true, cancelled);
  }

  /** Runs the checks as if the model had no solutions. */
  public static Analysis withoutSolutions(JbsResource resource, BooleanSupplier cancelled) {
    return withoutSolutions(resource, OpenModels.NONE, cancelled);
  }

  public static Analysis withoutSolutions(
      JbsResource resource, OpenModels open, BooleanSupplier cancelled) {
    return new Analysis(resource, open, false, cancelled);
  }

  /** Returns the model without the elements that have a syntax error. It has the whole text. */
  public JbsResource resource() {
    return resource;
  }

  /** Returns the model with whatever the parser made of the half-typed elements. */
  public JbsResource parsed() {
    return parsed;
  }

  /** Returns the elements that have a syntax error, and so were not checked further. */
  public List<ElementSplitter.Piece> halfTyped() {
    return syntax.faulty();
  }

  public boolean isWellFormed() {
    return syntax.faulty().isEmpty();
  }

  public List<Diagnostic> diagnostics() {
    return Collections.unmodifiableList(diagnostics);
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
  }

  /** Returns the model's own structures and the imported ones that it uses. */
  public Map<Structure, ResolvedStructure> structures() {
    return Collections.unmodifiableMap(structures);
  }

  /** Returns any visible structure, also an imported one that no task uses yet. */
  public Optional<ResolvedStructure> resolved(Structure structure) {
    return Optional.ofNullable(structures.get(structure))
        .or(
            () ->
                Optional.of(
                    Structures.of(structure)
                        .resolve(structure, new Reading(resource, () -> false))));
  }

  /** Returns the tasks that can be solved. Their stored solutions may still be wrong. */
  public List<PreparedTask<?, ?>> tasks() {
    return Collections.unmodifiableList(tasks);
  }

  /** Returns the tasks that the checks have proven infeasible. */
  public List<RefutedTask> refuted() {
    return Collections.unmodifiableList(refuted);
  }

  /** Returns the imported models and data files, also the missing ones. */
  public Set<Path> files() {
    return stamps().keySet();
  }

  /** Returns each of the {@link #files} with the stamp that it had before it was read. */
  public Map<Path, String> stamps() {
    return Collections.unmodifiableMap(stamps);
  }

  private void resolve(Structure structure) {
    if (!structures.containsKey(structure)) {
      int errors = reading.errors();
      structures.put(structure, Structures.of(structure).resolve(structure, reading));
      if (reading.errors() > errors || imports.isAmbiguous(structure)) {
        unsound.add(structure);
      }
    }
  }

  private Map<Task, Solution> solutions() {
    Map<Task, Solution> solutions = new HashMap<>();
    List<Solution> orphans = new ArrayList<>();
    for (Solution solution : resource.elements(Solution.class)) {
      if (solution.getTask().eIsProxy()) {
        orphans.add(solution);
      } else if (solutions.putIfAbsent(solution.getTask(), solution) != null) {
        reading.error(
            "repeated",
            Place.of(solution, AstPackage.Literals.SOLUTION__TASK),
            solution.getTask().getName() + " has a solution already",
            Place.of(solution).delete("Remove the solution"));
      }
    }
    List<String> unsolved =
        imports.tasks().values().stream()
            .filter(task -> !solutions.containsKey(task))
            .map(Task::getName)
            .toList();
    orphans.forEach(orphan -> reportOrphan(orphan, unsolved));
    return solutions;
  }

  private void reportOrphan(Solution solution, List<String> unsolved) {
    Place name = Place.of(solution, AstPackage.Literals.SOLUTION__TASK);
    String typed = Names.composed(Names.read(name.text()));
    if (!isHalfTyped(typed)) {
      // Any short name is one slip away from any other.
      Optional<String> meant = Spelling.nearest(typed, unsolved).filter(task -> task.length() > 2);
      List<Remedy> remedies = new ArrayList<>();
      meant.ifPresent(task -> remedies.add(name.replace("Change to " + task, Names.write(task))));
      remedies.add(Place.of(solution).delete("Remove the solution"));
      reading.error(
          "unknown-name",
          name,
          "there is no task "
              + typed
              + meant.map(task -> "; did you mean " + task + "?").orElse(""),
          remedies);
    }
  }

  /** Tells whether a name is unknown only because of a syntax error, which is reported. */
  private boolean isHalfTyped(String name) {
    return imports.isHalfTyped(name)
        || syntax.faulty().stream().anyMatch(piece -> piece.name().equals(name));
  }

  private void prepare(Task task, Optional<Solution> solution) {
    Place name = Place.of(task, AstPackage.Literals.TASK__STRUCTURE);
    reading.useFrom(name);
    Structure structure = task.getStructure();
    Kind<?, ?> kind = Kinds.of(task);
    if (structure.eIsProxy()) {
      String typed = Names.composed(Names.read(name.text()));
      if (!isHalfTyped(typed)) {
        reading.unknownName(
            name, "there is no structure " + typed, typed, imports.structures().keySet());
      }
    } else if (!kind.structures().contains(structure.eClass())) {
      List<String> wanted =
          kind.structures().stream().map(rule -> "a " + Keywords.of(rule)).toList();
      String found = structure.getName() + " is a " + Keywords.of(structure.eClass());
      reading.error(
          "wrong-structure",
          name,
          kind.keyword() + " needs " + Words.alternatives(wanted) + ", but " + found);
    } else {
      resolve(structure);
      ResolvedStructure resolved = structures.get(structure);
      if (resolved != null && !unsound.contains(structure)) {
        new TaskCheck<>(task, kind, reading)
            .prepare(resolved, solution, refuted::add)
            .ifPresent(tasks::add);
      }
    }
  }
}
