package org.jbs.dsl.internal.elaboration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
import org.jbs.dsl.internal.ast.Import;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.SyntaxCheck;
import org.jbs.dsl.internal.data.DataFiles;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.syntax.JbsResource;

/** The structures and tasks that a model can name, with those of the models it imports. */
public final class Imports {
  private final JbsResource root;
  private final OpenModels open;
  private final Reading reading;
  private final Set<String> halfTyped = new HashSet<>();
  private final Set<String> ambiguous = new HashSet<>();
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
    for (Task task : root.elements(Task.class)) {
      Task first = task.getName() == null ? null : tasks.putIfAbsent(task.getName(), task);
      if (first != null) {
        reading.duplicate(
            task,
            task.getName(),
            "there is already a task " + task.getName() + where(first),
            tasks::containsKey);
      }
    }
  }

  public Map<String, Structure> structures() {
    return Collections.unmodifiableMap(structures);
  }

  /** Returns the model's own tasks: those of an imported model are not visible. */
  public Map<String, Task> tasks() {
    return Collections.unmodifiableMap(tasks);
  }

  /** Tells whether an imported element of this name has a syntax error. */
  public boolean isHalfTyped(String name) {
    return halfTyped.contains(name);
  }

  /** Tells whether several structures have this one's name, so that no task can tell them apart. */
  public boolean isAmbiguous(Structure structure) {
    return ambiguous.contains(structure.getName());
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
      Optional<JbsResource> edited = typed.flatMap(open::find);
      if (edited.isPresent()) {
        reading.dependOn(typed.orElseThrow(), DataFiles.stamp(typed.orElseThrow()));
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

  private void declare(JbsResource resource) {
    for (Structure structure : resource.elements(Structure.class)) {
      String name = structure.getName();
      Structure first = name == null ? null : structures.putIfAbsent(name, structure);
      if (first != null) {
        ambiguous.add(name);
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
