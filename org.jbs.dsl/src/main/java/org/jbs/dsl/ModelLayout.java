package org.jbs.dsl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.SyntaxCheck;
import org.jbs.dsl.internal.data.DataFiles;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.JbsResource;

/** A model's indentation and spacing. Only its syntax is checked; no other file is read. */
public final class ModelLayout {
  private final Path file;
  private final JbsResource model;
  private final Reading reading;
  private final List<TextEdit> edits;

  private ModelLayout(Path file, JbsResource model) {
    this.file = file;
    this.model = model;
    reading = new Reading(model, () -> false);
    DataFiles.checkEncoding(model, reading);
    edits =
        SyntaxCheck.passes(model, reading)
            ? List.copyOf(Formatter.edits(model.model()))
            : List.of();
  }

  public static ModelLayout load(Path file, LoadSettings settings) throws UnreadableModelException {
    return new ModelLayout(file, settings.read(file));
  }

  /** Returns the text as it was read. */
  public String text() {
    return model.text();
  }

  /** Returns the syntax errors, and any doubt about the encoding. */
  public List<Diagnostic> diagnostics() {
    return reading.diagnostics();
  }

  /** Tells whether a syntax error keeps the model from being formatted. */
  public boolean hasErrors() {
    return reading.errors() > 0;
  }

  /** Returns an error at the first place that formatting would change, if there is one. */
  public Optional<Diagnostic> firstChange() {
    Reading change = new Reading(model, () -> false);
    if (!edits.isEmpty()) {
      change.error(
          "not-formatted", new Place(model, edits.get(0).offset(), 0), "this is not formatted");
    }
    return change.diagnostics().stream().findFirst();
  }

  /**
   * Returns the formatted text.
   *
   * @throws IOException if the file has bytes that its encoding gives no letter for
   */
  public String formatted() throws IOException {
    if (!model.source().orElseThrow().isDecodedInFull()) {
      throw new IOException(file + ": letters would be lost; declare the file's encoding");
    }
    return TextEdit.apply(text(), edits);
  }

  /**
   * Formats the file in place. Every byte but those of the white space stays.
   *
   * @throws IOException if that cannot be ensured, or the file has changed since it was read
   */
  public void save() throws IOException {
    if (!edits.isEmpty()) {
      model.source().orElseThrow().rewrite(file, edits);
    }
  }
}
