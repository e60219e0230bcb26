package org.jbs.dsl.ide;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.ast.Element;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Study;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.data.DataFiles;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.syntax.JbsLexer;
import org.jbs.dsl.internal.syntax.Lexeme;
import org.jbs.dsl.internal.syntax.Names;

/**
 * Identifies a study across edits: by its words, those of all that it names, and their files.
 * Comments, layout and other elements do not count. A word that merely looks like a name does,
 * which at worst runs a study again.
 */
record StudyKey(Path model, String name, HashCode content) {

  static StudyKey of(Study study, Analysis analysis) {
    Imports imports = Imports.of(analysis.resource());
    Hasher hasher = Hashing.sha256().newHasher();
    Set<Element> seen = new HashSet<>(Set.of(study));
    Deque<Element> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Element element = open.pop();
      for (String name : read(element, hasher)) {
        Stream.of(imports.parameters(), imports.structures(), imports.tasks())
            .<Element>flatMap(named -> Stream.ofNullable(named.get(name)))
            .filter(seen::add)
            .forEach(open::add);
      }
      for (Solution solution : premises(element, study, analysis)) {
        read(solution, hasher);
      }
    }
    return new StudyKey(analysis.resource().file(), study.getName(), hasher.hash());
  }

  /** Returns an element's solution if other tasks may rest on it. */
  private static List<Solution> premises(Element element, Study study, Analysis analysis) {
    if (!(element instanceof Task)
        || Targets.of(analysis).task(study).filter(element::equals).isPresent()) {
      return List.of();
    }
    return analysis.resource().elements(Solution.class).stream()
        .filter(solution -> Targets.of(analysis).task(solution).filter(element::equals).isPresent())
        .toList();
  }

  /** Adds an element's words and the stamps of its files, and returns what may be names. */
  private static Set<String> read(Element element, Hasher hasher) {
    Place whole = Place.of(element);
    String text = whole.text();
    List<Lexeme> tokens = new ArrayList<>();
    Lexeme.scan(text, tokens::add);
    tokens.removeIf(Lexeme::isComment);
    Set<String> names = new LinkedHashSet<>();
    String previous = "";
    for (Lexeme token : tokens) {
      Place place =
          new Place(whole.resource(), whole.offset() + token.start(), token.end() - token.start());
      String word = token.in(text);
      hasher.putUnencodedChars(word).putChar('\n');
      names.add(place.name());
      if (token.type() == JbsLexer.RULE_STRING) {
        VariableUses.within(place).forEach(variable -> names.add(variable.name()));
        if (previous.equals("from") || previous.equals("inside")) {
          whole
              .resource()
              .locate(Names.read(word))
              .ifPresent(file -> hasher.putUnencodedChars(file + DataFiles.stamp(file)));
        }
      }
      previous = word;
    }
    return names;
  }
}
