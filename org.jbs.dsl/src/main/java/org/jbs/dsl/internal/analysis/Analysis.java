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
import org.jbs.dsl.internal.Bindings;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.check.SyntaxCheck;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Keywords;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.dsl.internal.syntax.Spelling;
import org.jbs.solvers.internal.Words;

/** What the checks know of a model: its diagnostics, its structures and its tasks. */
public final class Analysis {
  private final JbsResource resource;
  private final Reading reading;
  private final Map<Structure, ResolvedStructure> structures = new LinkedHashMap<>();
  private final Set<Structure> unsound = new HashSet<>();
  private final List<PreparedTask<?, ?>> tasks = new ArrayList<>();
  private final List<RefutedTask> refuted = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Map<Path, String> stamps = new LinkedHashMap<>();
  private final boolean wellFormed;

  private Analysis(JbsResource resource, boolean withSolutions, BooleanSupplier cancelled) {
    this.resource = resource;
    reading = new Reading(resource, cancelled);
    wellFormed = SyntaxCheck.passes(resource, reading);
    if (wellFormed) {
      diagnostics.addAll(Imports.of(resource).findings().diagnostics());
      stamps.putAll(Imports.of(resource).findings().stamps());
      resource.elements(Structure.class).forEach(this::resolve);
      Map<Task, Solution> solutions = withSolutions ? solutions() : Map.of();
      for (Task task : resource.elements(Task.class)) {
        if (!cancelled.getAsBoolean()) {
          prepare(task, Optional.ofNullable(solutions.get(task)));
        }
      }
    }
    diagnostics.addAll(reading.diagnostics());
    diagnostics.sort(Reading.ORDER);
    reading.stamps().forEach(stamps::putIfAbsent);
  }

  /** Runs every check. Once cancelled it returns early, with a result that must not be shown. */
  public static Analysis of(JbsResource resource, BooleanSupplier cancelled) {
    return new Analysis(resource, true, cancelled);
  }

  /** Runs the checks as if the model had no solutions. */
  public static Analysis withoutSolutions(JbsResource resource, BooleanSupplier cancelled) {
    return new Analysis(resource, false, cancelled);
  }

  public JbsResource resource() {
    return resource;
  }

  /** Tells whether the text has no syntax error. If it has, nothing else was checked. */
  public boolean isWellFormed() {
    return wellFormed;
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
                Bindings.ofStructure(structure.eClass())
                    .map(
                        binding -> binding.resolve(structure, new Reading(resource, () -> false))));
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
      Bindings.ofStructure(structure.eClass())
          .ifPresent(binding -> structures.put(structure, binding.resolve(structure, reading)));
      if (reading.errors() > errors) {
        unsound.add(structure);
      }
    }
  }

  private Map<Task, Solution> solutions() {
    Map<Task, Solution> solutions = new HashMap<>();
    for (Solution solution : resource.elements(Solution.class)) {
      Place name = Place.of(solution, AstPackage.Literals.SOLUTION__TASK);
      Remedy removal = Place.of(solution).delete("Remove the solution");
      if (solution.getTask().eIsProxy()) {
        String typed = Names.read(name.text());
        Set<String> known = Imports.of(resource).tasks().keySet();
        if (Spelling.nearest(typed, known).isPresent()) {
          reading.unknownName(name, "there is no task " + typed, typed, known);
        } else {
          reading.error("unknown-name", name, "there is no task " + typed, removal);
        }
      } else if (solutions.putIfAbsent(solution.getTask(), solution) != null) {
        reading.error(
            "repeated", name, solution.getTask().getName() + " has a solution already", removal);
      }
    }
    return solutions;
  }

  private void prepare(Task task, Optional<Solution> solution) {
    Place name = Place.of(task, AstPackage.Literals.TASK__STRUCTURE);
    reading.useFrom(name);
    Structure structure = task.getStructure();
    Optional<TaskBinding<Task, ?, ?>> binding = Bindings.ofTask(task.eClass());
    if (binding.isEmpty()) {
      reading.error(
          "unknown-task", Place.ofName(task), "this build cannot solve this kind of task");
    } else if (structure.eIsProxy()) {
      String typed = Names.read(name.text());
      reading.unknownName(
          name,
          "there is no structure " + typed,
          typed,
          Imports.of(resource).structures().keySet());
    } else if (!binding.get().structures().contains(structure.eClass())) {
      List<String> wanted =
          binding.get().structures().stream().map(rule -> "a " + Keywords.of(rule)).toList();
      String found = structure.getName() + " is a " + Keywords.of(structure.eClass());
      reading.error(
          "wrong-structure",
          name,
          binding.get().problem().kind()
              + " needs "
              + Words.alternatives(wanted)
              + ", but "
              + found);
    } else {
      resolve(structure);
      ResolvedStructure resolved = structures.get(structure);
      if (resolved != null && !unsound.contains(structure)) {
        new TaskCheck<>(task, binding.get(), reading)
            .prepare(resolved, solution, refuted::add)
            .ifPresent(tasks::add);
      }
    }
  }
}
