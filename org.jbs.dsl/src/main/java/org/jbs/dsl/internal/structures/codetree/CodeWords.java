package org.jbs.dsl.internal.structures.codetree;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.ast.CodeSize;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.codetree.Code;

/** Codes in words, as solution entries and as JSON. */
public final class CodeWords {
  private static final int CHIPS_SHOWN = 64;

  private CodeWords() {}

  /** Returns "level 2 at 0". */
  public static String place(Code code) {
    return "level " + code.level() + " at " + code.at();
  }

  public static List<String> entries(List<Code> codes) {
    return codes.stream().map(code -> Names.write(code.name()) + " " + place(code)).toList();
  }

  /** Returns the name that UMTS gives a channelisation code. */
  public static String umtsName(Code code, int height) {
    return "C(ch, " + (1L << (height - code.level())) + ", " + code.at() + ")";
  }

  /** Returns the first chips as + and -. The children of a word a are (a, a) and (a, -a). */
  static String chips(Code code, int height) {
    int depth = height - code.level();
    long signs = depth == 0 ? 0 : Long.reverse(code.at()) >>> (Long.SIZE - depth);
    StringBuilder chips = new StringBuilder();
    for (int chip = 0; chip < Math.min(CHIPS_SHOWN, 1L << depth); chip++) {
      chips
          .append(chip > 0 && chip % 8 == 0 ? " " : "")
          .append(Long.bitCount(chip & signs) % 2 == 0 ? '+' : '-');
    }
    return chips + (1L << depth > CHIPS_SHOWN ? " ..." : "");
  }

  public static void json(List<Code> codes, JsonWriter json) throws IOException {
    json.beginObject();
    for (Code code : codes) {
      json.name(code.name())
          .beginObject()
          .name("level")
          .value(code.level())
          .name("at")
          .value(code.at())
          .endObject();
    }
    json.endObject();
  }

  /** Offers the largest size that fits so many free leaves, if any does. */
  public static Optional<Remedy> shrink(CodeSize size, int height, long free) {
    if (free == 0) {
      return Optional.empty();
    }
    int level = Long.numberOfTrailingZeros(Long.highestOneBit(free));
    String smaller = size.getLevel() != null ? "level " + level : "sf " + (1L << (height - level));
    return Optional.of(Place.of(size).replace("Ask for " + smaller, smaller));
  }
}
