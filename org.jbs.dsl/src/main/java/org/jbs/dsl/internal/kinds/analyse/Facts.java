package org.jbs.dsl.internal.kinds.analyse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.FactPart;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.kinds.forms.SolutionText;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.spectrum.PolytopeAnalysis;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Measure;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Range;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Stage;
import org.jbs.solvers.spectrum.internal.AnalysisChecker;

/** Reads and writes the {@code fact} statements of an analysis. */
final class Facts {
  private static final long LARGEST = 999_999_999_999_999L;
  private static final List<String> NAMES =
      Stream.concat(
              Stream.of(AnalysisChecker.STAGE, AnalysisChecker.EXTREME_POINTS),
              Stream.of(Measure.values()).map(Measure::label))
          .toList();

  private final Reading reading;
  private final Map<Measure, Range> measures = new EnumMap<>(Measure.class);
  private final Map<String, FactPart> stated = new HashMap<>();
  private Stage stage = Stage.UNKNOWN;
  private Optional<BigInteger> extremePoints = Optional.empty();

  private Facts(Reading reading) {
    this.reading = reading;
  }

  /** Takes the dimension from what is known if no fact gives it, since it is the value. */
  static PolytopeAnalysis read(List<FactPart> parts, PolytopeAnalysis known, Reading reading) {
    Facts facts = new Facts(reading);
    parts.forEach(facts::add);
    facts.measures.putIfAbsent(Measure.DIMENSION, known.range(Measure.DIMENSION));
    return new PolytopeAnalysis(facts.stage, facts.measures, facts.extremePoints, List.of());
  }

  private void add(FactPart part) {
    String name = part.getFact();
    Place place = Place.of(part);
    Optional<Measure> measure =
        Stream.of(Measure.values()).filter(each -> each.label().equals(name)).findFirst();
    FactPart earlier =
        stated.putIfAbsent(List.of(name, part.isAtLeast(), part.isAtMost()).toString(), part);
    if (!NAMES.contains(name)) {
      reading.unknownWord(
          "unknown-fact",
          Place.of(part, AstPackage.Literals.FACT_PART__FACT),
          "there is no fact " + name,
          name,
          NAMES);
    } else if (earlier != null) {
      String message = "this is stated already, on line " + Place.of(earlier).line();
      reading.error("repeated", place, message, place.delete("Remove the repetition"));
    } else if (measure.isPresent()) {
      narrow(measure.get(), part);
    } else if (part.isAtLeast() || part.isAtMost()) {
      reading.error(
          "bad-fact",
          place,
          name + " takes neither at least nor at most",
          place.delete("Remove this fact"));
    } else if (name.equals(AnalysisChecker.STAGE)) {
      readStage(part);
    } else {
      extremePoints = Optional.of(BigInteger.valueOf(number(part, 0)));
    }
  }

  private void narrow(Measure measure, FactPart part) {
    long number = number(part, measure == Measure.DIMENSION ? -1 : 0);
    Range before = measures.getOrDefault(measure, Range.ANY);
    Range after =
        new Range(
            part.isAtMost() ? before.atLeast() : Math.max(before.atLeast(), number),
            part.isAtLeast() ? before.atMost() : Math.min(before.atMost(), number));
    if (after.atLeast() > after.atMost()) {
      Place place = Place.of(part);
      reading.error(
          "bad-fact",
          place,
          "earlier facts say that " + measure.label() + " is " + before,
          place.delete("Remove this fact"));
    } else {
      measures.put(measure, after);
    }
  }

  private long number(FactPart part, long least) {
    // A count of extreme points may be longer than a model's other numbers.
    if (part.getValue().matches("[0-9]{1,15}")) {
      return Long.parseLong(part.getValue());
    }
    if (!part.getValue().matches("[-+]?[0-9][-+.eE0-9]*")) {
      Place place = Place.of(part);
      reading.error(
          "bad-fact",
          place,
          part.getFact() + " is a number, not " + part.getValue(),
          place.delete("Remove this fact"));
      return least;
    }
    return new Values(reading)
        .whole(part, AstPackage.Literals.FACT_PART__VALUE, least, LARGEST, part.getFact());
  }

  private void readStage(FactPart part) {
    List<String> labels = Stream.of(Stage.values()).map(Stage::label).toList();
    if (labels.contains(part.getValue())) {
      stage = List.of(Stage.values()).get(labels.indexOf(part.getValue()));
    } else {
      reading.unknownWord(
          "bad-fact",
          Place.of(part, AstPackage.Literals.FACT_PART__VALUE),
          "a stage is " + Words.alternatives(labels),
          part.getValue(),
          labels);
    }
  }

  static void write(PolytopeAnalysis analysis, SolutionText text) {
    text.line(statement(AnalysisChecker.STAGE, analysis.stage().label()));
    analysis
        .measures()
        .forEach(
            (measure, range) -> {
              if (range.isExact()) {
                text.line(statement(measure.label(), range.atLeast()));
              } else {
                text.line(statement(measure.label(), "at least " + range.atLeast()));
                text.line(statement(measure.label(), "at most " + range.atMost()));
              }
            });
    analysis
        .extremePointCount()
        .ifPresent(count -> text.line(statement(AnalysisChecker.EXTREME_POINTS, count)));
  }

  /** Returns the statement of a fact, if it is known exactly. */
  static Optional<String> exactly(String name, PolytopeAnalysis known) {
    Optional<?> value =
        switch (name) {
          case AnalysisChecker.STAGE ->
              Optional.of(known.stage()).filter(each -> each != Stage.UNKNOWN).map(Stage::label);
          case AnalysisChecker.EXTREME_POINTS -> known.extremePointCount();
          default ->
              Stream.of(Measure.values())
                  .filter(measure -> measure.label().equals(name))
                  .findFirst()
                  .map(known::range)
                  .filter(Range::isExact);
        };
    return value.map(exact -> statement(name, exact));
  }

  /** Returns the names of the claimed facts that do not follow from the known ones. */
  static List<String> unconfirmed(PolytopeAnalysis claimed, PolytopeAnalysis known) {
    List<String> names = new ArrayList<>();
    boolean implied = claimed.stage() == Stage.FULL_DIMENSIONAL && known.stage() == Stage.STABLE;
    if (claimed.stage() != Stage.UNKNOWN && claimed.stage() != known.stage() && !implied) {
      names.add(AnalysisChecker.STAGE);
    }
    claimed
        .measures()
        .forEach(
            (measure, range) -> {
              if (known.range(measure).atLeast() < range.atLeast()
                  || known.range(measure).atMost() > range.atMost()) {
                names.add(measure.label());
              }
            });
    if (claimed.extremePointCount().isPresent() && known.extremePointCount().isEmpty()) {
      names.add(AnalysisChecker.EXTREME_POINTS);
    }
    return names;
  }

  private static String statement(String name, Object value) {
    return "fact " + name + " " + value;
  }
}
