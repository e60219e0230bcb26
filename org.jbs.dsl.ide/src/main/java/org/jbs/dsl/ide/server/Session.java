package org.jbs.dsl.ide.server;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ide.Preview;
import org.jbs.dsl.ide.Workspace;
import org.jspecify.annotations.Nullable;

/** The open models of one client: checks them after each edit, then previews them. */
@SuppressWarnings(
    "FutureReturnValueIgnored") // Work reports its own faults, and no reply is needed.
final class Session implements AutoCloseable {
  private static final int PAUSE_MILLISECONDS = 150;
  private static final int POLL_MILLISECONDS = 700;

  private final Workspace workspace = new Workspace();
  private final Map<String, OpenModel> models = new ConcurrentHashMap<>();

  /** Each open file's text as importers last got it. Only the checker's thread uses this. */
  private final Map<Path, String> importedTexts = new HashMap<>();

  private final ScheduledExecutorService checker = Executors.newSingleThreadScheduledExecutor();
  private final ScheduledExecutorService previewer = Executors.newSingleThreadScheduledExecutor();
  private final ExecutorService searches = Executors.newCachedThreadPool();
  private @Nullable LanguageClient client;
  private volatile ClientCapabilities capabilities = new ClientCapabilities();
  private volatile boolean previewing = true;

  void connect(LanguageClient remote) {
    client = remote;
    // Polling needs nothing of the client, and sees files outside its folders too.

    checker.scheduleWithFixedDelay(
        () -> checkAgain(OpenModel::hasStaleFiles),
        POLL_MILLISECONDS,
        POLL_MILLISECONDS,
        TimeUnit.MILLISECONDS);
  }

  LanguageClient client() {
    return Objects.requireNonNull(client);
  }

  void setCapabilities(ClientCapabilities offered) {
    capabilities = offered;
  }

  ClientCapabilities capabilities() {
    return capabilities;
  }

  /** Takes {@code {"previews": false}}, also inside {@code "jbs"}. */
  synchronized void configure(@Nullable Object settings) {
    if (settings instanceof JsonObject object) {
      configure(object.get("jbs"));
      if (object.get("previews") instanceof JsonPrimitive wanted
          && wanted.getAsBoolean() != previewing) {
        previewing = wanted.getAsBoolean();
        checkAgain(model -> true);
      }
    }
  }

  Optional<OpenModel> model(String uri) {
    return Optional.ofNullable(models.get(uri));
  }

  Collection<OpenModel> models() {
    return models.values();
  }

  synchronized void update(String uri, int version, String text) {
    OpenModel model = new OpenModel(uri, version, text);
    Optional.ofNullable(models.put(uri, model)).ifPresent(OpenModel::supersede);
    checker.execute(guarded(model, () -> check(model)));
  }

  synchronized void close(String uri) {
    Optional.ofNullable(models.remove(uri)).ifPresent(OpenModel::supersede);
    Path file = OpenModel.file(uri);
    checker.execute(
        () -> {
          workspace.close(file);
          importedTexts.remove(file);
          checkAgain(model -> model.dependsOn(file));
        });
    client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }

  /** Runs a request on the current text once it is checked; a closed model gives the fallback. */
  <T> CompletableFuture<T> request(
      String uri, T fallback, BiFunction<OpenModel, Document, T> answer) {
    return model(uri)
        .map(
            model ->
                model
                    .document()
                    .thenApplyAsync(document -> answer.apply(model, document), searches))
        .orElseGet(() -> CompletableFuture.completedFuture(fallback));
  }

  private void show(OpenModel model, Document document, List<Preview> previews) {
    boolean readsDifferently = model.show(previews, document);
    publish(model, document);
    if (readsDifferently) {
      refreshPreviews();
    }
  }

  private synchronized void checkAgain(Predicate<OpenModel> isAffected) {
    models.values().stream()
        .filter(isAffected)
        .toList()
        .forEach(model -> update(model.uri(), model.version(), model.text()));
  }

  private void check(OpenModel model) {
    if (model.isSuperseded()) {
      return;
    }
    Document document =
        workspace.analyse(OpenModel.file(model.uri()), model.text(), model::isSuperseded);
    // Checking an importer again leaves its text as it is, so a cycle of imports comes to rest.
    if (!model.text().equals(importedTexts.put(document.file(), model.text()))) {
      checkAgain(other -> other.dependsOn(document.file()));
    }
    model.checked(document);
    publish(model, document);
    refreshPreviews();
    if (previewing) {
      Runnable preview =
          () -> document.preview(model::isSuperseded, previews -> show(model, document, previews));

      // One model's long search must not hold up the previews of another.
      previewer.schedule(
          () -> searches.execute(guarded(model, preview)),
          PAUSE_MILLISECONDS,
          TimeUnit.MILLISECONDS);
    }
  }

  private Runnable guarded(OpenModel model, Runnable work) {
    return () -> {
      try {
        work.run();
      } catch (RuntimeException | OutOfMemoryError e) {
        model.document().completeExceptionally(e);
        if (!model.isSuperseded()) {
          client().showMessage(new MessageParams(MessageType.Error, "JBS: internal error: " + e));
        }
      }
    };
  }

  private synchronized void publish(OpenModel model, Document document) {
    if (!model.isSuperseded()) {
      model
          .newDiagnostics(document)
          .map(all -> all.stream().map(found -> convert(found, model.ranges())).toList())
          .ifPresent(
              all ->
                  client()
                      .publishDiagnostics(
                          new PublishDiagnosticsParams(model.uri(), all, model.version())));
    }
  }

  /** The answer to a request that cannot be met, which the client shows to its user. */
  static ResponseErrorException refusal(String reason) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
  }

  static org.eclipse.lsp4j.Diagnostic convert(Diagnostic found, Ranges ranges) {
    DiagnosticSeverity severity =
        switch (found.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    return new org.eclipse.lsp4j.Diagnostic(
        ranges.range(found.offset(), found.length()),
        found.message(),
        severity,
        "jbs",
        found.code());
  }

  private void refreshPreviews() {
    Optional<WorkspaceClientCapabilities> offered =
        Optional.ofNullable(capabilities.getWorkspace());
    if (offered
        .map(WorkspaceClientCapabilities::getCodeLens)
        .map(lenses -> lenses.getRefreshSupport())
        .orElse(false)) {
      client().refreshCodeLenses();
    }
    if (offered
        .map(WorkspaceClientCapabilities::getInlayHint)
        .map(hints -> hints.getRefreshSupport())
        .orElse(false)) {
      client().refreshInlayHints();
    }
  }

  @Override
  public void close() {
    models.values().forEach(OpenModel::supersede);
    workspace.close();
    List.of(checker, previewer, searches).forEach(ExecutorService::shutdownNow);
  }
}
