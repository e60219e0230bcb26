package org.jbs.solvers.internal.worker;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The worker's temporary folder, into which OR-Tools unpacks its libraries. */
public final class ScratchFolder {
  private static final int ATTEMPTS = 5;

  private ScratchFolder() {}

  static Path create() throws IOException {
    return Files.createTempDirectory("jbs-worker-");
  }

  /** Removes the folder, trying again if files are still being added, and tells if it is gone. */
  public static boolean remove(Path folder) {
    for (int attempt = 0; attempt < ATTEMPTS && Files.exists(folder); attempt++) {
      sweep(folder);
    }
    return !Files.exists(folder);
  }

  private static void sweep(Path path) {
    File[] entries = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    if (entries != null) {
      Arrays.stream(entries).forEach(entry -> sweep(entry.toPath()));
    }
    path.toFile().delete();
  }
}
