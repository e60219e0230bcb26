package org.jbs.dsl.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells files apart by what they are, as links and letter case give one file many paths. */
public final class FileIdentity {
  private FileIdentity() {}

  /** Returns a key that is equal for all paths of a file, also of one that is yet to be made. */
  public static Object of(Path file) {
    Path real = real(file.toAbsolutePath());
    try {
      Object key = Files.readAttributes(real, BasicFileAttributes.class).fileKey();
      return key == null ? real : key;
    } catch (IOException e) {
      return real;
    }
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      Path parent = file.getParent();
      return parent == null ? file : real(parent).resolve(file.getFileName()).normalize();
    }
  }
}
