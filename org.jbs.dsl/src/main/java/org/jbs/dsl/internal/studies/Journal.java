package org.jbs.dsl.internal.studies;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.jbs.dsl.internal.cases.CaseRow;
import org.jbs.dsl.internal.cases.CaseRows;
import org.jbs.dsl.internal.files.OutputFiles;
import org.jbs.solvers.internal.spi.Digest;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a study's rows in a file as they arrive, so that a run which is interrupted or killed can
 * go on. Its first line says what the rows hold for; under another, it starts anew. A journal that
 * cannot be written costs a warning, and not the run.
 */
public final class Journal {
  private static final String START =
      "// JBS: the cases of a study that has not ended. It goes on from here. ";

  private final Path file;
  private final String premises;

  /** Unlike a channel it survives an interrupt. */
  private @Nullable RandomAccessFile out;

  private Optional<String> trouble = Optional.empty();

  /**
   * Makes an object for one run.
   *
   * @param premises a digest of the model, its data, its parameters and the settings
   */
  Journal(Path file, String premises) {
    this.file = file;
    this.premises = premises;
  }

  /** Tells whether a file is a journal, and so may be replaced. */
  public static boolean isOne(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      return START.equals(new String(in.readNBytes(START.length()), StandardCharsets.UTF_8));
    } catch (IOException e) {
      return false;
    }
  }

  /** Hands over the rows of an earlier run of the same cases, and opens the file for more. */
  void resume(String cases, int size, CaseRows rows) {
    String header = START + new Digest().add(premises).add(cases).finish();
    try {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOne(file)) {
        throw new IOException("JBS did not write it");
      }
      long whole = isOne(file) ? read(header, size, rows) : 0;
      if (whole == 0) {
        OutputFiles.write(file, header + "\n");
        whole = header.length() + 1L;
      }
      out = new RandomAccessFile(file.toFile(), "rw");
      out.setLength(whole);
      out.seek(whole);
    } catch (IOException e) {
      giveUp(e);
    }
  }

  /** Returns the bytes that hold; a killed run may have left half a line after them. */
  private long read(String header, int size, CaseRows rows) throws IOException {
    long length = Files.size(file);
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(new FileInputStream(file.toFile()), StandardCharsets.UTF_8))) {
      if (!header.equals(lines.readLine()) || length == header.length()) {
        return 0;
      }
      long whole = header.length() + 1L;
      for (String line = lines.readLine();
          line != null && rows.size() < size;
          line = lines.readLine()) {
        long end = whole + line.getBytes(StandardCharsets.UTF_8).length + 1;
        Optional<CaseRow> row =
            CaseRow.read(line).filter(read -> read.index() == rows.size() && end <= length);
        if (row.isEmpty()) {
          break;
        }
        rows.add(row.get());
        whole = end;
      }
      return whole;
    }
  }

  void add(CaseRow row) {
    try {
      if (out != null && trouble.isEmpty()) {
        out.write((row.line() + "\n").getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      giveUp(e);
    }
  }

  /** Closes the file, and says what went wrong with it if anything did. */
  Optional<String> close() {
    try {
      if (out != null) {
        out.close();
      }
    } catch (IOException e) {
      giveUp(e);
    }
    return trouble;
  }

  private void giveUp(IOException cause) {
    trouble =
        Optional.of(
            "an interrupted run could not go on, as "
                + file
                + " cannot be used: "
                + cause.getMessage());
  }
}
