package org.jbs.dsl.ide;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.Premises;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.output.Annotation;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.JbsResource;

/** One text of a model, checked. It never changes; an edit makes a new one. */
public final class Document {
  private final Workspace workspace;
  private final Path file;
  private final String text;
  private final Analysis analysis;
  private final List<Diagnostic> diagnostics;
  private final Optional<Analysis> lastWellFormed;
  private final Supplier<Occurrences> occurrences;
  private final Supplier<Optional<JbsResource>> asImport;
  private final Pictures pictures;
  private volatile boolean retired;

  Document(
      Workspace workspace,
      Path file,
      String text,
      Optional<Analysis> earlier,
      BooleanSupplier cancelled) {
    this.workspace = workspace;
    this.file = file;
    this.text = text;
    Optional<Diagnostic> refusal = Optional.empty();
    Analysis checked;
    try {
      checked =
          Analysis.of(
              Models.parse(file, text), Premises.USUAL.importing(workspace::openModel), cancelled);
    } catch (DataException e) {
      refusal = Optional.of(e.asDiagnostic());
      checked = Analysis.of(Models.empty(file), cancelled);
    }
    analysis = checked;
    diagnostics = refusal.map(List::of).orElse(analysis.diagnostics());
    lastWellFormed = analysis.isWellFormed() ? Optional.of(analysis) : earlier;
    occurrences = Suppliers.memoize(() -> new Occurrences(analysis));
    asImport = Suppliers.memoize(this::parseAgain);
    pictures = new Pictures(analysis);
  }

  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns the data files and imports, also the indirect and the missing ones. */
  public Set<Path> dependencies() {
    // A half-typed element will need its files again in a moment.
    return lastWellFormed
        .<Set<Path>>map(whole -> Sets.union(analysis.files(), whole.files()))
        .orElseGet(analysis::files);
  }

  /** Returns the names that have a colour of their own, in order. */
  public List<Token> names() {
    return occurrences().all().stream()
        .map(name -> new Token(name.span().offset(), name.span().length(), name.key().kind()))
        .toList();
  }

  /** Returns the blocks and comments that span lines. */
  public List<Span> folds() {
    return Outline.folds(text);
  }

  public List<Symbol> outline() {
    return Outline.of(analysis);
  }

  public List<Completion> complete(int offset) {
    return new Completer(this, offset).proposals();
  }

  public Optional<Hover> hover(int offset) {
    return new Hovers(analysis, occurrences()).at(offset);
  }

  /** Returns where a name is declared, or the file that a path names. */
  public Optional<Location> declaration(int offset) {
    return occurrences()
        .at(offset)
        .flatMap(Occurrences.Occurrence::declaration)
        .map(Location::of)
        .or(() -> occurrences().fileAt(offset));
  }

  /** Returns the name at a caret, if it can be renamed. */
  public Optional<Span> nameAt(int offset) {
    return occurrences()
        .at(offset)
        .filter(Occurrences.Occurrence::isTyped)
        .map(Occurrences.Occurrence::span);
  }

  /**
   * Returns the declaration and the uses of a name, here and in those of the other models that see
   * it.
   */
  public List<Location> references(int offset, Collection<Path> otherModels) {
    return new References(workspace, this, otherModels).find(offset);
  }

  /**
   * Returns the edits that rename.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public Map<Path, List<TextEdit>> rename(int offset, String name, Collection<Path> otherModels) {
    return new References(workspace, this, otherModels).rename(offset, name);
  }

  /** Returns the files that this check read, each with the stamp that it had before. */
  public Map<Path, String> stamps() {
    return analysis.stamps();
  }

  /** Returns the edits that format; none while there is a syntax error. */
  public List<TextEdit> format() {
    return analysis.isWellFormed() && analysis.resource().text().length() == text.length()
        ? Formatter.edits(analysis.resource().model())
        : List.of();
  }

  /**
   * Previews every task in pure Java, and returns when done, cancelled or superseded. At each
   * improvement the listener gets all previews so far, from any thread but one at a time.
   */
  public void preview(BooleanSupplier cancelled, Consumer<List<Preview>> listener) {
    BooleanSupplier stopped = () -> retired || cancelled.getAsBoolean();
    Map<String, Preview> all = new LinkedHashMap<>();
    workspace
        .previews()
        .preview(
            analysis.tasks(),
            stopped,
            solved -> {
              Preview preview = Preview.of(solved, diagnostics);
              all.put(preview.task(), preview);
              if (!stopped.getAsBoolean()) {
                listener.accept(List.copyOf(all.values()));
              }
            });
  }

  /** Searches for a time with all solvers. What it finds is kept, also when it is cancelled. */
  public void solveLonger(
      String task, Duration limit, BooleanSupplier cancelled, Consumer<Preview> listener) {
    analysis.tasks().stream()
        .filter(prepared -> prepared.name().equals(task))
        .findFirst()
        .ifPresent(
            prepared ->
                workspace
                    .previews()
                    .solveLonger(
                        prepared,
                        limit,
                        () -> retired || cancelled.getAsBoolean(),
                        solved -> {
                          if (!retired) {
                            listener.accept(Preview.of(solved, diagnostics));
                          }
                        }));
  }

  /** Returns the edits that write a preview of this text as a solution. */
  public List<TextEdit> writeSolution(Preview preview) {
    return preview.result().task().task().eResource().equals(analysis.resource())
        ? Annotation.edits(preview.result())
        : List.of();
  }

  /** Returns the picture for a caret: of its task or solution, or of its structure. */
  public Optional<Picture> picture(int offset, List<Preview> previews) {
    String member =
        occurrences()
            .at(offset)
            .map(Occurrences.Occurrence::key)
            .filter(key -> key.kind() == Token.Kind.MEMBER)
            .map(Occurrences.Key::name)
            .orElse("");
    return pictures.at(offset, previews, member);
  }

  public Optional<Location> declarationOf(Picture picture, String member) {
    return picture.sorts().stream()
        .filter(sort -> sort.indexOf(member) >= 0)
        .findFirst()
        .map(sort -> Location.of(sort.place(sort.indexOf(member))));
  }

  /**
   * Returns the text as parsed for its importers. They do not share this document's model, which
   * would keep its own imports alive, and around a cycle every older text.
   */
  Optional<JbsResource> asImport() {
    return asImport.get();
  }

  private Optional<JbsResource> parseAgain() {
    try {
      return Optional.of(Models.parse(file, text));
    } catch (DataException tooLarge) {
      return Optional.empty();
    }
  }

  /** Checks another text in this one's place; nothing if it is too large. */
  Optional<Analysis> check(String other) {
    try {
      return Optional.of(
          Analysis.of(
              Models.parse(file, other),
              Premises.USUAL.importing(workspace::openModel).withoutSolutions(),
              () -> false));
    } catch (DataException tooLarge) {
      return Optional.empty();
    }
  }

  Analysis analysis() {
    return analysis;
  }

  Occurrences occurrences() {
    return occurrences.get();
  }

  Optional<Analysis> lastWellFormed() {
    return lastWellFormed;
  }

  void retire() {
    retired = true;
  }
}
