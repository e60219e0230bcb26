package org.jbs.maven;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.files.OutputFiles;

/** The records of the last build, which let this one skip what has not changed. */
final class BuildState {
  private static final TypeToken<TreeMap<String, ModelRecord>> RECORDS = new TypeToken<>() {};

  private final Path file;
  private final Map<Path, String> hashes = new HashMap<>();

  BuildState(Path file) {
    this.file = file;
  }

  /** Returns the records by model; none if they are missing or damaged, so that all is rebuilt. */
  Map<String, ModelRecord> load() {
    try {
      Map<String, ModelRecord> records = new Gson().fromJson(Files.readString(file), RECORDS);
      return records == null ? new TreeMap<>() : records;
    } catch (IOException | JsonParseException e) {
      return new TreeMap<>();
    }
  }

  void save(Map<String, ModelRecord> records) throws IOException {
    OutputFiles.write(file, new Gson().toJson(records));
  }

  /** Returns the hashes of a model and the files that it reads. */
  Map<String, String> inputs(Path model, Set<Path> files) {
    Path folder = model.resolveSibling("");
    Map<String, String> inputs = new TreeMap<>();
    Stream.concat(Stream.of(model), files.stream())
        .forEach(
            input ->
                inputs.put(
                    (Objects.equals(input.getRoot(), folder.getRoot())
                            ? folder.relativize(input)
                            : input)
                        .toString(),
                    hash(input)));
    return inputs;
  }

  boolean hasSameInputs(Path model, ModelRecord record) {
    return record.inputs().entrySet().stream()
        .allMatch(
            input ->
                hash(model.resolveSibling(input.getKey()).normalize()).equals(input.getValue()));
  }

  private String hash(Path input) {
    return hashes.computeIfAbsent(input, BuildState::read);
  }

  private static String read(Path input) {
    try {
      if (!Files.isRegularFile(input) || Files.size(input) > Limits.DATA_MEGABYTES * 1_000_000L) {
        return "unusable";
      }
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (InputStream stream = new DigestInputStream(Files.newInputStream(input), digest)) {
        stream.transferTo(OutputStream.nullOutputStream());
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException | NoSuchAlgorithmException e) {
      return "unreadable";
    }
  }
}
