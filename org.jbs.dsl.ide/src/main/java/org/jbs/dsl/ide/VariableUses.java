package org.jbs.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.ast.Loop;
import org.jbs.dsl.internal.ast.Variable;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.elaboration.Loops;
import org.jbs.dsl.internal.elaboration.ModelScope;

/** Finds what a variable's name stands for, also where it stands within a quoted name. */
final class VariableUses {
  /** A word that is no function's name, and no unit after a number. */
  private static final Pattern VARIABLE =
      Pattern.compile("(?<![\\p{L}\\p{N}_])[\\p{L}_][\\p{L}\\p{N}_]*+(?!\\s*\\()");

  private VariableUses() {}

  static Optional<Variable> declaration(String name, EObject user, Imports imports) {
    return ModelScope.loopOf(name, user)
        .<Variable>map(Loop::getCounter)
        .or(() -> Optional.ofNullable(imports.parameters().get(name)));
  }

  /** Tells whether a quoted name stands for another in each turn of a loop. */
  static boolean isTemplate(Place name, EObject user) {
    return Loops.PLACEHOLDER.matcher(name.text()).find() && !ModelScope.loopsAround(user).isEmpty();
  }

  /** Returns the words between a template's braces that may be variables. */
  static List<Place> within(Place template) {
    List<Place> words = new ArrayList<>();
    for (MatchResult braces : Loops.PLACEHOLDER.matcher(template.text()).results().toList()) {
      VARIABLE
          .matcher(braces.group(1))
          .results()
          .forEach(
              word ->
                  words.add(
                      new Place(
                          template.resource(),
                          template.offset() + braces.start(1) + word.start(),
                          word.group().length())));
    }
    return words;
  }

  /** Returns a variable's value, or the values that it takes, in words. */
  static String describe(Variable variable, Analysis analysis) {
    if (variable.eContainer() instanceof Loop loop) {
      return loop.getSeries() == null
          ? ""
          : "Takes the values " + Place.of(loop.getSeries()).text();
    }
    return analysis
        .parameters()
        .value(variable.getName())
        .map(value -> "= " + value.text())
        .orElse("Has no value");
  }
}
