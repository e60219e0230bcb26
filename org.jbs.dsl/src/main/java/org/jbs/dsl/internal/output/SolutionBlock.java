package org.jbs.dsl.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.syntax.Lexeme;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.Rational;

/** A solution as it stands in a text, with line feeds for its line breaks. */
record SolutionBlock(String task, String text) {
  private static final Pattern VALUE = Pattern.compile("(?m)^ *value (\\S+)$");

  /** Finds the solutions of a text without parsing it, as it may be faulty or too large. */
  static List<SolutionBlock> in(String text) {
    Finder finder = new Finder(text);
    Lexeme.scan(text, finder::visit);
    return finder.found;
  }

  /** Returns the value that it claims. */
  Optional<Rational> value() {
    return VALUE
        .matcher(text)
        .results()
        .findFirst()
        .flatMap(line -> Values.parseQuantity(line.group(1)));
  }

  private static final class Finder {
    private final String text;
    private final List<SolutionBlock> found = new ArrayList<>();
    private int start = -1;
    private int depth;
    private Optional<String> task = Optional.empty();

    Finder(String text) {
      this.text = text;
    }

    void visit(Lexeme token) {
      String word = token.in(text);
      if (word.equals("solution")) {
        start = token.start();
        depth = 0;
        task = Optional.empty();
      } else if (start >= 0 && !token.isComment()) {
        if (task.isEmpty()) {
          task = Optional.of(Names.composed(Names.read(word)));
        } else if (word.equals("{")) {
          depth++;
        } else if (depth == 0) {
          start = -1;
        } else if (word.equals("}") && --depth == 0) {
          String block = text.substring(start, token.end()).replaceAll("\r\n?", "\n");
          found.add(new SolutionBlock(task.get(), block));
          start = -1;
        }
      }
    }
  }
}
