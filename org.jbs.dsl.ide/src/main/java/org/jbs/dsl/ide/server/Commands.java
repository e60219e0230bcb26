package org.jbs.dsl.ide.server;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ide.Picture;
import org.jbs.dsl.ide.Preview;
import org.jbs.dsl.ide.Span;
import org.jbs.dsl.ide.StudyPreview;
import org.jbs.dsl.internal.picture.Shape;

/** The actions of a preview. Each takes the document's address and the name of a task or study. */
@SuppressWarnings("FutureReturnValueIgnored") // The client tells its user if it cannot comply.
final class Commands implements WorkspaceService, AutoCloseable {
  private static final String SOLVE_LONGER = "jbs.solveLonger";
  private static final String WRITE_SOLUTION = "jbs.writeSolution";
  private static final String SHOW = "jbs.show";
  private static final String RUN_IN_FULL = "jbs.runInFull";
  private static final String STOP = "jbs.stop";
  static final List<String> NAMES = List.of(SOLVE_LONGER, WRITE_SOLUTION, SHOW, RUN_IN_FULL, STOP);
  private static final Duration LONGER = Duration.ofSeconds(30);

  private final Session session;
  private final List<Path> pictures = new CopyOnWriteArrayList<>();

  Commands(Session session) {
    this.session = session;
  }

  static List<Command> of(OpenModel model, Preview preview) {
    List<Object> arguments = List.of(model.uri(), preview.task());
    List<Command> commands = new ArrayList<>();
    if (preview.canImprove()) {
      commands.add(new Command("Solve longer", SOLVE_LONGER, arguments));
    }
    if (preview.hasAnswer() && !model.isMisread()) {
      commands.add(new Command("Write solution", WRITE_SOLUTION, arguments));
    }
    commands.add(new Command("Show", SHOW, arguments));
    return commands;
  }

  static List<Command> of(OpenModel model, StudyPreview study) {
    List<Object> arguments = List.of(model.uri(), study.study());
    List<Command> commands = new ArrayList<>();
    if (study.canRunInFull()) {
      commands.add(new Command("Run in full", RUN_IN_FULL, arguments));
    }
    if (study.isRunning()) {
      commands.add(new Command("Stop", STOP, arguments));
    }
    commands.add(new Command("Show", SHOW, arguments));
    return commands;
  }

  /** Returns the line above each task and study: its result, and then its actions. */
  static List<CodeLens> lenses(OpenModel model, Document document) {
    List<CodeLens> lenses = new ArrayList<>();
    BiConsumer<Span, Command> add =
        (span, command) ->
            lenses.add(new CodeLens(model.ranges().range(span.offset(), 0), command, null));
    for (Preview preview : model.previews()) {
      add.accept(
          preview.span(), new Command(preview.label(), SHOW, List.of(model.uri(), preview.task())));
      of(model, preview).forEach(command -> add.accept(preview.span(), command));
    }
    for (StudyPreview study : document.studies()) {
      add.accept(
          study.span(), new Command(study.label(), SHOW, List.of(model.uri(), study.study())));
      of(model, study).forEach(command -> add.accept(study.span(), command));
    }
    document
        .waiting()
        .forEach(waiting -> add.accept(waiting.span(), new Command(waiting.label(), "")));
    return lenses;
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams call) {
    List<Object> arguments = Objects.requireNonNullElse(call.getArguments(), List.of());
    if (arguments.size() != 2
        || !(arguments.get(0) instanceof JsonPrimitive uri)
        || !(arguments.get(1) instanceof JsonPrimitive task)) {
      return CompletableFuture.completedFuture(false);
    }
    return session.request(
        uri.getAsString(),
        false,
        (model, document) -> {
          Optional<Preview> preview =
              model.previews().stream()
                  .filter(shown -> shown.task().equals(task.getAsString()))
                  .findFirst();
          preview.ifPresent(shown -> run(call.getCommand(), model, document, shown));
          Optional<StudyPreview> study =
              document.studies().stream()
                  .filter(shown -> shown.study().equals(task.getAsString()))
                  .findFirst();
          study.ifPresent(shown -> run(call.getCommand(), document, shown));
          return preview.isPresent() || study.isPresent();
        });
  }

  private void run(String command, Document document, StudyPreview study) {
    switch (command) {
      case RUN_IN_FULL -> document.runInFull(study.study(), () -> false);
      case STOP -> document.stop(study.study());
      default -> document.picture(study.span().offset(), List.of()).ifPresent(this::show);
    }
  }

  private void run(String command, OpenModel model, Document document, Preview preview) {
    if (command.equals(SOLVE_LONGER)) {
      document.solveLonger(preview.task(), LONGER, model::isSuperseded, better -> {});
    } else if (command.equals(WRITE_SOLUTION)) {
      WorkspaceEdit edit =
          new WorkspaceEdit(Map.of(model.uri(), model.edits(document.writeSolution(preview))));
      session.client().applyEdit(new ApplyWorkspaceEditParams(edit, "Write solution"));
    } else {
      document.picture(preview.span().offset(), List.of(preview)).ifPresent(this::show);
    }
  }

  private void show(Picture picture) {
    try {
      Path file = Files.createTempFile("jbs-", ".svg");
      pictures.add(file);
      Files.writeString(file, picture.svg(Shape.OVERVIEW));
      if (Optional.ofNullable(session.capabilities().getWindow())
          .map(window -> window.getShowDocument())
          .filter(shows -> shows.isSupport())
          .isPresent()) {
        ShowDocumentParams request = new ShowDocumentParams(file.toUri().toString());
        request.setExternal(true);
        session.client().showDocument(request);
      } else {
        session
            .client()
            .showMessage(new MessageParams(MessageType.Info, "The picture is in " + file));
      }
    } catch (IOException e) {
      session
          .client()
          .showMessage(
              new MessageParams(MessageType.Error, "Cannot write the picture: " + e.getMessage()));
    }
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams change) {
    session.configure(change.getSettings());
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams change) {
    // The session polls the files that matter.
  }

  @Override
  public void close() throws IOException {
    for (Path picture : pictures) {
      Files.deleteIfExists(picture);
    }
  }
}
