package org.jbs.dsl.internal.elaboration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Element;
import org.jbs.dsl.internal.ast.Import;
import org.jbs.dsl.internal.ast.Parameter;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Study;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.SyntaxCheck;
import org.jbs.dsl.internal.data.DataFiles;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jspecify.annotations.Nullable;

/**
 * What a model can name: its own elements, and the structures and parameters of the models it
 * imports.
 */
public final class Imports {
  private final JbsResource root;
  private final OpenModels open;
  private final Reading reading;
  private final Set<String> halfTyped = new HashSet<>();
  private final Set<EObject> ambiguous = new HashSet<>();
  private final Map<Path, Set<Path>> importsOf = new HashMap<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, Parameter> firstDeclared = new HashMap<>();
  private final Map<String, Study> studies = new LinkedHashMap<>();
  private final Set<Path> loaded = new HashSet<>();
  private final Map<String, Structure> structures = new LinkedHashMap<>();
  private final Map<String, Task> tasks = new LinkedHashMap<>();

  public static Imports of(JbsResource resource) {
    return of(resource, OpenModels.NONE);
  }

  /** Returns the imports of a model; they are read at the first call for its text. */
  public static Imports of(JbsResource resource, OpenModels open) {
    return resource.derived(Imports.class, root -> new Imports(root, open));
  }

  private Imports(JbsResource root, OpenModels open) {
    this.root = root;
    this.open = open;
    reading = new Reading(root, () -> false);
    loaded.add(identity(root.file()));
    for (Import statement : root.elements(Import.class)) {
      reading.useFrom(Place.of(statement, AstPackage.Literals.IMPORT__PATH));
      load(statement, List.of(identity(root.file())));
    }
    declare(root);
    root.cutOut().forEach(piece -> halfTyped.add(piece.name()));
    for (Element element : root.model().getElements()) {
      if (element instanceof Task task && isFree(task, task.getName())) {
        tasks.put(task.getName(), task);
      } else if (element instanceof Study study && isFree(study, study.getName())) {
        studies.put(study.getName(), study);
      }
    }
  }

  /** Tasks and studies share their names, as a command line picks either. */
  private boolean isFree(Element element, @Nullable String name) {
    Element first = tasks.containsKey(name) ? tasks.get(name) : studies.get(name);
    if (first != null && name != null) {
      reading.duplicate(
          element,
          name,
          "there is already a "
              + (first instanceof Task ? "task " : "study ")
              + name
              + where(first),
          other -> tasks.containsKey(other) || studies.containsKey(other));
    }
    return first == null && name != null;
  }

  public Map<String, Parameter> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  /** Returns the imported parameter that this one replaces in the end, or else itself. */
  public Parameter replaced(Parameter parameter) {
    return firstDeclared.getOrDefault(parameter.getName(), parameter);
  }

  public Map<String, Study> studies() {
    return Collections.unmodifiableMap(studies);
  }

  public Map<String, Structure> structures() {
    return Collections.unmodifiableMap(structures);
  }

  /** Returns the model's own tasks: those of an imported model are not visible. */
  public Map<String, Task> tasks() {
    return Collections.unmodifiableMap(tasks);
  }

  /** Tells whether an element of this name has a syntax error, which is reported. */
  public boolean isHalfTyped(String name) {
    return halfTyped.contains(name);
  }

  /**
   * Tells whether others have this structure's or parameter's name, so that no use can tell them
   * apart.
   */
  public boolean isAmbiguous(Element element) {
    return ambiguous.contains(element);
  }

  /** Returns what is wrong with the imports and the top-level names, and the files imported. */
  public Reading findings() {
    return reading;
  }

  private void load(Import statement, List<Path> chain) {
    if (statement.getPath() == null) {
      return;
    }
    Place place = Place.of(statement);
    Optional<Path> file = place.resource().locate(statement.getPath()).map(Imports::identity);
    file.ifPresent(
        target ->
            importsOf
                .computeIfAbsent(chain.get(chain.size() - 1), importer -> new HashSet<>())
                .add(target));
    if (file.isPresent() && chain.contains(file.get())) {
      String cycle =
          Stream.concat(chain.stream(), file.stream())
              .map(path -> String.valueOf(path.getFileName()))
              .collect(Collectors.joining(" -> "));
      reading.error(
          "import-cycle",
          place,
          "the imports form a cycle: " + cycle,
          place.delete("Remove the import"));
    } else if (loaded.size() > Limits.IMPORTED_FILES) {
      reading.error(
          "too-large",
          place,
          "more than the limit of " + Limits.IMPORTED_FILES + " files are imported");
    } else if (file.isEmpty() || loaded.add(file.get())) {
      Optional<Path> typed = place.resource().locate(statement.getPath());
      String stamp = typed.map(DataFiles::stamp).orElse("");
      Optional<JbsResource> edited = typed.flatMap(open::find);
      if (edited.isPresent()) {
        reading.dependOn(typed.orElseThrow(), stamp);
      }
      edited
          .or(() -> DataFiles.read(statement, JbsResource.class, "", root::parseOther, reading))
          .ifPresent(imported -> include(imported, chain));
    }
  }

  private void include(JbsResource imported, List<Path> chain) {
    SyntaxCheck syntax = SyntaxCheck.of(imported);
    syntax.report(imported, reading);
    syntax.faulty().forEach(piece -> halfTyped.add(piece.name()));
    List<Path> longer = new ArrayList<>(chain);
    longer.add(identity(imported.file()));
    syntax.sound().elements(Import.class).forEach(statement -> load(statement, longer));
    declare(syntax.sound());
  }

  /**
   * A model's own parameter replaces one of that name which it imports, also for the imported
   * structures.
   */
  private void declare(Parameter parameter) {
    firstDeclared.putIfAbsent(parameter.getName(), parameter);
    Parameter first = parameters.get(parameter.getName());
    if (first == null || sees(fileOf(parameter), fileOf(first))) {
      parameters.put(parameter.getName(), parameter);
    } else {
      ambiguous.add(first);
      reading.duplicate(
          parameter,
          parameter.getName(),
          "there is already a parameter " + parameter.getName() + where(first),
          parameters::containsKey);
    }
  }

  private static Path fileOf(Parameter parameter) {
    return identity(Place.of(parameter).resource().file());
  }

  /** Tells whether one model imports another, also by way of others. */
  private boolean sees(Path importer, Path other) {
    Set<Path> seen = new HashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(importer));
    while (!waiting.isEmpty()) {
      importsOf.getOrDefault(waiting.pop(), Set.of()).stream()
          .filter(seen::add)
          .forEach(waiting::add);
    }
    return !importer.equals(other) && seen.contains(other);
  }

  private void declare(JbsResource resource) {
    resource.elements(Parameter.class).stream()
        .filter(parameter -> parameter.getName() != null)
        .forEach(this::declare);
    for (Structure structure : resource.elements(Structure.class)) {
      String name = structure.getName();
      Structure first = name == null ? null : structures.putIfAbsent(name, structure);
      if (first != null) {
        ambiguous.add(first);
        reading.duplicate(
            structure,
            name,
            "there is already a structure " + name + where(first),
            structures::containsKey);
      }
    }
  }

  private String where(EObject declaration) {
    Place place = Place.of(declaration);
    return ", on line "
        + place.line()
        + (place.resource().equals(root) ? "" : " of " + place.resource().fileName());
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }
}
