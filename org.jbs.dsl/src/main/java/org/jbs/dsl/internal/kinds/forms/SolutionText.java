package org.jbs.dsl.internal.kinds.forms;

import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.Names;

/** Collects the lines of a solution, laid out as the formatter would. */
public final class SolutionText {
  private static final int WIDTH = 100;
  private static final int MARGIN = 8;

  private final List<String> lines = new ArrayList<>();

  private final int linesWanted;
  private Consumer<Block> onBlock = block -> {};

  /** A list in braces, with what separates its entries. */
  public record Block(String head, List<String> entries, String gap) {
    public List<String> lines() {
      long length = entries.stream().mapToLong(entry -> entry.length() + gap.length()).sum();
      if (head.length() + length + MARGIN <= WIDTH) {
        return List.of(
            Formatter.INDENT
                + head
                + (entries.isEmpty() ? " { }" : " { " + String.join(gap, entries) + " }"));
      }
      List<String> lines = new ArrayList<>(List.of(Formatter.INDENT + head + " {"));
      lines.addAll(rows());
      lines.add(Formatter.INDENT + "}");
      return lines;
    }

    /** Returns the entries as the lines between the braces. */
    public List<String> rows() {
      List<String> rows = new ArrayList<>();
      for (int start = 0; start < entries.size(); ) {
        int end = endOfRow(start);
        rows.add(Formatter.INDENT.repeat(2) + String.join(gap, entries.subList(start, end)));
        start = end;
      }
      return rows;
    }

    /**
     * Ends a row before the entry with the least hash, of those that leave it about half full or
     * more. Rows that start a little apart thus soon end alike, where filling each to the brim
     * would pass one entry more or less on to all later ones.
     */
    private int endOfRow(int start) {
      int width = MARGIN + entries.get(start).length();
      int best = -1;
      for (int end = start + 1; end < entries.size(); end++) {
        int wider = width + gap.length() + entries.get(end).length();
        if ((2 * width >= WIDTH - MARGIN || wider > WIDTH)
            && (best < 0 || hash(end) < hash(best))) {
          best = end;
        }
        if (wider > WIDTH) {
          return best;
        }
        width = wider;
      }
      return entries.size();
    }

    /** Hashes an entry without its weight or its user, which change more often than its start. */
    private int hash(int index) {
      String entry = entries.get(index);
      int cut = Math.max(entry.lastIndexOf(": "), entry.indexOf(" -> "));
      return Hashing.murmur3_32_fixed()
          .hashUnencodedChars(cut < 0 ? entry : entry.substring(0, cut))
          .asInt();
    }
  }

  /** Returns the blocks that a writer adds to a text. */
  public static List<Block> blocksOf(Consumer<SolutionText> writer) {
    List<Block> blocks = new ArrayList<>();
    SolutionText text = new SolutionText();
    text.onBlock = blocks::add;
    writer.accept(text);
    return blocks;
  }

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
    Block block = new Block(head, entries, gap);
    onBlock.accept(block);
    lines.addAll(block.lines());
    lines.set(lines.size() - 1, lines.get(lines.size() - 1) + tail);
  }

  public List<String> lines() {
    return Collections.unmodifiableList(lines);
  }
}
