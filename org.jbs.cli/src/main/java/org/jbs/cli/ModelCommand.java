package org.jbs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.files.TextFile;
import org.jbs.dsl.internal.output.JsonReport;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that works through model files. */
abstract class ModelCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The models.")
  List<Path> files = new ArrayList<>();

  /** Works on one model; returns whether all is well. */
  abstract boolean process(Path file, TextFile content, JbsResource model) throws IOException;

  abstract boolean printsJson();

  @Override
  public Integer call() {
    boolean well = true;
    for (Path file : files) {
      try {
        JbsResource model = Models.load(file);
        well &= process(file, model.source().orElseThrow().content(), model);
      } catch (DataException e) {
        report(file, "", List.of(e.asDiagnostic()));
        well = false;
      } catch (IOException e) {
        err().println("jbs: " + e.getMessage());
        well = false;
      } catch (OutOfMemoryError e) {
        // What the model held is unreachable here, so the other files can still be done.
        report(
            file,
            "",
            List.of(
                new Diagnostic(
                    Severity.ERROR, "too-large", Main.OUT_OF_MEMORY, 0, 0, 1, 1, List.of())));
        well = false;
      }
      err().flush();
      out().flush();
    }
    return well ? 0 : Main.FAILED;
  }

  /** Prints diagnostics as JSON or for reading. */
  final void report(Path file, String text, List<Diagnostic> diagnostics) {
    if (printsJson()) {
      out().println(JsonReport.of(file.toString(), diagnostics));
    } else {
      Messages.print(file, text, diagnostics, err());
    }
  }

  final picocli.CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  final PrintWriter out() {
    return commandLine().getOut();
  }

  final PrintWriter err() {
    return commandLine().getErr();
  }
}
