package org.jbs.dsl.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.ast.Import;
import org.jbs.dsl.internal.ast.Parameter;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Value;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Lines;

/**
 * Makes a model's text state the values that were set from outside, so that it checks by itself.
 */
final class SetParameters {
  private SetParameters() {}

  static List<TextEdit> edits(Analysis analysis) {
    JbsResource resource = analysis.resource();
    List<TextEdit> edits = new ArrayList<>();
    List<String> added = new ArrayList<>();
    analysis
        .parameters()
        .overrides()
        .forEach(
            (name, value) -> {
              Parameter declared =
                  Objects.requireNonNull(Imports.of(resource).parameters().get(name));
              if (Place.of(declared).resource().equals(resource)) {
                edits.addAll(Place.of(declared.getValue()).replace("", text(value)).fix().edits());
              } else {
                added.add("param " + name + " = " + text(value));
              }
            });
    if (!added.isEmpty()) {
      // A model's own parameter replaces the imported one.
      List<Import> imports = resource.elements(Import.class);
      edits.add(
          Annotation.below(
              Place.of(imports.get(imports.size() - 1)),
              String.join(Lines.separator(resource.text()), added)));
    }
    return edits;
  }

  /**
   * Writes a value so that it reads back the same: a fraction is not rounded, and 5 m^2 is not (5
   * m)^2.
   */
  private static String text(Value value) {
    if (!(value instanceof Value.Amount amount)
        || (amount.number().toExactDecimal().isPresent() && amount.unit().matches("[^ ^]*"))) {
      return value.text();
    }
    StringBuilder text =
        new StringBuilder(amount.number().numerator() + " / " + amount.number().denominator());
    new TreeMap<>(amount.units())
        .forEach(
            (unit, power) ->
                text.append(power == 1 ? " * 1 " + unit : " * (1 " + unit + ") ^ " + power));
    return text.toString();
  }
}
