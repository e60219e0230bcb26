package org.jbs.dsl.internal.files;

import com.google.common.base.Strings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jbs.dsl.TextEdit;

/**
 * A model's bytes with their text. An edit replaces only the bytes that it covers, so letters
 * survive even where the encoding was guessed wrongly.
 */
public final class ModelFile {
  private final byte[] bytes;
  private final Optional<Charset> declared;
  private final TextFile content;

  private ModelFile(byte[] bytes, Optional<Charset> declared) throws DataException {
    this.bytes = bytes;
    this.declared = declared;
    content = TextFile.decode(bytes, declared);
  }

  public static ModelFile read(Path file, Optional<Charset> declared) throws DataException {
    return new ModelFile(TextFile.bytes(file, Limits.MODEL_MEGABYTES), declared);
  }

  public static ModelFile read(InputStream stream, Optional<Charset> declared)
      throws DataException, IOException {
    return new ModelFile(stream.readAllBytes(), declared);
  }

  public TextFile content() {
    return content;
  }

  public Optional<Charset> declared() {
    return declared;
  }

  /** Tells whether the text stands for every byte. If not, it has U+FFFD for some. */
  public boolean isDecodedInFull() {
    int start = TextFile.markLength(bytes);
    byte[] again = content.text().getBytes(content.charset());
    return Arrays.equals(bytes, start, bytes.length, again, 0, again.length);
  }

  /** Edits the file in place, unless it is read-only or has changed since it was read. */
  public void rewrite(Path file, List<TextEdit> edits) throws IOException {
    try {
      byte[] edited = edited(edits);
      if (!Arrays.equals(bytes, TextFile.bytes(file, Limits.MODEL_MEGABYTES))) {
        throw new DataException(0, "it has changed since it was read");
      }
      if (!Files.isWritable(file)) {
        throw new DataException(0, "it is read-only");
      }
      OutputFiles.write(file, edited);
    } catch (DataException e) {
      throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  /** Returns the bytes of another text, which keeps those before and behind what differs. */
  public byte[] changedTo(String text) throws DataException {
    String old = content.text();
    int head = Strings.commonPrefix(old, text).length();
    int tail = Strings.commonSuffix(old.substring(head), text.substring(head)).length();
    return edited(
        List.of(
            new TextEdit(
                head, old.length() - tail - head, text.substring(head, text.length() - tail))));
  }

  /** Returns the bytes after edits that do not overlap, or refuses where a letter would be lost. */
  public byte[] edited(List<TextEdit> edits) throws DataException {
    String text = content.text();
    CharsetDecoder decoder =
        content
            .charset()
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    ByteBuffer input = ByteBuffer.wrap(bytes).position(TextFile.markLength(bytes));
    CharBuffer passed = CharBuffer.allocate(text.length());
    ByteArrayOutputStream result = new ByteArrayOutputStream(bytes.length);
    int copied = 0;
    for (TextEdit edit :
        edits.stream()
            .sorted(Comparator.comparingInt(TextEdit::offset).thenComparingInt(TextEdit::length))
            .toList()) {
      int end = edit.offset() + edit.length();
      requireUnderstood(edit.offset(), end);
      // Decoding up to a character leaves the input at that character's first byte.
      decoder.decode(input, passed.limit(edit.offset()), true);
      result.write(bytes, copied, input.position() - copied);
      result.writeBytes(edit.text().getBytes(content.charset()));
      decoder.decode(input, passed.limit(end), true);
      copied = input.position();
    }
    result.write(bytes, copied, bytes.length - copied);
    byte[] edited = result.toByteArray();
    if (!TextFile.decode(edited, declared).text().equals(TextEdit.apply(text, edits))) {
      throw new DataException(
          0, "the new text cannot be written in " + content.charset() + "; save it as UTF-8 first");
    }
    return edited;
  }

  /** Refuses to replace a byte that may be another letter than it was taken for. */
  private void requireUnderstood(int from, int to) throws DataException {
    boolean sure = content.certainty() == TextFile.Certainty.SURE;
    for (int index = from; index < to; index++) {
      char character = content.text().charAt(index);
      if (sure ? character == '\uFFFD' && !isDecodedInFull() : character > Byte.MAX_VALUE) {
        throw new DataException(
            0,
            "this would replace a character whose encoding is not certain;"
                + " declare the encoding, or save the file as UTF-8");
      }
    }
  }
}
