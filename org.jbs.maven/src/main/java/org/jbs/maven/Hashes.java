package org.jbs.maven;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jbs.dsl.JbsModel;
import org.jbs.solvers.Options;

/** Hashes of files, which tell whether a build may reuse what an earlier one made. */
final class Hashes {
  /** Above any input or output that can be read again. */
  private static final long LARGEST_BYTES = 2_000_000_000L;

  private final Map<Path, String> known = new HashMap<>();

  /** Returns the present hashes of files, by their paths from a folder. */
  static Map<String, String> of(Collection<Path> files, Path folder) {
    Map<String, String> hashes = new TreeMap<>();
    files.forEach(file -> hashes.put(relative(folder, file), of(file)));
    return hashes;
  }

  static String relative(Path folder, Path file) {
    Path path = Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
    return path.toString().replace(File.separatorChar, '/');
  }

  /** Tells whether files still have their hashes. A file that many models share is read once. */
  boolean hold(Map<String, String> hashes, Path folder) {
    return hashes.entrySet().stream()
        .allMatch(
            file ->
                known
                    .computeIfAbsent(folder.resolve(file.getKey()).normalize(), Hashes::of)
                    .equals(file.getValue()));
  }

  /** Returns a hash of the plug-in's code, as a reinstalled one may bear the same version. */
  static String ofCode() {
    return Stream.of(Hashes.class, JbsModel.class, Options.class)
        .map(type -> type.getProtectionDomain().getCodeSource())
        .map(Hashes::of)
        .collect(Collectors.joining(" "));
  }

  private static String of(CodeSource code) {
    try (Stream<Path> files = Files.walk(Path.of(code.getLocation().toURI()))) {
      return Integer.toHexString(files.sorted().map(Hashes::of).toList().hashCode());
    } catch (IOException | URISyntaxException e) {
      return "unknown at " + System.nanoTime();
    }
  }

  static String of(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_BYTES) {
        return "unusable";
      }
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (InputStream stream = new DigestInputStream(Files.newInputStream(file), digest)) {
        stream.transferTo(OutputStream.nullOutputStream());
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException | NoSuchAlgorithmException e) {
      return "unreadable";
    }
  }
}
