package org.jbs.dsl.internal.syntax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Converts between offsets and lines. Everything counts from 0. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    IntArrayList found = IntArrayList.of(0);
    for (int offset = 0; offset < text.length(); offset++) {
      char character = text.charAt(offset);
      if (character == '\n' || (character == '\r' && !text.startsWith("\n", offset + 1))) {
        found.add(offset + 1);
      }
    }
    starts = found.toIntArray();
  }

  public int count() {
    return starts.length;
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int start(int line) {
    return line < starts.length ? starts[line] : text.length();
  }

  /** Returns the offset of the line's end, before its line break. */
  public int end(int line) {
    int end = start(line + 1);
    while (end > start(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return end;
  }

  public String text(int line) {
    return text.substring(start(line), end(line));
  }

  /** Returns the line break that a text uses. */
  public static String separator(String text) {
    int feed = text.indexOf('\n');
    if (feed < 0) {
      return text.indexOf('\r') < 0 ? "\n" : "\r";
    }
    return feed > 0 && text.charAt(feed - 1) == '\r' ? "\r\n" : "\n";
  }
}
