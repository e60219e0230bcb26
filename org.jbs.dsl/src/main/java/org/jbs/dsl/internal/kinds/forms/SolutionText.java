package org.jbs.dsl.internal.kinds.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.Names;

/** Collects the lines of a solution, laid out as the formatter would. */
public final class SolutionText {
  private static final int WIDTH = 100;

  private final List<String> lines = new ArrayList<>();

  private final int linesWanted;

  public SolutionText() {
    this(Integer.MAX_VALUE);
  }

  /** Starts a text of which only so many lines will be read. */
  public SolutionText(int linesWanted) {
    this.linesWanted = linesWanted;
  }

  /** Tells whether the writer of a long answer may stop. */
  public boolean hasEnough() {
    return lines.size() >= linesWanted;
  }

  public void line(String statement) {
    lines.add(Formatter.INDENT + statement);
  }

  /** Adds {@code head { a b c }} for names as they are; it quotes them where needed. */
  public void names(String head, List<String> names) {
    block(head, names.stream().map(Names::write).toList(), " ", "");
  }

  /** Adds a block of entries such as {@code West -> ann}, whose names are quoted already. */
  public void entries(String head, List<String> entries) {
    block(head, entries, Formatter.GAP, "");
  }

  /** Adds a block of entries with a text behind it. */
  public void entries(String head, List<String> entries, String tail) {
    block(head, entries, Formatter.GAP, tail);
  }

  private void block(String head, List<String> entries, String gap, String tail) {
    long length = entries.stream().mapToLong(entry -> entry.length() + gap.length()).sum();
    if (head.length() + length + 8 <= WIDTH) {
      line(head + (entries.isEmpty() ? " { }" : " { " + String.join(gap, entries) + " }") + tail);
      return;
    }
    line(head + " {");
    StringBuilder row = new StringBuilder();
    for (String entry : entries) {
      if (!row.isEmpty() && 8 + row.length() + gap.length() + entry.length() > WIDTH) {
        line(Formatter.INDENT + row);
        row.setLength(0);
      }
      row.append(row.isEmpty() ? "" : gap).append(entry);
    }
    line(Formatter.INDENT + row);
    line("}" + tail);
  }

  public List<String> lines() {
    return Collections.unmodifiableList(lines);
  }
}
