package org.jbs.maven;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What an execution of a goal leaves for the next build. Its folders are given from that of its own
 * file, so that a project can be moved.
 *
 * @param models those that the build took; the records may also hold excluded ones
 */
record BuildState(
    String sources,
    String outputs,
    boolean failOnWarning,
    List<String> models,
    Map<String, ModelRecord> records) {

  BuildState {
    Objects.requireNonNull(sources);
    Objects.requireNonNull(outputs);
    models = List.copyOf(models);
    records = new TreeMap<>(Map.copyOf(records));
  }

  /** Returns nothing if the file is missing or damaged, so that all is rebuilt. */
  static Optional<BuildState> load(Path file) {
    try {
      return Optional.ofNullable(new Gson().fromJson(Files.readString(file), BuildState.class));
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  void save(Path file) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    Files.writeString(file, new Gson().toJson(this));
  }
}
