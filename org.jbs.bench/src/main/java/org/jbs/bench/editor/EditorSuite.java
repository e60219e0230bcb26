package org.jbs.bench.editor;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.xtext.util.CancelIndicator;
import org.jbs.bench.Bench;
import org.jbs.bench.Suite;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ide.Workspace;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.solvers.internal.Words;

/** Times the editor services beside Xtext's bare parse and link, in a warm process. */
public final class EditorSuite implements Suite {
  private static final int WARM_UP = 40;
  private static final int KEYSTROKES = 100;

  @Override
  public void run(Bench bench) throws Exception {
    Path file = bench.root().resolve("typed.jbs");
    try (Workspace workspace = new Workspace()) {
      bench.table(
          "From keystroke to diagnostics",
          "lines",
          "task",
          "JBS, 95th percentile (ms)",
          "bare parse and link (ms)",
          "ratio");
      for (int lines : List.of(1000, 10_000)) {
        for (String clause : List.of("", " within 20 rounds")) {
          keystrokes(bench, workspace, file, lines, clause);
        }
      }
      parameters(bench, workspace, file);
      bench.table("Previews", "measure", "figure");
      Optional<Path> melbourne = bench.file("models/melbourne.jbs");
      if (melbourne.isPresent()) {
        bench.row(
            "from opening Melbourne to its first preview (ms)",
            1000 * firstPreview(workspace, melbourne.get(), Files.readString(melbourne.get())));
      }
      growth(bench, workspace, file);
    }
  }

  /** Returns a model of typed stations and users, whose last user moves with each edit. */
  private static String model(int lines, String clause, int edit) {
    Random random = new Random(1);
    int side = (int) (100 * Math.sqrt(lines));
    StringBuilder text = new StringBuilder("network Town {\n    range 3 km\n");
    for (int line = 0; line < lines - 5; line++) {
      text.append(line % 10 == 0 ? "    station s" : "    user u").append(line);
      text.append(" at (")
          .append(random.nextInt(side))
          .append(", ")
          .append(random.nextInt(side))
          .append(")\n");
    }
    return text
        + "    user typed at ("
        + edit % side
        + ", "
        + edit / side
        + ")\n}\nschedule Evening for Town"
        + clause
        + "\n";
  }

  private static void keystrokes(
      Bench bench, Workspace workspace, Path file, int lines, String clause) throws Exception {
    double[] checked = new double[WARM_UP + KEYSTROKES];
    double[] bare = new double[checked.length];
    for (int edit = 0; edit < checked.length; edit++) {
      String text = model(lines, clause, edit);
      checked[edit] = check(workspace, file, text);
      bare[edit] = Bench.time(() -> parseAndLink(file, text)).seconds();
    }
    bench.row(
        lines,
        clause.isEmpty() ? "no requirement" : "with `within`",
        percentile(checked),
        percentile(bare),
        percentile(checked) / percentile(bare));
  }

  /** Compares models that use parameters with the same models written out, turn by turn. */
  private static void parameters(Bench bench, Workspace workspace, Path file) throws Exception {
    bench.table(
        "Checking 1,000 lines with parameters, median (ms)",
        "parameters stand in",
        "with them",
        "written out",
        "ratio");
    for (Parameterised shape : Parameterised.values()) {
      double[] named = new double[WARM_UP + KEYSTROKES];
      double[] plain = new double[named.length];
      for (int edit = 0; edit < 3 * named.length; edit++) {
        named[edit % named.length] = check(workspace, file, shape.text(edit, false));
        plain[edit % named.length] = check(workspace, file, shape.text(edit, true));
      }
      bench.row(shape.description(), median(named), median(plain), median(named) / median(plain));
    }
  }

  private static double check(Workspace workspace, Path file, String text) throws Exception {
    Bench.Timed<Document> timed = Bench.time(() -> workspace.analyse(file, text, () -> false));
    if (!timed.result().diagnostics().isEmpty()) {
      throw new IllegalStateException(timed.result().diagnostics().toString());
    }
    return timed.seconds();
  }

  private static double median(double[] seconds) {
    return 1000 * Arrays.stream(seconds).sorted().toArray()[seconds.length / 2];
  }

  private static JbsResource parseAndLink(Path file, String text) throws DataException {
    JbsResource resource = Models.parse(file, text);
    resource.resolveLazyCrossReferences(CancelIndicator.NullImpl);
    return resource;
  }

  private static double percentile(double[] seconds) {
    return 1000
        * Arrays.stream(seconds).skip(WARM_UP).sorted().toArray()[KEYSTROKES * 95 / 100 - 1];
  }

  private static double firstPreview(Workspace workspace, Path file, String text) {
    long start = System.nanoTime();
    AtomicLong shown = new AtomicLong();
    workspace
        .analyse(file, text, () -> false)
        .preview(() -> shown.get() != 0, previews -> shown.compareAndSet(0, System.nanoTime()));
    return (shown.get() - start) / 1e9;
  }

  private static void growth(Bench bench, Workspace workspace, Path file) {
    for (int edit = 1; edit <= 1200; edit++) {
      firstPreview(workspace, file, model(200, "", edit));
      if (edit == 200 || edit == 1200) {
        ManagementFactory.getMemoryMXBean().gc();
        long kilobytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1024;
        bench.row(
            "threads and heap after " + Words.count(edit, "previewed edit"),
            ManagementFactory.getThreadMXBean().getThreadCount()
                + ", "
                + Words.rounded(kilobytes / 1024.0)
                + " MB");
      }
    }
  }
}
