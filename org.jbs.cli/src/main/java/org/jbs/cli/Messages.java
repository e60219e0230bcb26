package org.jbs.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;

/** Prints diagnostics as a compiler does, with the source line. */
final class Messages {
  private static final int WIDTH = 140;

  private Messages() {}

  static void print(Path file, String text, List<Diagnostic> diagnostics, PrintWriter out) {
    for (Diagnostic diagnostic : diagnostics) {
      String place =
          text.isEmpty()
              ? file.toString()
              : file + ":" + diagnostic.line() + ":" + diagnostic.column();
      out.println(
          plain(
              place
                  + ": "
                  + diagnostic.severity().word()
                  + ": "
                  + diagnostic.message()
                  + " ["
                  + diagnostic.code()
                  + "]"));
      if (!text.isEmpty() && diagnostic.severity() != Severity.INFO) {
        printSource(line(text, diagnostic), diagnostic, out);
      }
      diagnostic.fixes().forEach(fix -> out.println("  fix: " + plain(fix.title())));
    }
    out.flush();
  }

  /** Keeps users' text from steering the terminal. */
  static String plain(String text) {
    return text.replace('\t', ' ').replaceAll("[\\x00-\\x1F\\x7F-\\x9F]", "?");
  }

  private static String line(String text, Diagnostic diagnostic) {
    int start = diagnostic.offset() - (diagnostic.column() - 1);
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return text.substring(start, end);
  }

  private static void printSource(String line, Diagnostic diagnostic, PrintWriter out) {
    int column = Math.min(diagnostic.column() - 1, line.length());
    int indent = line.length() - line.stripLeading().length();
    int from = column - indent > WIDTH - 20 ? column - WIDTH / 2 : Math.min(indent, column);
    int to = Math.min(line.length(), from + WIDTH);
    out.println("  " + plain(line.substring(from, to)));
    out.println(
        "  "
            + " ".repeat(column - from)
            + "^".repeat(Math.max(1, Math.min(diagnostic.length(), to - column))));
  }
}
