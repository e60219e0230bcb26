package org.jbs.dsl.internal.elaboration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jbs.dsl.internal.ast.Loop;
import org.jbs.dsl.internal.ast.Only;
import org.jbs.dsl.internal.ast.Sector;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Term;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Unrolled;
import org.jbs.dsl.internal.check.Value;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.solvers.internal.Words;

/**
 * Writes out a structure's loops, as copies of their statements that know their turn and their
 * text.
 */
public final class Loops {
  /** An expression within a quoted name. */
  public static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

  private final ModelScope scope;
  private final Reading reading;
  private final Map<String, Optional<Term>> placeholders = new HashMap<>();
  private final int errorsBefore;
  private int steps;

  private Loops(ModelScope scope, Reading reading) {
    this.scope = scope;
    this.reading = reading;
    errorsBefore = reading.errors();
  }

  /** Returns a structure's statements, with each loop replaced by what it stands for. */
  public static List<EObject> unroll(Structure structure, ModelScope scope, Reading reading) {
    Loops loops = new Loops(scope, reading);
    List<EObject> unrolled = new ArrayList<>();
    loops.addAll(statements(structure), Map.of(), unrolled);
    // Half of a loop would only bring further errors.
    return loops.hasFailed()
        ? statements(structure).stream().filter(statement -> !hasLoop(statement)).toList()
        : unrolled;
  }

  /** Returns what stands between the braces of a structure, loop or sector. */
  @SuppressWarnings("unchecked") // The feature is a containment.
  public static List<EObject> statements(EObject owner) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature("statements");
    return feature == null ? List.of() : (List<EObject>) owner.eGet(feature);
  }

  private static boolean hasLoop(EObject statement) {
    return statement instanceof Loop
        || (statement instanceof Sector
            && statements(statement).stream().anyMatch(Loop.class::isInstance));
  }

  private boolean hasFailed() {
    return reading.errors() > errorsBefore || reading.cancellation().getAsBoolean();
  }

  private void addAll(
      List<EObject> statements, Map<String, Value> counters, List<EObject> unrolled) {
    for (EObject statement : statements) {
      if (statement instanceof Loop loop) {
        unroll(loop, counters, unrolled);
      } else if (counters.isEmpty() && !hasLoop(statement)) {
        unrolled.add(statement);
      } else if (statement instanceof Only) {
        Place place = Place.of(statement);
        reading.error(
            "misplaced", place, "'only' cannot stand in a loop", place.delete("Remove it"));
      } else {
        steps++;
        EObject copy = copy(statement, counters);
        copy.eAdapters().add(new Unrolled(statement, counters));
        unrolled.add(copy);
      }
    }
  }

  private void unroll(Loop loop, Map<String, Value> outer, List<EObject> unrolled) {
    for (Value value :
        scope.values(loop.getSeries(), outer, Limits.LOOP_STEPS, reading).orElse(List.of())) {
      if (hasFailed()) {
        return;
      }
      if (++steps > Limits.LOOP_STEPS) {
        reading.error(
            "too-large",
            Place.of(loop.getSeries()),
            "the loops make more than the limit of "
                + Words.count(Limits.LOOP_STEPS, "turn")
                + " and statements; use a generator or a table");
        return;
      }
      Map<String, Value> counters = new HashMap<>(outer);
      counters.put(loop.getCounter().getName(), value);
      addAll(loop.getStatements(), Map.copyOf(counters), unrolled);
    }
  }

  @SuppressWarnings("unchecked") // A feature with many values is a list.
  private EObject copy(EObject object, Map<String, Value> counters) {
    EObject copy = EcoreUtil.create(object.eClass());
    // A term is evaluated from its original.
    for (EStructuralFeature feature :
        object instanceof Term
            ? List.<EStructuralFeature>of()
            : object.eClass().getEAllStructuralFeatures()) {
      if (!object.eIsSet(feature)) {
        continue;
      }
      if (feature.getName().equals("statements")) {
        addAll(statements(object), counters, statements(copy));
      } else if (feature.isMany()) {
        for (Object value : (List<?>) object.eGet(feature)) {
          ((List<Object>) copy.eGet(feature)).add(copy(value, object, feature, counters));
        }
      } else {
        copy.eSet(feature, copy(object.eGet(feature), object, feature, counters));
      }
    }
    return copy;
  }

  private Object copy(
      Object value, EObject owner, EStructuralFeature feature, Map<String, Value> counters) {
    if (value instanceof EObject part) {
      return copy(part, counters);
    }
    boolean named = !counters.isEmpty() && !feature.getName().equals("path");
    return named && value instanceof String name && name.indexOf('{') >= 0
        ? PLACEHOLDER
            .matcher(name)
            .replaceAll(
                found -> Matcher.quoteReplacement(fill(found.group(1), owner, feature, counters)))
        : value;
  }

  private String fill(
      String expression, EObject owner, EStructuralFeature feature, Map<String, Value> counters) {
    Optional<Term> term =
        placeholders.computeIfAbsent(
            expression, text -> Evaluator.parse(text, Place.of(owner).resource()));
    if (term.isEmpty()) {
      reading.error(
          "bad-expression",
          Place.of(owner, feature),
          "in a loop, the braces in a name hold an expression, and '" + expression + "' is none");
    }
    return term.flatMap(
            scope.evaluator(counters, reading, any -> Place.of(owner, feature))::evaluate)
        .map(
            value ->
                value instanceof Value.Amount amount
                    ? amount.decimal().toPlainString()
                    : ((Value.Quoted) value).content())
        .orElse(expression);
  }
}
