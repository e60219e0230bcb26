package org.jbs.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jbs.dsl.ModelLayout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code jbs format}. */
@Command(description = "Lays out models in place, keeping comments, line breaks and encoding.")
final class FormatCommand extends ModelCommand {
  @Option(names = "--check", description = "Change nothing; fail if a file would change.")
  boolean check;

  @Option(names = "--stdout", description = "Change nothing; print the formatted text.")
  boolean print;

  @Override
  boolean printsJson() {
    return false;
  }

  @Override
  boolean process(Path file) throws IOException {
    ModelLayout layout = ModelLayout.load(file, loading());
    report(file, layout.text(), layout.diagnostics());
    if (layout.hasErrors()) {
      return false;
    }
    boolean changes = layout.firstChange().isPresent();
    if (print) {
      out().print(layout.formatted());
    } else if (changes && check) {
      out().println(file + ": not formatted");
    } else if (changes) {
      layout.save();
      out().println(file + ": formatted");
    }
    return !(check && changes);
  }
}
