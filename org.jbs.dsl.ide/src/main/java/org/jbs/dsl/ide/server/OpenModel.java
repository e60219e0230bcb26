package org.jbs.dsl.ide.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ide.Preview;
import org.jbs.dsl.internal.data.DataFiles;
import org.jspecify.annotations.Nullable;

/** One version of a model in the client's editor. */
final class OpenModel {
  private final String uri;
  private final int version;
  private final String text;
  private final Ranges ranges;
  private final CompletableFuture<Document> document = new CompletableFuture<>();
  private volatile List<Preview> previews = List.of();
  private List<Object> shown = List.of();
  private @Nullable List<Diagnostic> published;
  private volatile Optional<Document> checked = Optional.empty();
  private volatile Optional<Diagnostic> misreading = Optional.empty();
  private volatile boolean superseded;

  OpenModel(String uri, int version, String text) {
    this.uri = uri;
    this.version = version;
    this.text = text;
    ranges = new Ranges(text);
  }

  /**
   * Returns the file of a document; one that is not saved counts as lying in the working folder.
   */
  static Path file(String uri) {
    try {
      return uri.startsWith("file:")
          ? Path.of(URI.create(uri.replace(" ", "%20"))).normalize()
          : unsaved(uri);
    } catch (IllegalArgumentException e) {
      return unsaved(uri);
    }
  }

  private static Path unsaved(String uri) {
    return Path.of(uri.replaceAll("[^\\w.-]", "_")).toAbsolutePath();
  }

  String uri() {
    return uri;
  }

  int version() {
    return version;
  }

  String text() {
    return text;
  }

  Ranges ranges() {
    return ranges;
  }

  /** Completes when the text is checked, and is cancelled if an edit comes first. */
  CompletableFuture<Document> document() {
    return document;
  }

  void checked(Document result) {
    misreading = Encodings.misreading(result.file(), text);
    checked = Optional.of(result);
    document.complete(result);
  }

  boolean hasStaleFiles() {
    return checked.stream()
        .flatMap(result -> result.stamps().entrySet().stream())
        .anyMatch(stamp -> !DataFiles.stamp(stamp.getKey()).equals(stamp.getValue()));
  }

  /** Tells whether the check, if it has ended, depends on a file. */
  boolean dependsOn(Path file) {
    return checked.filter(result -> result.dependencies().contains(file)).isPresent();
  }

  /**
   * Returns edits of this text for the client.
   *
   * @throws ResponseErrorException if saving the text would lose bytes of the file
   */
  List<org.eclipse.lsp4j.TextEdit> edits(List<TextEdit> edits) {
    if (!edits.isEmpty() && misreading.isPresent()) {
      throw Session.refusal(misreading.get().message());
    }
    return ranges.edits(edits);
  }

  boolean isMisread() {
    return misreading.isPresent();
  }

  /** Keeps the previews; returns whether lenses or hints read differently now. */
  synchronized boolean show(List<Preview> latest, Document result) {
    previews = latest;
    List<Object> before = shown;
    shown =
        List.of(
            latest.stream()
                .map(preview -> List.of(preview.task(), preview.label(), preview.hints()))
                .toList(),
            result.waiting(),
            result.studies());
    return !shown.equals(before);
  }

  /** Returns the previews in the order of the text. */
  List<Preview> previews() {
    return previews;
  }

  /** Returns the diagnostics, unless they are those that it returned last. */
  synchronized Optional<List<Diagnostic>> newDiagnostics(Document result) {
    List<Diagnostic> before = published;
    published = diagnostics(result);
    return Optional.of(published).filter(now -> !now.equals(before));
  }

  /** Returns the findings of the checks and of the previews. */
  List<Diagnostic> diagnostics(Document result) {
    List<Diagnostic> all = new ArrayList<>(result.diagnostics());
    misreading.ifPresent(all::add);
    previews().forEach(preview -> all.addAll(preview.diagnostics()));
    result.studies().forEach(study -> all.addAll(study.diagnostics()));
    return all;
  }

  void supersede() {
    superseded = true;
    document.cancel(false);
  }

  boolean isSuperseded() {
    return superseded;
  }
}
