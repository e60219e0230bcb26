package org.jbs.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.JbsResults;
import org.jbs.dsl.OutputFolder;
import org.jbs.dsl.Severity;
import org.jbs.dsl.TaskSummary;

/** The models of one execution of a goal, with what has been made of them so far. */
final class Build {
  private static final Diagnostic UNSOLVED =
      Diagnostic.ofFile(
          Severity.ERROR, "interrupted", "the build has not solved this model as it is now");

  private final Path stateFile;
  private final Path sources;
  private final Path outputs;
  private final boolean failOnWarning;
  private final SortedSet<String> models;
  private final Map<String, ModelRecord> records;
  private final OutputFolder folder;
  private final Hashes hashes = new Hashes();

  Build(Path stateFile, Path sources, Path outputs, boolean failOnWarning, List<String> models) {
    this.stateFile = stateFile;
    this.sources = sources;
    this.outputs = outputs;
    this.failOnWarning = failOnWarning;
    this.models = new TreeSet<>(models);
    records = new TreeMap<>(BuildState.load(stateFile).map(BuildState::records).orElse(Map.of()));
    folder = OutputFolder.at(outputs, models.stream().map(this::source).toList());
  }

  /**
   * Keeps the outputs of earlier builds from passing for those of a build that has failed, perhaps
   * before it came to solve.
   *
   * @param faults what the failed goal has found, by the model's file
   * @param outdating whether those outdate a success whose inputs are unchanged
   */
  static void withdrawOutdated(
      Path stateFolder, Map<Path, List<Diagnostic>> faults, boolean outdating) throws IOException {
    if (!Files.isDirectory(stateFolder)) {
      return;
    }
    List<Path> newestFirst;
    try (Stream<Path> files = Files.list(stateFolder)) {
      newestFirst =
          files
              .filter(file -> String.valueOf(file.getFileName()).matches("solve-.*\\.json"))
              .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
              .toList();
    }
    // Where executions share an output directory, a model's files are those of the last one.
    Map<Path, Set<String>> seen = new HashMap<>();
    for (Path file : newestFirst) {
      Optional<BuildState> state = BuildState.load(file);
      if (state.isPresent()) {
        Path sources = stateFolder.resolve(state.get().sources()).normalize();
        Path outputs = stateFolder.resolve(state.get().outputs()).normalize();
        Build build =
            new Build(file, sources, outputs, state.get().failOnWarning(), state.get().models());
        boolean newest = !seen.containsKey(outputs);
        if (Files.isDirectory(outputs)) {
          if (outdating) {
            build.forgetInputs(faults.keySet());
          }
          build.withdraw(faults, seen.computeIfAbsent(outputs, key -> new HashSet<>()), newest);
        }
      }
    }
  }

  /** Makes the successes of these models count as changed. */
  private void forgetInputs(Set<Path> faulty) {
    records.replaceAll(
        (model, record) ->
            faulty.contains(source(model))
                    && record.messages().stream().noneMatch(message -> message.fails(false))
                ? new ModelRecord(
                    "",
                    Map.of(String.valueOf(source(model).getFileName()), "outdated"),
                    record.outputs(),
                    record.messages(),
                    record.tasks())
                : record);
  }

  private void withdraw(Map<Path, List<Diagnostic>> faults, Set<String> seen, boolean newest)
      throws IOException {
    Set<String> known = new TreeSet<>(records.keySet());
    faults.keySet().stream()
        .filter(file -> newest && file.startsWith(sources))
        .map(file -> Hashes.relative(sources, file))
        .forEach(
            model -> {
              known.add(model);
              models.add(model);
            });
    for (String model : known) {
      if (seen.add(model)) {
        withdrawIfChanged(model, faults.getOrDefault(source(model), List.of(UNSOLVED)));
      }
    }
    if (newest) {
      save();
      writeOverview(Set.of());
    }
  }

  /** Clears up after the models that earlier builds took and this one does not. */
  void dropOthers() throws IOException {
    for (String model : List.copyOf(records.keySet())) {
      if (!models.contains(model)) {
        withdrawIfChanged(model, List.of(UNSOLVED));
      }
    }
  }

  private void withdrawIfChanged(String model, List<Diagnostic> reasons) throws IOException {
    ModelRecord record = records.get(model);
    if (!Files.exists(source(model))) {
      remove(model);
    } else if (record == null || !hasSameInputs(model, record)) {
      // The goal check has records too, but no outputs.
      List<Path> files =
          record == null || record.outputs().isEmpty()
              ? List.of()
              : folderOf(model).write(JbsResults.unsolved(source(model), reasons)).files();
      put(model, "", inputsOf(model, List.of(source(model))), files, reasons, List.of());
    }
  }

  private void remove(String model) throws IOException {
    models.remove(model);
    ModelRecord record = records.remove(model);
    for (Map.Entry<String, String> output :
        record == null ? Set.<Map.Entry<String, String>>of() : record.outputs().entrySet()) {
      Path file = outputs.resolve(output.getKey()).normalize();
      if (file.startsWith(outputs) && Hashes.of(file).equals(output.getValue())) {
        Files.deleteIfExists(file);
      }
    }
  }

  boolean isEmpty() {
    return models.isEmpty() && records.isEmpty();
  }

  /** Returns the messages of a model's last build, if nothing that it depends on has changed. */
  Optional<List<Message>> unchanged(String model, String settings) {
    return Optional.ofNullable(records.get(model))
        .filter(
            record ->
                record.settings().equals(settings)
                    && hasSameInputs(model, record)
                    && hashes.hold(record.outputs(), outputs))
        .map(ModelRecord::messages);
  }

  private boolean hasSameInputs(String model, ModelRecord record) {
    return hashes.hold(record.inputs(), source(model).resolveSibling(""));
  }

  Map<String, String> inputsOf(String model, Collection<Path> files) {
    return Hashes.of(files, source(model).resolveSibling(""));
  }

  /** Records what was made of a model. Without settings it is not reused. */
  void put(
      String model,
      String settings,
      Map<String, String> inputs,
      List<Path> written,
      List<Diagnostic> diagnostics,
      List<TaskSummary> tasks) {
    records.put(
        model,
        new ModelRecord(
            settings, inputs, Hashes.of(written, outputs), Message.of(diagnostics), tasks));
  }

  OutputFolder folderOf(String model) {
    return folder.resolve(model.substring(0, model.lastIndexOf('/') + 1));
  }

  /** Writes the index, which it returns, and the JUnit file. Pending models count as failed. */
  Path writeOverview(Set<String> pending) throws IOException {
    ModelRecord unsolved =
        new ModelRecord("", Map.of(), Map.of(), Message.of(List.of(UNSOLVED)), List.of());
    return folder.writeOverview(
        models.stream()
            .map(
                model ->
                    (pending.contains(model) ? unsolved : records.getOrDefault(model, unsolved))
                        .summary(model, failOnWarning))
            .toList());
  }

  void save() throws IOException {
    Path home = stateFile.resolveSibling("");
    new BuildState(
            Hashes.relative(home, sources),
            Hashes.relative(home, outputs),
            failOnWarning,
            List.copyOf(models),
            records)
        .save(stateFile);
  }

  private Path source(String model) {
    return sources.resolve(model).normalize();
  }
}
