package org.jbs.dsl.internal.output;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jbs.dsl.internal.files.OutputFiles;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.picture.Svg;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.dsl.internal.syntax.JbsResource;

/** The files that are generated for a solved model. */
public final class Outputs {
  private static final int LONGEST_NAME = 60;

  private Outputs() {}

  /** Returns a model's file name without its extension. */
  public static String stem(Path model) {
    return String.valueOf(model.getFileName()).replaceFirst("(?i)\\.jbs$", "");
  }

  /** Returns the files by name, each made on demand, as they must read in this folder. */
  public static Map<String, Supplier<String>> of(SolvedModel model, Path folder) {
    JbsResource resource = model.analysis().resource();
    String stem = stem(resource.file());
    Map<String, Supplier<String>> files = new LinkedHashMap<>();
    files.put(stem + ".solved.jbs", () -> Annotation.text(model, folder));
    files.put(stem + ".json", () -> JsonReport.of(resource.fileName(), model) + "\n");
    files.put(stem + ".html", () -> HtmlReport.of(model));
    Set<String> taken = new HashSet<>();
    for (SolvedTask<?, ?> solved : model.tasks()) {
      String name = stem + "." + fileName(solved.task().name(), taken);
      String title = solved.task().name() + " for " + solved.task().task().getStructure().getName();
      files.put(
          name + ".svg", () -> Svg.still(solved.still(), Shape.OVERVIEW, title, solved.caption()));
      new TreeMap<>(solved.task().question().attachments())
          .forEach((extension, text) -> files.put(name + "." + extension, () -> text));
    }
    return files;
  }

  /** Writes the files, each whole or not at all, and returns them. */
  public static List<Path> write(SolvedModel model, Path folder) throws IOException {
    List<Path> written = new ArrayList<>();
    for (Map.Entry<String, Supplier<String>> output : of(model, folder).entrySet()) {
      Path file = folder.resolve(output.getKey());
      if (model.analysis().files().contains(file.toAbsolutePath().normalize())) {
        throw new IOException(
            "cannot write " + file + ": the model reads this file; choose another folder");
      }
      OutputFiles.write(file, output.getValue().get());
      written.add(file);
    }
    return written;
  }

  /** Makes a task's name safe on every file system, and distinct in any letter case. */
  private static String fileName(String task, Set<String> taken) {
    String safe = task.replaceAll("[^\\p{L}\\p{N}_-]", "_");
    if (!Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"))
        .newEncoder()
        .canEncode(safe)) {
      safe = safe.replaceAll("[^\\w-]", "_");
    }
    safe =
        safe.substring(
            0,
            safe.offsetByCodePoints(
                0, Math.min(LONGEST_NAME, safe.codePointCount(0, safe.length()))));
    String name = safe;
    for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = safe + "-" + number;
    }
    return name;
  }
}
