package org.jbs.dsl.ide.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.files.TextFile;
import org.jbs.dsl.internal.syntax.Lines;

/**
 * Finds the files that an edit would damage. The client decodes and saves them, and does not say in
 * which encoding.
 */
final class Encodings {
  /** What a decoder puts in the place of bytes that it cannot read. */
  private static final char REPLACEMENT = '\uFFFD';

  private Encodings() {}

  /** Returns a warning if the client's text lacks letters that the file has. */
  static Optional<Diagnostic> misreading(Path file, String text) {
    int offset = text.indexOf(REPLACEMENT);
    if (offset < 0 || !isCodePage(file)) {
      return Optional.empty();
    }
    Lines lines = new Lines(text);
    int line = lines.lineOf(offset);
    String message =
        "the editor has read "
            + file.getFileName()
            + " in the wrong encoding, and saving it would lose letters; reopen it in its own encoding";
    return Optional.of(
        new Diagnostic(
            Severity.WARNING,
            "encoding-misread",
            message,
            offset,
            1,
            line + 1,
            offset - lines.start(line) + 1,
            List.of()));
  }

  /** Returns the text of a file that is not open, if any client is sure to read the same. */
  static String textToEdit(Path file) throws DataException {
    TextFile saved = TextFile.read(file, Limits.MODEL_MEGABYTES);
    if (saved.doubt().isPresent()) {
      throw new DataException(
          0,
          file.getFileName()
              + " would have to change, but it is not UTF-8. Open it in its own encoding first.");
    }
    return saved.text();
  }

  private static boolean isCodePage(Path file) {
    try {
      return TextFile.read(file, Limits.MODEL_MEGABYTES).doubt().isPresent();
    } catch (DataException noTextToLose) {
      return false;
    }
  }
}
