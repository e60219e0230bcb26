package org.jbs.dsl.ide;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.structures.Structures;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.dsl.internal.structures.spi.StructureBinding;
import org.jbs.dsl.internal.syntax.Lines;

/** What a model declares around a caret, though the element there is half typed. */
final class Surroundings {
  private final Caret caret;
  private final Supplier<Analysis> analysis;

  Surroundings(Document document, Caret caret, int offset) {
    this.caret = caret;
    analysis = Suppliers.memoize(() -> nearestWellFormed(document, offset));
  }

  /**
   * Returns the nearest model in which the element at the caret is well formed: this one, this one
   * less the line, or the last.
   */
  private static Analysis nearestWellFormed(Document document, int offset) {
    if (document.analysis().isWellFormed()) {
      return document.analysis();
    }
    Lines lines = new Lines(document.text());
    int line = lines.lineOf(offset);
    String rest =
        document.text().substring(0, lines.start(line))
            + document.text().substring(lines.end(line));
    return document
        .check(rest)
        .filter(analysis -> analysis.halfTyped().size() < document.analysis().halfTyped().size())
        .filter(analysis -> !Imports.of(analysis.resource()).structures().isEmpty())
        .or(document::lastWellFormed)
        .orElseGet(document::analysis);
  }

  Analysis analysis() {
    return analysis.get();
  }

  Targets targets() {
    return Targets.of(analysis());
  }

  Stream<Task> tasks() {
    return targets().imports().tasks().values().stream();
  }

  Stream<Structure> structures() {
    return targets().imports().structures().values().stream();
  }

  Optional<StructureBinding<?>> binding() {
    return Structures.named(caret.head(0));
  }

  /** Returns the kind of the task at the caret, or of the one that a solution or study is about. */
  Optional<Kind<?, ?>> kind() {
    List<String> clauses =
        IntStream.iterate(4, at -> !caret.head(at).isEmpty(), at -> at + 1)
            .mapToObj(caret::head)
            .takeWhile(word -> !word.equals("{"))
            .toList();
    return Kinds.named(caret.head(0))
        .<Kind<?, ?>>map(kind -> kind.given(clauses))
        .or(() -> subject().map(Kinds::of));
  }

  /** Returns the structure at the caret, or the one that the task, solution or study is about. */
  Optional<Structure> structure() {
    if (binding().isPresent()) {
      return named(caret.head(1));
    }
    return Kinds.named(caret.head(0)).isPresent()
        ? named(caret.head(3))
        : subject().flatMap(targets()::structure);
  }

  /** Returns what the structure at the caret extends. */
  Optional<Structure> base() {
    return caret.head(2).equals("extends") ? named(caret.head(3)) : Optional.empty();
  }

  /** Returns a structure as checked, or while it waits for an answer its base. */
  Optional<ResolvedStructure> resolved(Structure structure) {
    return targets().lineage(structure).stream()
        .flatMap(ancestor -> analysis().resolved(ancestor).stream())
        .findFirst();
  }

  private Optional<Structure> named(String name) {
    return Optional.ofNullable(targets().imports().structures().get(name));
  }

  private Optional<Task> subject() {
    String name =
        switch (caret.head(0)) {
          case "solution" -> caret.head(1);
          case "study" -> caret.head(3);
          default -> "";
        };
    return name.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(targets().imports().tasks().get(name));
  }
}
