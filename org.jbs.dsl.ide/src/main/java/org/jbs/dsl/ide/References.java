package org.jbs.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.syntax.Names;

/** Finds and renames the uses of a name, across models. */
final class References {
  private final Workspace workspace;
  private final Document document;
  private final Collection<Path> otherModels;

  References(Workspace workspace, Document document, Collection<Path> otherModels) {
    this.workspace = workspace;
    this.document = document;
    this.otherModels = otherModels;
  }

  List<Location> find(int offset) {
    return document
        .occurrences()
        .at(offset)
        .filter(name -> name.target().isPresent())
        .map(name -> find(name.key(), models(name.key())))
        .orElse(List.of());
  }

  private static List<Location> find(Occurrences.Key key, List<Document> models) {
    return models.stream()
        .flatMap(
            model ->
                model.occurrences().all().stream()
                    .filter(name -> name.key().equals(key))
                    .map(
                        name ->
                            Location.of(
                                new Place(
                                    model.analysis().resource(),
                                    name.span().offset(),
                                    name.span().length()))))
        .toList();
  }

  Map<Path, List<TextEdit>> rename(int offset, String typed) {
    Occurrences.Occurrence old =
        document
            .occurrences()
            .at(offset)
            .filter(name -> name.target().isPresent())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        document.analysis().isWellFormed()
                            ? "There is no name here that can be renamed."
                            : "Mend the syntax error first."));
    String name = Names.read(typed.strip());
    if (!old.isTyped()) {
      throw new IllegalArgumentException(
          old.key().name() + " has its name from a file or a generator.");
    }
    if (name.isEmpty()) {
      throw new IllegalArgumentException("The name is empty.");
    }
    List<Document> models = models(old.key());
    for (Document model : models) {
      if (!model.analysis().isWellFormed()) {
        throw new IllegalArgumentException(
            "Mend the syntax error in " + model.file().getFileName() + " first.");
      }
      if (!name.equals(old.key().name())
          && isTaken(name, old, Imports.of(model.analysis().resource()))) {
        throw new IllegalArgumentException("The name " + name + " is taken.");
      }
    }
    Map<Path, List<TextEdit>> edits = new LinkedHashMap<>();
    for (Location use : find(old.key(), models)) {
      edits
          .computeIfAbsent(use.file(), file -> new ArrayList<>())
          .add(new TextEdit(use.span().offset(), use.span().length(), Names.write(name)));
    }
    return edits;
  }

  private static boolean isTaken(String name, Occurrences.Occurrence old, Imports visible) {
    return old.sort()
        .map(sort -> sort.indexOf(name) >= 0)
        .orElseGet(
            () ->
                (old.key().kind() == Token.Kind.TASK ? visible.tasks() : visible.structures())
                    .containsKey(name));
  }

  /** Returns this model, the declaring one, and those that import the declaring one. */
  private List<Document> models(Occurrences.Key key) {
    if (key.kind() == Token.Kind.TASK) {
      return List.of(document);
    }
    Stream<Document> others =
        Stream.concat(
                Stream.of(key.file()),
                otherModels.stream().map(file -> file.toAbsolutePath().normalize()))
            .distinct()
            .filter(file -> !file.equals(document.file()))
            .flatMap(file -> workspace.peek(file).stream())
            .filter(
                model ->
                    model.file().equals(key.file()) || model.dependencies().contains(key.file()));
    return Stream.concat(Stream.of(document), others).toList();
  }
}
