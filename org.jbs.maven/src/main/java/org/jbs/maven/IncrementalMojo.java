package org.jbs.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.output.TaskSummary;
import org.jbs.dsl.internal.solving.SolvedModel;

/** A goal that skips the models whose text, imports, data and settings are unchanged. */
abstract class IncrementalMojo extends ModelsMojo {
  /** Fails the build on a warning too. */
  @Parameter(property = "jbs.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  @Parameter(
      defaultValue =
          "${project.build.directory}/jbs-state/${mojoExecution.goal}-${mojoExecution.executionId}.json",
      readonly = true)
  File stateFile = new File("");

  @Parameter(defaultValue = "${plugin.version}", readonly = true)
  String version = "";

  /** Returns all the parameters that a record depends on. */
  abstract String settings() throws MojoFailureException;

  /** Returns the folder that outputs are written to. */
  abstract Path outputs();

  abstract SolvedModel build(Analysis analysis);

  /** Writes a model's outputs and returns them. */
  abstract List<Path> write(String model, SolvedModel built) throws IOException;

  /** Ends the goal; {@code fresh} of the models were built anew. */
  abstract void finish(Map<String, ModelRecord> records, int fresh) throws IOException;

  @Override
  final void process(List<String> models) throws IOException, MojoFailureException {
    String settings = version + " " + settings();
    BuildState state = new BuildState(stateFile.toPath());
    Map<String, ModelRecord> records = state.load();
    if (models.isEmpty() && records.isEmpty()) {
      return;
    }
    for (String gone :
        records.keySet().stream().filter(model -> !models.contains(model)).toList()) {
      delete(Objects.requireNonNull(records.remove(gone)).outputs(), List.of());
    }
    int fresh = 0;
    try {
      for (String model : models) {
        ModelRecord record = records.get(model);
        if (record == null || !isCurrent(model, record, settings, state)) {
          List<String> older = record == null ? List.of() : record.outputs();
          record = rebuild(model, settings, state);
          delete(older, record.outputs());
          records.put(model, record);
          fresh++;
        }
        report(model, record.messages(), failOnWarning);
      }
    } finally {
      state.save(records);
    }
    finish(records, fresh);
  }

  private boolean isCurrent(String model, ModelRecord record, String settings, BuildState state) {
    return record.settings().equals(settings)
        && state.hasSameInputs(source(model), record)
        && record.outputs().stream()
            .allMatch(output -> Files.isRegularFile(outputs().resolve(output)));
  }

  private ModelRecord rebuild(String model, String settings, BuildState state) throws IOException {
    Path file = source(model);
    try {
      Analysis analysis = Analysis.of(Models.load(file), () -> false);
      // Hashed before the search, so that an edit during it is seen by the next build.
      Map<String, String> inputs = state.inputs(file, analysis.files());
      SolvedModel built = build(analysis);
      List<String> written =
          write(model, built).stream()
              .map(path -> outputs().relativize(path).toString().replace(File.separatorChar, '/'))
              .toList();
      return new ModelRecord(
          settings, inputs, written, Message.of(built.diagnostics()), TaskSummary.of(built));
    } catch (DataException e) {
      return new ModelRecord(
          settings,
          state.inputs(file, Set.of()),
          List.of(),
          Message.of(List.of(e.asDiagnostic())),
          List.of());
    }
  }

  private void delete(List<String> older, List<String> kept) throws IOException {
    for (String output : older) {
      Path file = outputs().resolve(output).normalize();
      if (!kept.contains(output) && file.startsWith(outputs())) {
        Files.deleteIfExists(file);
      }
    }
  }
}
