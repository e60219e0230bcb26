package org.jbs.dsl.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** A file's text, with what it takes to save it again as it was. */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
  private static final String MARK = "\uFEFF";
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SNIFFED_BYTES = 512;

  /** Reads a regular file of at most so many megabytes. A message does not name the file. */
  public static TextFile read(Path file, int megabytes) throws DataException {
    try {
      if (!Files.exists(file)) {
        throw new DataException(0, "there is no such file");
      }
      if (!Files.isRegularFile(file)) {
        throw new DataException(
            0, Files.isDirectory(file) ? "it is a folder, not a file" : "it is not a regular file");
      }
      if (Files.size(file) > megabytes * 1_000_000L) {
        throw new DataException(0, "it is larger than the limit of " + megabytes + " MB");
      }
      return decode(Files.readAllBytes(file));
    } catch (AccessDeniedException e) {
      throw new DataException(0, "permission to read it is denied");
    } catch (IOException e) {
      throw new DataException(0, "it cannot be read: " + e.getMessage());
    }
  }

  /** Decodes UTF-8, UTF-16 or UTF-32, and takes anything else for Windows-1252. */
  public static TextFile decode(byte[] bytes) throws DataException {
    if (startsWith(bytes, 'P', 'K', 3, 4)
        || startsWith(bytes, 0x1F, 0x8B)
        || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new DataException(
          0, "it is a workbook or an archive, not text: unpack it, or save it as CSV");
    }
    Charset charset = unicodeForm(bytes);
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') >= 0 && charset.equals(StandardCharsets.UTF_8) && !isUtf8(bytes)) {
      charset = WINDOWS;
      int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      text = new String(bytes, start, bytes.length - start, charset);
    }
    if (text.indexOf('\0') >= 0) {
      throw new DataException(0, "it holds binary data, not text");
    }
    boolean marked = text.startsWith(MARK);
    return new TextFile(marked ? text.substring(1) : text, charset, marked);
  }

  /** Tells whether the bytes were no Unicode, so that their code page is a guess. */
  public boolean isEncodingGuessed() {
    return charset.equals(WINDOWS);
  }

  /**
   * Encodes another text as this file is encoded, or as UTF-8 where that would lose a character.
   */
  public byte[] encode(String newText) {
    Charset target = charset.newEncoder().canEncode(newText) ? charset : StandardCharsets.UTF_8;
    return (byteOrderMark ? MARK + newText : newText).getBytes(target);
  }

  private static Charset unicodeForm(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int index = 0; index < sniffed; index++) {
      zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || zeros[1] - zeros[0] > sniffed / 8) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || zeros[0] - zeros[1] > sniffed / 8) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(index -> bytes[index] == (byte) start[index]);
  }
}
