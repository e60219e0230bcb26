package org.jbs.cli;

import java.nio.file.Path;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.files.TextFile;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.solvers.internal.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code jbs check}. */
@Command(description = "Runs the editor's checks, on solutions too, without solving.")
final class CheckCommand extends ModelCommand {
  @Option(names = "--json", description = "Print one line of JSON for each file.")
  boolean json;

  @Override
  boolean printsJson() {
    return json;
  }

  @Override
  boolean process(Path file, TextFile content, JbsResource model) {
    Analysis analysis = Analysis.of(model, () -> false);
    report(file, content.text(), analysis.diagnostics());
    if (!json && !analysis.hasErrors()) {
      long solutions = analysis.tasks().stream().filter(task -> task.stored().isPresent()).count();
      out()
          .println(
              file
                  + ": no errors in "
                  + Words.count(analysis.tasks().size(), "task")
                  + (solutions == 0 ? "" : " and " + Words.count(solutions, "solution")));
    }
    return !analysis.hasErrors();
  }
}
