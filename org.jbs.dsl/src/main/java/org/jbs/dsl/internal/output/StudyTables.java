package org.jbs.dsl.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.Axis;
import org.jbs.dsl.internal.cases.CaseGrid;
import org.jbs.dsl.internal.cases.CaseGroup;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.Rational;

/** A study's tables for machines: numbers in metres and seconds, and names as texts. */
public final class StudyTables {
  /** The first titles of each table, by which its file is known as JBS's own. */
  static final List<String> FIRST = List.of("study", "task");

  private static final MathContext ESTIMATE = new MathContext(10);
  private static final MathContext TIME = new MathContext(4);

  private final StudyResult result;
  private final CaseGrid grid;

  public StudyTables(StudyResult result) {
    this.result = result;
    grid = result.grid();
  }

  public List<String> caseTitles() {
    List<String> titles = titles(grid.axes(), "status", "value", "bound", "reason");
    if (result.study().has(Axis.Role.OUTAGE)) {
      titles.add("lost");
    }
    if (result.timings()) {
      titles.add("seconds");
    }
    return titles;
  }

  /** Returns a row for each case. A number that it lacks is an empty text. */
  public Stream<List<Object>> cases() {
    return result
        .rows()
        .map(
            row -> {
              List<Object> cells = start(grid.axes(), row.index());
              cells.addAll(
                  List.of(row.statusWord(), cell(row.value()), cell(row.bound()), row.reason()));
              if (result.study().has(Axis.Role.OUTAGE)) {
                cells.add(row.lost().stream().map(Names::write).collect(Collectors.joining(" ")));
              }
              if (result.timings()) {
                cells.add(seconds(row.seconds()));
              }
              return cells;
            });
  }

  List<String> summaryTitles() {
    List<String> titles = titles(grid.varied());
    titles.addAll(figures().keySet());
    return titles;
  }

  /** Returns a row for each combination of the axes that are not repeats. */
  Stream<List<Object>> summary() {
    Collection<Function<CaseGroup, Optional<Rational>>> figures = figures().values();
    return result
        .groups()
        .map(
            group -> {
              List<Object> cells = start(grid.varied(), group.shown().index());
              figures.forEach(figure -> cells.add(cell(figure.apply(group))));
              return cells;
            });
  }

  /** Returns what sums up the repeats, by its title in the CSV and its key in the JSON. */
  Map<String, Function<CaseGroup, Optional<Rational>>> figures() {
    Map<String, Function<CaseGroup, Optional<Rational>>> figures = new LinkedHashMap<>();
    figures.put("cases", group -> Optional.of(Rational.of(group.count())));
    figures.put("answered", group -> Optional.of(Rational.of(group.values().count())));
    figures.put("mean", group -> group.value().map(mean -> estimate(mean.toDouble())));
    figures.put("spread", group -> group.values().spread().map(StudyTables::estimate));
    figures.put("low", group -> end(group, -1));
    figures.put("high", group -> end(group, 1));
    figures.put("meanBound", group -> group.bound().map(mean -> estimate(mean.toDouble())));
    if (result.timings()) {
      figures.put("meanSeconds", group -> Optional.of(seconds(group.meanSeconds())));
    }
    return figures;
  }

  static Rational seconds(double seconds) {
    return Rational.of(new BigDecimal(seconds, TIME));
  }

  private static Optional<Rational> end(CaseGroup group, int side) {
    return group
        .values()
        .margin()
        .map(margin -> estimate(group.value().orElseThrow().toDouble() + side * margin));
  }

  private static Rational estimate(double number) {
    return Rational.of(new BigDecimal(number, ESTIMATE));
  }

  private static List<String> titles(List<Axis> axes, String... more) {
    List<String> titles = new ArrayList<>(FIRST);
    axes.forEach(axis -> titles.add(axis.key()));
    titles.addAll(List.of(more));
    return titles;
  }

  private List<Object> start(List<Axis> axes, int index) {
    List<Object> cells = new ArrayList<>(List.of(result.name(), result.study().task().getName()));
    axes.forEach(axis -> cells.add(axis.cell(grid.rank(index, axis))));
    return cells;
  }

  private static Object cell(Optional<Rational> number) {
    return number.isPresent() ? number.get() : "";
  }
}
