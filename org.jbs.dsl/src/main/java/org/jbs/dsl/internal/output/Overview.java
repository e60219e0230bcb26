package org.jbs.dsl.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jbs.dsl.ModelSummary;
import org.jbs.dsl.internal.files.FileIdentity;
import org.jbs.dsl.internal.files.OutputFiles;

/** The files that sum up a build: an index of its reports, and its requirements as tests. */
public final class Overview {
  private Overview() {}

  /** Writes both files, unless one is among the {@link FileIdentity identities} of the inputs. */
  public static Path write(List<ModelSummary> models, Path folder, Supplier<Set<Object>> inputs)
      throws IOException {
    // A model called index keeps its report.
    boolean taken = models.stream().anyMatch(model -> model.model().equalsIgnoreCase("index.jbs"));
    Path spare = folder.resolve("index.all.html");
    Path index = taken ? spare : folder.resolve("index.html");
    write(folder.resolve("TEST-jbs.xml"), JunitReport.of(models), inputs);
    write(index, HtmlIndex.of(models), inputs);
    boolean spareIsReport =
        models.stream().anyMatch(model -> model.report().equals("index.all.html"));
    if (!taken && !spareIsReport && OwnFiles.isOwn(spare)) {
      Files.delete(spare);
    }
    return index;
  }

  private static void write(Path file, String text, Supplier<Set<Object>> inputs)
      throws IOException {
    if (Files.exists(file)
        && !OwnFiles.isOwn(file)
        && inputs.get().contains(FileIdentity.of(file))) {
      throw new IOException(
          "cannot write " + file + ": a model reads this file; choose another folder");
    }
    OutputFiles.write(file, text);
  }
}
