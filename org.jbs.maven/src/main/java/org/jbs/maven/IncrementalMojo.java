package org.jbs.maven;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.JbsModel;
import org.jbs.dsl.JbsResults;
import org.jbs.dsl.LoadSettings;
import org.jbs.dsl.OutputFolder;
import org.jbs.dsl.Severity;
import org.jbs.dsl.TaskSummary;
import org.jbs.dsl.UnreadableModelException;
import org.jspecify.annotations.Nullable;

/** A goal that skips the models whose text, imports, data and settings are unchanged. */
abstract class IncrementalMojo extends ModelsMojo {
  /** The codes of errors that a larger heap or a permission mends, which no hash shows. */
  private static final Set<String> CIRCUMSTANTIAL = Set.of("too-large", "bad-file");

  /** Fails the build on a warning too. */
  @Parameter(property = "jbs.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  /**
   * Values for the models' parameters, such as reach and 300 m. Each model takes those that it has.
   */
  @Parameter Map<String, @Nullable String> parameters = new HashMap<>();

  /** Tells this plug-in from a reinstalled one of the same version. */
  String code = Hashes.ofCode();

  /**
   * What was made of a model.
   *
   * @param complete whether another run would have no reason to do better
   */
  record Made(
      List<Diagnostic> diagnostics, List<TaskSummary> tasks, List<Path> files, boolean complete) {}

  /** Returns all the parameters that a record depends on. */
  abstract String settings() throws MojoFailureException;

  /** Returns the folder that outputs are written to. */
  abstract Path outputs();

  /** Starts the goal, which will build the pending models anew. */
  abstract void start(Build build, Set<String> pending) throws IOException;

  abstract Made make(String name, JbsModel model, OutputFolder folder) throws IOException;

  /** Writes why a model has no result at all, and returns the files. */
  abstract List<Path> giveUp(JbsResults failure, OutputFolder folder) throws IOException;

  /** Ends the goal with a line such as "2 models, 1 unchanged". */
  abstract void finish(Build build, String tally) throws IOException;

  @Override
  final void process(List<String> models, LoadSettings reading)
      throws IOException, MojoFailureException {
    Map<String, String> values = new TreeMap<>();
    // Maven gives null for an empty element.
    parameters.forEach((name, value) -> values.put(name, Objects.requireNonNullElse(value, "")));
    LoadSettings loading = models.isEmpty() ? reading : withParameters(reading, values, models);
    String settings = code + " " + encoding + " " + settings() + " " + new Gson().toJson(values);
    Build build = new Build(state(), source(""), outputs(), failOnWarning, models);
    if (build.isEmpty()) {
      return;
    }
    build.dropOthers();
    Map<String, List<Message>> unchanged = new HashMap<>();
    models.forEach(
        model ->
            build.unchanged(model, settings).ifPresent(messages -> unchanged.put(model, messages)));
    Set<String> pending = new HashSet<>(models);
    pending.removeAll(unchanged.keySet());
    start(build, pending);
    for (String model : models) {
      List<Message> messages = unchanged.get(model);
      log(
          model,
          messages == null ? Message.of(rebuild(model, loading, settings, build)) : messages,
          failOnWarning);
    }
    build.save();
    finish(
        build,
        pending.size()
            + (pending.size() == 1 ? " model, " : " models, ")
            + unchanged.size()
            + " unchanged");
  }

  private LoadSettings withParameters(
      LoadSettings reading, Map<String, String> values, List<String> models)
      throws MojoFailureException {
    try {
      return reading.withParameters(values, models.stream().map(this::source).toList());
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  private List<Diagnostic> rebuild(
      String name, LoadSettings loading, String settings, Build build) {
    Path file = source(name);
    Map<String, String> inputs = build.inputsOf(name, List.of(file));
    OutputFolder folder = build.folderOf(name);
    Made made;
    try {
      JbsModel model = JbsModel.load(file, loading);
      inputs = build.inputsOf(name, model.inputs());
      // The hashes are those of what was read only if nothing has changed since before the reading.
      boolean current = model.isCurrent();
      made = make(name, model, folder);
      made = new Made(made.diagnostics, made.tasks, made.files, made.complete && current);
    } catch (UnreadableModelException e) {
      made = failed(file, e.diagnostic(), folder);
    } catch (IOException e) {
      // The folder has withdrawn what it could, and knows which files it must not touch.
      made =
          new Made(
              List.of(error("bad-file", String.valueOf(e.getMessage()))),
              List.of(),
              List.of(),
              false);
    } catch (OutOfMemoryError e) {
      made =
          failed(
              file,
              error(
                  "too-large",
                  "out of memory; give Maven a larger heap, such as MAVEN_OPTS=-Xmx8g"),
              folder);
    } catch (RuntimeException e) {
      getLog().debug(e);
      made = failed(file, error("internal-error", e.toString()), folder);
    }
    boolean reusable =
        made.complete
            && made.diagnostics.stream()
                .noneMatch(
                    found ->
                        found.severity() == Severity.ERROR
                            && CIRCUMSTANTIAL.contains(found.code()));
    build.put(name, reusable ? settings : "", inputs, made.files, made.diagnostics, made.tasks);
    remember(name, made.diagnostics);
    return made.diagnostics;
  }

  private Made failed(Path file, Diagnostic cause, OutputFolder folder) {
    try {
      return new Made(
          List.of(cause),
          List.of(),
          giveUp(JbsResults.unsolved(file, List.of(cause)), folder),
          false);
    } catch (IOException e) {
      return new Made(
          List.of(cause, error("bad-file", String.valueOf(e.getMessage()))),
          List.of(),
          List.of(),
          false);
    }
  }
}
