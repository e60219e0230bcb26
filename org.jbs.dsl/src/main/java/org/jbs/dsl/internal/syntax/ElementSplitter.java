package org.jbs.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Cuts a text that has syntax errors into its top-level elements, by their first words.
 *
 * <p>In doubt it does not cut: the first half of an element may be well formed, and would be solved
 * as if it were the whole.
 */
public final class ElementSplitter {
  /** The words after which a keyword is part of a name. */
  private static final Set<String> BEFORE_NAMES = Set.of("using", "-", "is", "for", "solution");

  private final String text;
  private final Lines lines;
  private final Set<String> elementWords;
  private final Set<String> taskWords;
  private final List<Lexeme> tokens = new ArrayList<>();

  /**
   * An element's stretch of the text, up to the next one.
   *
   * @param keyword its first word, which may be misspelt
   * @param name its second word; empty if there is none
   */
  public record Piece(int start, int end, String keyword, String name) {
    public boolean contains(int offset) {
      return start <= offset && offset < end;
    }
  }

  private ElementSplitter(JbsResource resource) {
    text = resource.text();
    lines = resource.lines();
    elementWords = Keywords.allStarting(resource.grammar(), "Element");
    taskWords = Keywords.allStarting(resource.grammar(), "Task");
    Lexeme.scan(
        text,
        token -> {
          if (!token.isComment()) {
            tokens.add(token);
          }
        });
  }

  /** Returns pieces that cover the whole text. */
  public static List<Piece> split(JbsResource resource) {
    return new ElementSplitter(resource).pieces();
  }

  private List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    int head = 0;
    int depth = 0;
    for (int token = 0; token < tokens.size(); token++) {
      if (token > head && startsElement(token, depth)) {
        pieces.add(piece(head, token));
        head = token;
        depth = 0;
      }
      char first = text.charAt(tokens.get(token).start());
      depth = Math.max(0, depth + (first == '{' ? 1 : first == '}' ? -1 : 0));
    }
    pieces.add(piece(head, tokens.size()));
    return pieces;
  }

  private Piece piece(int head, int next) {
    return new Piece(
        head == 0 ? 0 : tokens.get(head).start(),
        next < tokens.size() ? tokens.get(next).start() : text.length(),
        word(head),
        head + 1 < next ? Names.composed(Names.read(word(head + 1))) : "");
  }

  private boolean startsElement(int token, int depth) {
    String word = word(token);
    boolean startsLine = lines.lineOf(tokens.get(token - 1).end() - 1) < line(token);
    boolean free = startsLine || (depth == 0 && !BEFORE_NAMES.contains(word(token - 1)));
    if (taskWords.contains(word)) {
      // A solution has parts such as "colour 1", and a task's keyword may be a member's name.
      return word(token + 2).equals("for") ? free : startsLine && depth == 0 && isMargin(token);
    }
    if (elementWords.contains(word)) {
      boolean headed = word(token + 2).equals("=") || word(token + 2).equals("for");
      return free && (Names.RESERVED.contains(word) || headed || (depth == 0 && isMargin(token)));
    }
    boolean misspelt =
        tokens.get(token).type() == JbsLexer.RULE_ID
            && Spelling.nearest(word, elementWords).isPresent();
    return depth == 0 && isMargin(token) && (misspelt || word(token + 2).equals("for"));
  }

  private boolean isMargin(int token) {
    return lines.start(line(token)) == tokens.get(token).start();
  }

  private int line(int token) {
    return lines.lineOf(tokens.get(token).start());
  }

  private String word(int token) {
    return token < tokens.size() ? tokens.get(token).in(text) : "";
  }
}
