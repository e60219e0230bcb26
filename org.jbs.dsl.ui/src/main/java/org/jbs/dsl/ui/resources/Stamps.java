package org.jbs.dsl.ui.resources;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** The sizes and modification times of some files, to tell when one of them has changed. */
public record Stamps(Map<Path, String> byFile) {
  public static final Stamps NONE = new Stamps(Map.of());

  /**
   * Stamps the files, but keeps the stamp that this has for one: it was taken before the file was
   * read.
   */
  public Stamps extendedTo(Collection<Path> files) {
    Map<Path, String> stamps = new HashMap<>();
    files.forEach(
        file -> stamps.put(file, byFile.containsKey(file) ? byFile.get(file) : stamp(file)));
    return new Stamps(stamps);
  }

  /** The stamps of the same files now. */
  public Stamps renewed() {
    return NONE.extendedTo(byFile.keySet());
  }

  public boolean areCurrent() {
    return equals(renewed());
  }

  /** A short text that differs when the stamps do. */
  public String fingerprint() {
    return UUID.nameUUIDFromBytes(new TreeMap<>(byFile).toString().getBytes(StandardCharsets.UTF_8))
        .toString();
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.size() + " " + attributes.lastModifiedTime();
    } catch (IOException e) {
      return "missing";
    }
  }
}
