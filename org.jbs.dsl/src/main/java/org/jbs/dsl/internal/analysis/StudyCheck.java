package org.jbs.dsl.internal.analysis;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.ast.AlgorithmAxis;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.AxisStatement;
import org.jbs.dsl.internal.ast.GrowthAxis;
import org.jbs.dsl.internal.ast.OutageAxis;
import org.jbs.dsl.internal.ast.Parameter;
import org.jbs.dsl.internal.ast.ParameterAxis;
import org.jbs.dsl.internal.ast.Series;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Study;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Value;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.dsl.internal.syntax.Keywords;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.Words;

/** Checks a study's axes. It elaborates no case, so it is cheap enough for every keystroke. */
final class StudyCheck {
  private static final String SEED = "seed";
  private static final List<String> SORTS = List.of("station", "user", "link", "node", "edge");

  private final Study study;
  private final Resolver resolver;
  private final Imports imports;
  private final Reading reading;
  private final Set<Task> needs = new LinkedHashSet<>();
  private long cases = 1;

  /** Prepares a check whose findings go into a reading of its own. */
  StudyCheck(Study study, Resolver resolver, Imports imports, Reading reading) {
    this.study = study;
    this.resolver = resolver;
    this.imports = imports;
    this.reading = reading;
  }

  /** Returns the study, unless it or its task has an error that no case can mend. */
  Optional<PreparedStudy> run() {
    Optional<Task> named =
        new References(imports, reading).task(study, AstPackage.Literals.STUDY__TASK);
    if (named.isEmpty()) {
      return Optional.empty();
    }
    Task task = named.get();
    needs.addAll(resolver.task(task).needs());
    Map<String, Axis> axes = new LinkedHashMap<>();
    for (AxisStatement statement : study.getAxes()) {
      Optional<Axis> axis = axis(statement, task);
      if (axis.isPresent() && axes.putIfAbsent(axis.get().key(), axis.get()) != null) {
        Place place = Place.of(statement);
        reading.error(
            "repeated",
            place,
            study.getName() + " varies '" + axis.get().key() + "' already",
            place.delete("Remove the repetition"));
      }
    }
    if (study.getAxes().isEmpty()) {
      reading.error(
          "missing-clause",
          Place.ofName(study),
          study.getName() + " needs something to vary, such as 'vary without each station'");
    } else if (cases > Limits.CASES && reading.errors() == 0) {
      reading.error(
          "too-large",
          Place.ofName(study),
          study.getName() + " has more than the limit of " + Words.count(Limits.CASES, "case"));
    }
    return reading.errors() == 0 && canRun(task)
        ? Optional.of(
            new PreparedStudy(study, task, List.copyOf(needs), List.copyOf(axes.values())))
        : Optional.empty();
  }

  /**
   * Having no answer at the declared values is no obstacle: a study may look for values that give
   * one.
   */
  private boolean canRun(Task task) {
    Checked<?> checked = resolver.task(task);
    return checked.result().isPresent()
        || checked.isWaiting()
        || Stream.concat(Stream.of(task), needs.stream())
            .anyMatch(other -> resolver.task(other).refutation().isPresent());
  }

  private Optional<Axis> axis(AxisStatement statement, Task task) {
    if (statement instanceof ParameterAxis axis) {
      return values(axis, task);
    }
    if (statement instanceof AlgorithmAxis axis) {
      return Optional.of(algorithms(axis, Kinds.of(task)));
    }
    Optional<Structure> own =
        Optional.ofNullable(
            imports.structures().get(Place.of(task, AstPackage.Literals.TASK__STRUCTURE).name()));
    if (statement instanceof OutageAxis axis) {
      return own.map(
          structure ->
              members(
                  Axis.Role.OUTAGE,
                  axis.getSort(),
                  Place.of(axis, AstPackage.Literals.OUTAGE_AXIS__SORT),
                  structure));
    }
    return own.flatMap(structure -> growth((GrowthAxis) statement, structure));
  }

  private Optional<Axis> values(ParameterAxis axis, Task task) {
    Place place = Place.of(axis, AstPackage.Literals.PARAMETER_AXIS__VARIABLE);
    String name = place.name();
    boolean declared = imports.parameters().containsKey(name);
    if (declared ? resolver.parameters().value(name).isEmpty() : imports.isHalfTyped(name)) {
      reading.fail();
      return Optional.empty();
    }
    if (!declared && !name.equals(SEED)) {
      List<String> known =
          Stream.concat(imports.parameters().keySet().stream(), Stream.of(SEED)).toList();
      reading.unknownName(place, "there is no parameter " + name, name, known);
      return Optional.empty();
    }
    Checked<?> checked = resolver.task(task);
    // What waits or has an error has not looked all its parameters up.
    if (declared && checked.result().isPresent() && !isUsed(name, checked)) {
      reading.warning(
          "unused-parameter",
          place,
          task.getName() + " does not rest on " + name + ", so varying it changes nothing",
          Place.of(axis).delete("Remove this line"));
    }
    Axis.Role role = declared ? Axis.Role.PARAMETER : Axis.Role.SEED;
    return resolver
        .parameters()
        .scope(used -> {})
        .values(axis.getSeries(), Limits.CASES, reading)
        .flatMap(
            values ->
                fitted(
                    axis.getSeries(),
                    values,
                    (value, at) ->
                        declared
                            ? resolver.parameters().conformed(name, value, at, reading)
                            : seed(value, at)))
        .map(values -> Axis.of(role, name, values, axis.isRepeated()));
  }

  /**
   * Tells whether the task or the study's candidates rest on a parameter, also by way of others.
   */
  private boolean isUsed(String name, Checked<?> task) {
    Deque<String> open = new ArrayDeque<>(task.parameters());
    for (GrowthAxis axis : EcoreUtil2.typeSelect(study.getAxes(), GrowthAxis.class)) {
      Place place = Place.of(axis, AstPackage.Literals.GROWTH_AXIS__STRUCTURE);
      Optional.ofNullable(imports.structures().get(place.name()))
          .ifPresent(source -> open.addAll(resolver.structure(source, place).parameters()));
    }
    Set<String> seen = new HashSet<>();
    Reading unheard = new Reading(Place.of(study).resource(), () -> false);
    while (!open.isEmpty()) {
      Parameter parameter = imports.parameters().get(open.pop());
      if (parameter != null && seen.add(parameter.getName())) {
        resolver.parameters().scope(open::add).evaluate(parameter.getValue(), unheard);
      }
    }
    return seen.contains(name);
  }

  private Optional<List<Value>> fitted(
      Series series, List<Value> values, BiFunction<Value, Place, Optional<Value>> fit) {
    Place whole = Place.of(series);
    int errors = reading.errors();
    cases = Math.min(Limits.CASES + 1L, cases * values.size());
    if (values.isEmpty()) {
      reading.error(
          "bad-expression", whole, "this range has no values; to count down, give a negative step");
      return Optional.empty();
    }
    if (series.getLast() != null) {
      // The values of a range differ by one step, so if these fit then all do.
      boolean fits =
          IntStream.of(0, Math.min(1, values.size() - 1), values.size() - 1)
              .allMatch(rank -> fit.apply(values.get(rank), whole).isPresent());
      return fits
          ? Optional.of(Lists.transform(values, value -> fit.apply(value, whole).orElseThrow()))
          : Optional.empty();
    }
    Set<Value> listed = new LinkedHashSet<>();
    for (int rank = 0; rank < values.size(); rank++) {
      Place place = Place.of(series.eContents().get(rank));
      fit.apply(values.get(rank), place)
          .filter(value -> !listed.add(value))
          .ifPresent(
              value -> reading.error("repeated", place, value.text() + " is listed already"));
    }
    return reading.errors() == errors ? Optional.of(List.copyOf(listed)) : Optional.empty();
  }

  private Optional<Value> seed(Value value, Place place) {
    if (value instanceof Value.Amount amount
        && amount.units().isEmpty()
        && amount.number().isWhole()
        && amount.number().numerator().bitLength() < Long.SIZE) {
      return Optional.of(value);
    }
    reading.error("bad-number", place, "a seed is a whole number, so it cannot be " + value.text());
    return Optional.empty();
  }

  private Axis algorithms(AlgorithmAxis axis, Kind<?, ?> kind) {
    List<String> known = kind.problem().algorithms().stream().map(AlgorithmInfo::name).toList();
    List<String> names = List.copyOf(axis.getAlgorithms());
    for (int rank = 0; rank < names.size(); rank++) {
      String name = names.get(rank);
      Place place = Place.of(axis, AstPackage.Literals.ALGORITHM_AXIS__ALGORITHMS, rank);
      if (!known.contains(name)) {
        reading.unknownWord(
            "unknown-algorithm",
            place,
            kind.keyword() + " has no algorithm " + name + " among " + String.join(", ", known),
            name,
            known);
      } else if (names.indexOf(name) < rank) {
        reading.error("repeated", place, name + " is listed already");
      }
    }
    cases = Math.min(Limits.CASES + 1L, cases * names.size());
    return Axis.of(
        Axis.Role.ALGORITHM, "using", names.stream().<Value>map(Value.Quoted::new).toList(), false);
  }

  private Optional<Axis> growth(GrowthAxis axis, Structure own) {
    Place place = Place.of(axis, AstPackage.Literals.GROWTH_AXIS__STRUCTURE);
    Optional<Structure> source =
        new References(imports, reading)
            .structure(axis, AstPackage.Literals.GROWTH_AXIS__STRUCTURE);
    if (source.isEmpty()) {
      return Optional.empty();
    }
    if (!source.get().eClass().equals(own.eClass()) || source.get().equals(own)) {
      reading.error(
          "wrong-structure",
          place,
          "what is added to "
              + own.getName()
              + " must come from another "
              + Keywords.of(own.eClass()));
      return Optional.empty();
    }
    Checked<ResolvedStructure> checked = resolver.structure(source.get(), place);
    needs.addAll(checked.needs());
    if (checked.sound().isEmpty() && !checked.isWaiting()) {
      reading.fail();
    }
    return Optional.of(
        members(
            Axis.Role.GROWTH,
            axis.getSort(),
            Place.of(axis, AstPackage.Literals.GROWTH_AXIS__SORT),
            source.get()));
  }

  private Axis members(Axis.Role role, String sort, Place place, Structure source) {
    Optional<ResolvedStructure> resolved = resolver.structure(source, place).sound();
    Predicate<String> isKnown =
        word ->
            resolved
                .map(structure -> structure.namesOf(word).isPresent())
                .orElse(SORTS.contains(word));
    if (isKnown.test(sort)) {
      int count = resolved.flatMap(structure -> structure.namesOf(sort)).map(List::size).orElse(1);
      cases = Math.min(Limits.CASES + 1L, cases * count);
      if (count == 0) {
        reading.warning(
            "no-cases", place, source.getName() + " has no " + sort + " at the declared values");
      }
    } else {
      List<String> known = SORTS.stream().filter(isKnown).toList();
      String choices =
          known.isEmpty() ? "none of its members" : "each " + Words.alternatives(known);
      reading.unknownWord(
          "unknown-sort",
          place,
          "a study of " + source.getName() + " can vary " + choices + ", not " + sort,
          sort,
          known);
    }
    return new Axis(
        role,
        role == Axis.Role.OUTAGE ? "without" : "with",
        List.of(),
        false,
        sort,
        Optional.of(source));
  }
}
