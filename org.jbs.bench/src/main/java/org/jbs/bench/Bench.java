package org.jbs.bench;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.files.DataException;

/**
 * What a suite may use.
 *
 * @param data the folder with {@code models/} and {@code data/}, which is not part of the project
 * @param only picks rows by name
 * @param scale multiplies every time limit
 */
public record Bench(Path root, Optional<Path> data, Pattern only, double scale, PrintStream out) {

  /** A result and the wall time that it took. */
  public record Timed<T>(T result, double seconds) {}

  /** Tells whether a row is asked for. */
  public boolean wants(String row) {
    return only.matcher(row).find();
  }

  /** Returns a time limit, scaled as asked. */
  public Duration limit(double seconds) {
    return Duration.ofMillis(Math.round(seconds * scale * 1000));
  }

  /** Returns a file of the data folder; says so on standard error if it is not there. */
  public Optional<Path> file(String relative) {
    Optional<Path> file = data.map(folder -> folder.resolve(relative)).filter(Files::exists);
    if (file.isEmpty()) {
      System.err.println("left out: " + relative + " is not in the folder given by --data");
    }
    return file;
  }

  /** Returns the tasks of a model that must have no errors. */
  public List<PreparedTask<?, ?>> tasks(Path model, String text) throws DataException {
    Analysis analysis = Analysis.of(Models.parse(model, text), () -> false);
    if (analysis.hasErrors()) {
      throw new IllegalArgumentException(model + ": " + analysis.diagnostics());
    }
    return analysis.tasks();
  }

  /** Starts a Markdown table. */
  public void table(String title, String... columns) {
    out.println("\n### " + title + "\n");
    row((Object[]) columns);
    out.println("|" + " --- |".repeat(columns.length));
  }

  /** Prints a row at once; a double gets three significant digits. */
  public void row(Object... cells) {
    out.println(
        Stream.of(cells)
            .map(
                cell ->
                    cell instanceof Double number && Double.isFinite(number)
                        ? new BigDecimal(number, new MathContext(3)).toPlainString()
                        : String.valueOf(cell))
            .collect(Collectors.joining(" | ", "| ", " |")));
    out.flush();
  }

  public static <T> Timed<T> time(Callable<T> work) throws Exception {
    long start = System.nanoTime();
    T result = work.call();
    return new Timed<>(result, (System.nanoTime() - start) / 1e9);
  }
}
