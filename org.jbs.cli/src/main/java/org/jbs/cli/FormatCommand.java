package org.jbs.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.SyntaxCheck;
import org.jbs.dsl.internal.files.TextFile;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.JbsResource;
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
  boolean process(Path file, TextFile content, JbsResource model) throws IOException {
    Reading reading = new Reading(model, () -> false);
    if (!SyntaxCheck.passes(model, reading)) {
      report(file, content.text(), reading.diagnostics());
      return false;
    }
    String formatted = TextEdit.apply(content.text(), Formatter.edits(model.model()));
    boolean changes = !formatted.equals(content.text());
    if (print) {
      out().print(formatted);
    } else if (changes && check) {
      out().println(file + ": not formatted");
    } else if (changes) {
      model.source().orElseThrow().rewrite(file, Formatter.edits(model.model()));
      out().println(file + ": formatted");
    }
    return !(check && changes);
  }
}
