package org.jbs.dsl.ide;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jbs.dsl.internal.syntax.Names;

/** Collects the proposals that start as the word at a caret does. */
final class Proposals {
  private final Span word;
  private final String prefix;
  private final Map<String, Completion> found = new LinkedHashMap<>();

  Proposals(Caret caret) {
    word = caret.word();
    prefix = caret.prefix();
  }

  boolean matches(String label) {
    return label.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  void add(
      String label, String detail, String documentation, Completion.Kind kind, String snippet) {
    if (matches(label)) {
      found.putIfAbsent(
          kind + label, new Completion(label, detail, documentation, kind, word, snippet));
    }
  }

  void name(String name, String detail, Completion.Kind kind) {
    add(name, detail, "", kind, escape(Names.write(name)));
  }

  /** Returns the names first, and then the keywords and templates. */
  List<Completion> sorted() {
    return found.values().stream()
        .sorted(
            Comparator.comparing(
                proposal ->
                    proposal.kind() == Completion.Kind.KEYWORD
                        || proposal.kind() == Completion.Kind.TEMPLATE))
        .toList();
  }

  /** Makes a text stand for itself in a snippet. */
  static String escape(String text) {
    return text.replaceAll("[\\\\$}]", "\\\\$0");
  }
}
