package org.jbs.dsl.internal.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.syntax.Keywords;
import org.jbs.dsl.internal.syntax.Names;

/**
 * Looks up the structures and tasks that a model names. It goes by name and links nothing: imported
 * models are shared between their importers, and the cases of a study between threads.
 */
public record References(Imports imports, Reading reading) {
  public Optional<Structure> structure(EObject user, EReference feature) {
    Place place = Place.of(user, feature);
    String name = place.name();
    Structure found = imports.structures().get(name);
    Task task = imports.tasks().get(name);
    if (found == null && task != null) {
      String base = Place.of(task, AstPackage.Literals.TASK__STRUCTURE).text();
      reading.error(
          "unknown-name",
          place,
          name
              + " is a task; for what it chooses, use 'only "
              + place.text()
              + "' in a structure that extends "
              + base,
          variant(user, task, place).stream().toList());
    } else if (found == null) {
      unknown("structure", place, imports.structures().keySet());
    }
    return Optional.ofNullable(found);
  }

  /** Finds a task among those of the model that names it. */
  public Optional<Task> task(EObject user, EReference feature) {
    Place place = Place.of(user, feature);
    List<Task> tasks = place.resource().elements(Task.class);
    Optional<Task> found =
        tasks.stream().filter(task -> task.getName().equals(place.name())).findFirst();
    if (found.isEmpty() && imports.structures().containsKey(place.name())) {
      reading.error(
          "unknown-name", place, place.name() + " is a structure, but a task is needed here");
    } else if (found.isEmpty()) {
      unknown("task", place, tasks.stream().map(Task::getName).toList());
    }
    return found;
  }

  private void unknown(String noun, Place place, Collection<String> known) {
    if (imports.isHalfTyped(place.name())) {
      reading.fail();
    } else {
      reading.unknownName(place, "there is no " + noun + " " + place.name(), place.name(), known);
    }
  }

  /** Returns the fix that puts a task to a new variant with what another has chosen. */
  private Optional<Remedy> variant(EObject user, Task chooser, Place name) {
    Place base = Place.of(chooser, AstPackage.Literals.TASK__STRUCTURE);
    Structure structure = imports.structures().get(base.name());
    String variant = Names.write(chooser.getName() + "Only");
    if (!(user instanceof Task)
        || user.equals(chooser)
        || structure == null
        || imports.structures().containsKey(chooser.getName() + "Only")) {
      return Optional.empty();
    }
    String statement =
        Keywords.of(structure.eClass())
            + " "
            + variant
            + " extends "
            + base.text()
            + " { only "
            + name.text()
            + " }";
    return Optional.of(
        Place.of(user)
            .insertBefore("Add '" + statement + "'", statement)
            .and(name.replace("", variant)));
  }
}
