package org.jbs.dsl.ui.resources;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jbs.dsl.internal.data.DataFiles;

/** Files with the stamps that they had before they were read, to tell when one has changed. */
public record Stamps(Map<Path, String> byFile) {
  /** Stamps a file that is about to be read. */
  public static Stamps of(Path file) {
    return new Stamps(Map.of(file, DataFiles.stamp(file)));
  }

  /** Adds stamps that were taken later. Of two for one file, the earlier counts. */
  public Stamps and(Map<Path, String> later) {
    Map<Path, String> all = new HashMap<>(later);
    all.putAll(byFile);
    return new Stamps(all);
  }

  public boolean areCurrent() {
    return byFile.entrySet().stream()
        .allMatch(stamp -> DataFiles.stamp(stamp.getKey()).equals(stamp.getValue()));
  }
}
