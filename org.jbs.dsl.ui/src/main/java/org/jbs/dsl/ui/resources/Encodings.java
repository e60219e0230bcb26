package org.jbs.dsl.ui.resources;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.files.ModelFile;
import org.jbs.dsl.internal.files.TextFile;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Lines;

/** The encodings of models: what the workspace declares, and how a text is saved without loss. */
public final class Encodings {
  private Encodings() {}

  /** The file's setting, or else its folder's or project's. The workspace's default is none. */
  public static Optional<Charset> declared(Path model) throws DataException {
    Optional<IFile> file = Locations.fileAt(model);
    return file.isPresent() ? declared(file.get()) : Optional.empty();
  }

  /** The same for a file that need not exist yet. */
  public static Optional<Charset> declared(IFile file) throws DataException {
    try {
      String name = file.getCharset(false);
      for (IContainer parent = file.getParent();
          name == null && parent.getType() != IResource.ROOT;
          parent = parent.getParent()) {
        name = parent.getDefaultCharset(false);
      }
      return Optional.ofNullable(name).map(Charset::forName);
    } catch (CoreException | IllegalArgumentException e) {
      throw new DataException(0, "its declared encoding cannot be used: " + e.getMessage());
    }
  }

  /** Reads a saved model, as editor and builder both do. */
  public static ModelFile read(Path model) throws DataException {
    return ModelFile.read(model, declared(model));
  }

  /**
   * Tells whether the Platform's file buffers read this very text and write these very bytes. They
   * do not guess, and may swap the byte order of UTF-16.
   */
  public static boolean suitsPlatform(Path model, ModelFile saved) {
    Charset charset = saved.content().charset();
    try {
      Optional<IFile> file = Locations.fileAt(model);
      String used = file.isPresent() ? file.get().getCharset() : ResourcesPlugin.getEncoding();
      return charset.equals(Charset.forName(used))
          && saved.content().certainty() != TextFile.Certainty.GUESSED
          && !charset.name().matches("UTF-(16|32).*")
          && saved.isDecodedInFull();
    } catch (CoreException | IllegalArgumentException unknownEncoding) {
      return false;
    }
  }

  /** The warning for an editor's text, if the encoding in which it was read is in doubt. */
  public static Optional<Diagnostic> doubt(Path model, String text) {
    int first =
        IntStream.range(0, text.length())
            .filter(index -> text.charAt(index) > Byte.MAX_VALUE)
            .findFirst()
            .orElse(-1);
    try {
      Optional<String> doubt = first < 0 ? Optional.empty() : read(model).content().doubt();
      return doubt.map(
          words -> {
            Lines lines = new Lines(text);
            int line = lines.lineOf(first);
            return new Diagnostic(
                Severity.WARNING,
                "encoding-guessed",
                "this model " + words,
                first,
                1,
                line + 1,
                first - lines.start(line) + 1,
                List.of());
          });
    } catch (DataException notSaved) {
      return Optional.empty();
    }
  }

  /**
   * Returns the bytes for an edited text. Under a guess, each character gets back the byte that it
   * was read from, wherever it has moved, even if the guess has no letter for that byte.
   */
  public static byte[] encode(ModelFile saved, String text) throws DataException, IOException {
    if (saved.content().certainty() != TextFile.Certainty.GUESSED) {
      return saved.changedTo(text);
    }
    String old = saved.content().text();
    byte[] bytes = saved.edited(List.of());
    // The guessed code page has a byte for each character, so the rest is a byte order mark.
    int mark = bytes.length - old.length();
    Map<Character, Byte> origins = new HashMap<>();
    for (int index = 0; index < old.length(); index++) {
      Byte other = origins.put(old.charAt(index), bytes[mark + index]);
      if (other != null && other != bytes[mark + index]) {
        // Two bytes look alike in the editor, so only their places tell them apart.
        return saved.changedTo(text);
      }
    }
    ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    encoded.write(bytes, 0, mark);
    for (int index = 0; index < text.length(); index++) {
      Byte origin = origins.get(text.charAt(index));
      if (origin != null) {
        encoded.write(origin);
      } else {
        encoded.writeBytes(text.substring(index, index + 1).getBytes(saved.content().charset()));
      }
    }
    byte[] result = encoded.toByteArray();
    if (!ModelFile.read(new ByteArrayInputStream(result), saved.declared())
        .content()
        .text()
        .equals(text)) {
      throw new DataException(
          0,
          "the text has a letter that "
              + saved.content().charset()
              + " lacks, and that encoding is only a guess; declare the file's encoding first");
    }
    return result;
  }

  /** Parses a saved model, if its declared encoding gives another text than the language finds. */
  public static Optional<JbsResource> parseAsDeclared(Path model) {
    try {
      Optional<Charset> declared =
          declared(model).filter(charset -> !charset.equals(StandardCharsets.UTF_8));
      if (declared.isEmpty()) {
        return Optional.empty();
      }
      String text = ModelFile.read(model, declared).content().text();
      return text.equals(ModelFile.read(model, Optional.empty()).content().text())
          ? Optional.empty()
          : Optional.of(Models.parse(model, text));
    } catch (DataException reportedByTheLanguage) {
      return Optional.empty();
    }
  }
}
