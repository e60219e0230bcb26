package org.jbs.dsl.ide;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.syntax.JbsLexer;
import org.jbs.dsl.internal.syntax.Names;

/** The words around a caret. It reads tokens alone, as the text is half typed. */
final class Caret {
  private static final Set<String> IN_BLOCKS =
      Set.of(
          "station",
          "stations",
          "user",
          "users",
          "link",
          "node",
          "edge",
          "terminal",
          "code",
          "request",
          "pin");

  private final String text;
  private final int offset;
  private final List<String> words = new ArrayList<>();
  private final IntArrayList openBraces = new IntArrayList();
  private Span word;
  private boolean inComment;

  Caret(String text, int offset) {
    this.text = text;
    this.offset = offset;
    int start = offset;
    while (start > 0 && isWordPart(start - 1)) {
      start--;
    }
    word = new Span(start, offset - start);
    Tokens.scan(text, this::read);
  }

  private boolean isWordPart(int index) {
    char character = text.charAt(index);
    return Character.isLetterOrDigit(character)
        || character == '_'
        || (character == '-' && index > 0 && Character.isLetter(text.charAt(index - 1)));
  }

  private void read(Span token, int type) {
    if (token.offset() >= offset) {
      return;
    }
    String typed = text.substring(token.offset(), token.end());
    if (type == JbsLexer.RULE_SL_COMMENT || type == JbsLexer.RULE_ML_COMMENT) {
      inComment |= offset < token.end() || (offset == token.end() && !typed.endsWith("*/"));
    } else if (type == JbsLexer.RULE_STRING
        && (offset < token.end() || (offset == token.end() && !Names.isClosed(typed)))) {
      word =
          new Span(
              token.offset(), Names.isClosed(typed) ? token.length() : offset - token.offset());
    } else if (token.end() <= word.offset()) {
      add(typed);
    }
  }

  /** Keeps the head of the current element and the current statement; the rest only costs time. */
  private void add(String typed) {
    int inside = openBraces.isEmpty() ? 0 : openBraces.topInt() + 1;
    boolean named =
        !words.isEmpty()
            && Set.of("using", "-", "is", "proof", "fact", "(", ",")
                .contains(words.get(words.size() - 1));
    if (!named
        && (openBraces.isEmpty()
            ? startsElement(typed)
            : IN_BLOCKS.contains(typed) || typed.equals("}"))) {
      words.subList(inside, words.size()).clear();
    }
    if (typed.equals("{")) {
      openBraces.push(words.size());
    } else if (typed.equals("}") && !openBraces.isEmpty()) {
      openBraces.popInt();
    }
    words.add(typed);
  }

  private static boolean startsElement(String typed) {
    return Set.of("import", "network", "graph", "spectrum", "codetree", "solution").contains(typed)
        || (Names.RESERVED.contains(typed) && Vocabulary.task(typed).isPresent());
  }

  boolean inComment() {
    return inComment;
  }

  /** Returns what a proposal replaces. */
  Span word() {
    return word;
  }

  /** Returns what is typed of the word, without quotes. */
  String prefix() {
    return Names.read(text.substring(word.offset(), offset));
  }

  /** Returns a word of the current element, counted from its keyword; empty if there is none. */
  String head(int index) {
    return index < words.size() ? Names.read(words.get(index)) : "";
  }

  /** Returns the keyword of the current statement in a block. */
  String statement() {
    return openBraces.isEmpty() ? "" : head(openBraces.topInt() + 1);
  }

  /** Returns whichever of two words was typed last. */
  String lastOf(String first, String second) {
    return words.lastIndexOf(first) > words.lastIndexOf(second) ? first : second;
  }

  /** Returns the path after the last {@code from}. */
  Optional<String> path() {
    int from = words.lastIndexOf("from");
    return from < 0 ? Optional.empty() : Optional.of(head(from + 1));
  }

  /** Returns the word before the last {@code from}, which tells what its file holds. */
  String content() {
    int from = words.lastIndexOf("from");
    return from < 1 ? "" : words.get(from - 1);
  }

  /** Returns a short text after which the parser expects what it does at the caret. */
  String context() {
    // The generated lexer of content assist would cut a name such as 5G in two.
    return words.stream()
        .map(
            typed ->
                typed.matches("\\d.*[a-zA-Z_].*") && !typed.matches("[\\d.]+[eE][+-]?\\d+")
                    ? "x"
                    : typed)
        .collect(Collectors.joining(" ", "", " "));
  }
}
