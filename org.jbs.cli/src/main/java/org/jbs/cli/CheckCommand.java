package org.jbs.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jbs.dsl.JbsModel;
import org.jbs.dsl.JbsTask;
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
  boolean process(Path file) throws IOException {
    JbsModel model = JbsModel.load(file, loading());
    report(file, model.text(), model.diagnostics());
    if (!json && !model.hasErrors()) {
      long solutions = model.tasks().stream().filter(JbsTask::hasSolution).count();
      out()
          .println(
              file
                  + ": no errors in "
                  + count(model.tasks().size(), "task")
                  + (solutions == 0 ? "" : " and " + count(solutions, "solution")));
    }
    return !model.hasErrors();
  }

  private static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
