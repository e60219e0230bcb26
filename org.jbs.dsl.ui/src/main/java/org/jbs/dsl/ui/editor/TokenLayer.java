package org.jbs.dsl.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.jbs.dsl.ide.Token;

/** Sorted tokens that move with the edits until newer ones arrive. */
final class TokenLayer {
  private final int[] starts;
  private final int[] ends;
  private final Token.Kind[] kinds;

  TokenLayer(List<Token> tokens) {
    starts = tokens.stream().mapToInt(Token::offset).toArray();
    ends = tokens.stream().mapToInt(token -> token.offset() + token.length()).toArray();
    kinds = tokens.stream().map(Token::kind).toArray(Token.Kind[]::new);
  }

  /** A token grows by what is typed inside it or at its end. */
  void follow(int offset, int removed, int inserted) {
    for (int index = firstEndingAfter(offset - 1); index < starts.length; index++) {
      if (starts[index] >= offset) {
        starts[index] = Math.max(offset, starts[index] - removed) + inserted;
      }
      ends[index] = Math.max(offset, ends[index] - removed) + inserted;
    }
  }

  /**
   * Writes each character's kind into {@code painted}, whose first entry stands for {@code offset}.
   */
  void paint(int offset, Token.Kind[] painted) {
    for (int index = firstEndingAfter(offset);
        index < starts.length && starts[index] < offset + painted.length;
        index++) {
      Arrays.fill(
          painted,
          Math.max(0, starts[index] - offset),
          Math.min(painted.length, ends[index] - offset),
          kinds[index]);
    }
  }

  private int firstEndingAfter(int offset) {
    int low = 0;
    int high = ends.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ends[middle] > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
