package org.jbs.dsl.internal.cases;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a study as they arrive. Only the last page is in memory, the others in a temporary
 * file. Thread-safe.
 */
public final class CaseRows {
  private static final int PAGE = 1024;

  private final List<CaseRow> last = new ArrayList<>();

  /** Where each page in the file starts, and where the last of them ends. */
  private final List<Long> offsets = new ArrayList<>(List.of(0L));

  /** Unlike a channel it survives an interrupt. It is closed when it is collected. */
  private @Nullable RandomAccessFile file;

  public synchronized void add(CaseRow row) {
    if (last.size() == PAGE) {
      try {
        RandomAccessFile pages = file();
        pages.seek(offsets.get(offsets.size() - 1));
        pages.write(
            last.stream()
                .map(CaseRow::line)
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8));
        offsets.add(pages.getFilePointer());
      } catch (IOException e) {
        throw new UncheckedIOException("cannot keep a study's rows in a temporary file", e);
      }
      last.clear();
    }
    last.add(row);
  }

  public synchronized int size() {
    return (offsets.size() - 1) * PAGE + last.size();
  }

  /** Returns the first rows, which are read as they are asked for. */
  Stream<CaseRow> first(int count) {
    return IntStream.range(0, (count + PAGE - 1) / PAGE)
        .mapToObj(this::page)
        .flatMap(List::stream)
        .limit(count);
  }

  CaseRow get(int index) {
    return page(index / PAGE).get(index % PAGE);
  }

  private synchronized List<CaseRow> page(int number) {
    if (number == offsets.size() - 1) {
      return List.copyOf(last);
    }
    byte[] bytes = new byte[Math.toIntExact(offsets.get(number + 1) - offsets.get(number))];
    try {
      file().seek(offsets.get(number));
      file().readFully(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read a study's rows from their temporary file", e);
    }
    return new String(bytes, StandardCharsets.UTF_8)
        .lines()
        .map(line -> CaseRow.read(line).orElseThrow())
        .toList();
  }

  private RandomAccessFile file() throws IOException {
    if (file == null) {
      File name = Files.createTempFile("jbs-study-", ".tmp").toFile();
      file = new RandomAccessFile(name, "rw");
      // Only Windows refuses to delete a file that is open.
      if (!name.delete()) {
        name.deleteOnExit();
      }
    }
    return file;
  }
}
