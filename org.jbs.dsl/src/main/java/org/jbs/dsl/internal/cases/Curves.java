package org.jbs.dsl.internal.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.Axis;
import org.jbs.dsl.internal.check.Value;
import org.jbs.dsl.internal.picture.Axes;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;

/**
 * Draws value and bound over a numeric axis, with a curve for each combination of the other axes.
 */
final class Curves {
  /** As many as there are inks. */
  private static final int MOST_SERIES = 12;

  /** About one for every four pixels. */
  private static final int MOST_POINTS = 200;

  private static final int LEFT_MARGIN = 36;

  /**
   * The share of the width by which curves are set apart, so that their intervals do not cover each
   * other.
   */
  private static final double DODGE = 0.006;

  /** The share of the height that each curve's cases without an answer get, above the chart. */
  private static final double STRIP = 0.04;

  private final StudyResult result;
  private final StudyWords words;
  private final Axis across;
  private final List<Axis> others;
  private final Map<String, List<CaseGroup>> series = new LinkedHashMap<>();
  private final Set<String> notes = new TreeSet<>();
  private final double left;
  private final double right;

  Curves(StudyResult result, Axis across) {
    this.result = result;
    this.across = across;
    words = new StudyWords(result);
    others =
        result.grid().varied().stream().filter(axis -> !axis.key().equals(across.key())).toList();
    DoubleSummaryStatistics xs =
        across.values().stream().mapToDouble(Curves::number).summaryStatistics();
    double slack = xs.getMax() > xs.getMin() ? 0.03 * (xs.getMax() - xs.getMin()) : 1;
    left = xs.getMin() - slack;
    right = xs.getMax() + slack;
  }

  Scene scene() {
    result.groups().forEach(this::collect);
    series.values().forEach(groups -> groups.sort(Comparator.comparingDouble(this::x)));
    List<Panel> panels = new ArrayList<>(List.of(values()));
    if (series.size() > 1 && hasOneBound()) {
      panels.add(gaps());
    }
    if (result.timings()) {
      panels.add(times());
    }
    List<Scene.Key> legend = new ArrayList<>();
    series
        .keySet()
        .forEach(
            name ->
                legend.add(
                    new Scene.Key(
                        Form.Glyph.DOT, ink(legend.size()), name.isEmpty() ? "value" : name)));
    legend.add(
        new Scene.Key(Form.Glyph.SQUARE, hasOneBound() ? Ink.PROOF : Ink.MUTED, "bound (dashed)"));
    if (all().anyMatch(group -> group.unmet() > 0)) {
      legend.add(new Scene.Key(Form.Glyph.TRIANGLE, Ink.CLASH, "infeasible, or not met"));
    }
    return new Scene(panels, List.of(), legend, String.join(" ", notes));
  }

  private void collect(CaseGroup group) {
    String name = result.grid().label(group.shown().index(), others);
    int stride = (across.values().size() + MOST_POINTS - 1) / MOST_POINTS;
    if (!series.containsKey(name) && series.size() == MOST_SERIES) {
      notes.add("The chart has the first " + MOST_SERIES + " curves; the table has all.");
    } else if (result.grid().rank(group.shown().index(), across) % stride != 0) {
      notes.add(
          "The chart has one in " + stride + " values of " + across.key() + "; the table has all.");
    } else {
      series.computeIfAbsent(name, key -> new ArrayList<>()).add(group);
    }
  }

  private Panel values() {
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    all()
        .forEach(
            group -> {
              double margin = group.values().margin().orElse(0.0);
              group
                  .value()
                  .map(Rational::toDouble)
                  .ifPresent(value -> DoubleStream.of(value - margin, value + margin).forEach(ys));
              group.bound().map(Rational::toDouble).ifPresent(ys::accept);
            });
    boolean whole = all().flatMap(group -> group.value().stream()).allMatch(Rational::isWhole);
    double[] ticks = ys.getCount() == 0 ? new double[] {0, 1} : padded(ys, whole);
    List<Shape> shapes = frame(ticks);
    bounds(shapes);
    double strip = ticks[ticks.length - 1];
    int number = 0;
    for (List<CaseGroup> groups : series.values()) {
      curve(groups, number, group -> group.value().map(Rational::toDouble), words::tip, shapes);
      strip +=
          groups.stream().anyMatch(group -> group.unmet() > 0)
              ? STRIP * (ticks[ticks.length - 1] - ticks[0])
              : 0;
      for (CaseGroup group : groups) {
        interval(group, number, shapes);
        if (group.unmet() > 0) {
          shapes.add(
              Shape.marker(dodged(group, number), strip, Form.Glyph.TRIANGLE, 5, Ink.CLASH)
                  .standingFor(StudyChart.member(group.shown().index()), words.tip(group)));
        }
      }
      number++;
    }
    return Panel.chart(title(words.measure()), 340, LEFT_MARGIN, shapes);
  }

  /** Keeps the lowest marks off the axis, unless that is at 0. */
  private static double[] padded(DoubleSummaryStatistics ys, boolean whole) {
    double room =
        0.02 * (ys.getMax() > ys.getMin() ? ys.getMax() - ys.getMin() : Math.abs(ys.getMax()));
    return StudyChart.ticks(ys.getMin() == 0 ? 0 : ys.getMin() - room, ys.getMax() + room, whole);
  }

  /**
   * Shows what tells algorithms apart, which the growth of all their values with the size would
   * hide.
   */
  private Panel gaps() {
    Map<Double, CaseGroup> best = bestBounds();
    Function<CaseGroup, Optional<Double>> gap =
        group ->
            Optional.ofNullable(best.get(x(group)))
                .filter(
                    other ->
                        group.count() == 1
                            || (other.bounds().count() == group.count()
                                && group.values().count() == group.count()))
                .flatMap(CaseGroup::bound)
                .flatMap(
                    bound -> group.value().map(value -> Math.abs(value.minus(bound).toDouble())));
    double widest =
        all()
            .flatMap(group -> gap.apply(group).stream())
            .mapToDouble(Double::doubleValue)
            .max()
            .orElse(0);
    List<Shape> shapes = frame(StudyChart.ticks(0, widest > 0 ? widest : 1, false));
    int number = 0;
    for (List<CaseGroup> groups : series.values()) {
      curve(groups, number++, gap, words::tip, shapes);
    }
    return Panel.chart(title("gap to the best bound"), 220, LEFT_MARGIN, shapes);
  }

  private Panel times() {
    List<Shape> shapes =
        frame(
            StudyChart.ticks(0, all().mapToDouble(CaseGroup::meanSeconds).max().orElse(1), false));
    int number = 0;
    for (List<CaseGroup> groups : series.values()) {
      curve(
          groups,
          number++,
          group -> Optional.of(group.meanSeconds()).filter(seconds -> seconds > 0),
          group -> words.label(group) + ": " + Words.rounded(group.meanSeconds()) + " s",
          shapes);
    }
    return Panel.chart(title("seconds"), 220, LEFT_MARGIN, shapes);
  }

  private String title(String measure) {
    String unit = ((Value.Amount) across.values().get(0)).unit();
    return measure + " against " + across.key() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  private List<Shape> frame(double[] ticks) {
    List<Shape> shapes = new ArrayList<>();
    for (double y : ticks) {
      shapes.add(Shape.line(left, y, right, y, Ink.FAINT));
      shapes.add(Shape.label(left, y, StudyChart.tick(y), Form.Anchor.END, 0, Ink.MUTED));
    }
    if (across.values().size() > MOST_SERIES) {
      shapes.addAll(Axes.horizontal(left, right, ticks[0], StudyChart::tick));
    } else {
      shapes.add(Shape.line(left, ticks[0], right, ticks[0], Ink.MUTED));
      across.values().stream()
          .mapToDouble(Curves::number)
          .forEach(
              x ->
                  shapes.add(
                      Shape.label(
                          x, ticks[0], StudyChart.tick(x), Form.Anchor.MIDDLE, -14, Ink.MUTED)));
    }
    return shapes;
  }

  /** Joins neighbours that both have a figure, so that a gap shows as one. */
  private void curve(
      List<CaseGroup> groups,
      int number,
      Function<CaseGroup, Optional<Double>> figure,
      Function<CaseGroup, String> tip,
      List<Shape> shapes) {
    join(groups, group -> dodged(group, number), figure)
        .forEach(
            line ->
                shapes.add(
                    Shape.line(line.x(), line.y(), line.toX(), line.toY(), ink(number))
                        .painted(0, 2)));
    for (CaseGroup group : groups) {
      figure
          .apply(group)
          .ifPresent(
              y ->
                  shapes.add(
                      Shape.marker(
                              dodged(group, number),
                              y,
                              Form.Glyph.DOT,
                              groups.size() > MOST_POINTS / 4 ? 2 : 4,
                              ink(number))
                          .standingFor(
                              StudyChart.member(group.shown().index()), tip.apply(group))));
    }
  }

  private static List<Form.Segment> join(
      List<CaseGroup> groups,
      ToDoubleFunction<CaseGroup> x,
      Function<CaseGroup, Optional<Double>> figure) {
    List<Form.Segment> lines = new ArrayList<>();
    for (int rank = 1; rank < groups.size(); rank++) {
      Optional<Double> from = figure.apply(groups.get(rank - 1));
      Optional<Double> to = figure.apply(groups.get(rank));
      if (from.isPresent() && to.isPresent()) {
        lines.add(
            new Form.Segment(
                x.applyAsDouble(groups.get(rank - 1)),
                from.get(),
                x.applyAsDouble(groups.get(rank)),
                to.get(),
                false));
      }
    }
    return lines;
  }

  private void interval(CaseGroup group, int number, List<Shape> shapes) {
    double margin = group.values().margin().orElse(0.0);
    if (margin > 0) {
      double x = dodged(group, number);
      double mean = group.value().orElseThrow().toDouble();
      double cap = DODGE / 2 * (right - left);
      shapes.add(Shape.line(x, mean - margin, x, mean + margin, ink(number)));
      DoubleStream.of(mean - margin, mean + margin)
          .forEach(y -> shapes.add(Shape.line(x - cap, y, x + cap, y, ink(number))));
    }
  }

  /** Algorithms answer the same instances, so the best of their bounds holds for all. */
  private void bounds(List<Shape> shapes) {
    if (!hasOneBound()) {
      int number = 0;
      for (List<CaseGroup> groups : series.values()) {
        bound(groups, ink(number++), shapes);
      }
      return;
    }
    bound(List.copyOf(bestBounds().values()), Ink.PROOF, shapes);
  }

  private Map<Double, CaseGroup> bestBounds() {
    // A mean over fewer repeats is no bound on a mean over all.
    Comparator<CaseGroup> tighter =
        Comparator.comparingInt(
                (CaseGroup group) -> group.count() == 1 ? 1 : group.bounds().count())
            .thenComparing(group -> group.bound().orElseThrow(), result.bestFirst());
    Map<Double, CaseGroup> best = new TreeMap<>();
    all()
        .filter(group -> group.bound().isPresent())
        .forEach(group -> best.merge(x(group), group, BinaryOperator.maxBy(tighter)));
    return best;
  }

  private void bound(List<CaseGroup> groups, Ink ink, List<Shape> shapes) {
    join(groups, this::x, group -> group.bound().map(Rational::toDouble))
        .forEach(
            line ->
                shapes.add(
                    Shape.line(line.x(), line.y(), line.toX(), line.toY(), ink)
                        .painted(0, 1.5)
                        .withDashes()));
    for (CaseGroup group : groups) {
      group
          .bound()
          .ifPresent(
              bound ->
                  shapes.add(
                      Shape.marker(
                              x(group),
                              bound.toDouble(),
                              Form.Glyph.SQUARE,
                              groups.size() > MOST_POINTS / 4 ? 1.5 : 4.5,
                              ink)
                          .painted(0, 1.2)
                          .standingFor(
                              StudyChart.member(group.shown().index()),
                              words.label(group) + ": bound " + words.bound(bound))));
    }
  }

  private boolean hasOneBound() {
    return others.stream()
        .allMatch(axis -> axis.role() == Axis.Role.ALGORITHM || axis.role() == Axis.Role.SEED);
  }

  private Stream<CaseGroup> all() {
    return series.values().stream().flatMap(List::stream);
  }

  /** Orange is left to the bound for as long as there are other inks. */
  private static Ink ink(int number) {
    int orange = 3;
    return Ink.series(number < orange ? number : number == MOST_SERIES - 1 ? orange : number + 1);
  }

  private double dodged(CaseGroup group, int number) {
    return x(group)
        + (result.grid().repeats() > 1
            ? (number - (series.size() - 1) / 2.0) * DODGE * (right - left)
            : 0);
  }

  private double x(CaseGroup group) {
    return number(across.values().get(result.grid().rank(group.shown().index(), across)));
  }

  private static double number(Value value) {
    return ((Value.Amount) value).number().toDouble();
  }
}
