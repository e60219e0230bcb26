package org.jbs.dsl.internal.cases;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.LabelSpace;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;

/**
 * Draws a study's cases as ranked bars. They start at the base case's value if there is one, and
 * else at 0.
 */
final class Bars {
  private static final int MOST_BARS = 25;
  private static final int ROW_PIXELS = 19;

  /** The room for the axis and the panel's padding, in pixels. */
  private static final int FRAME_PIXELS = 66;

  private static final int LONGEST_LABEL = 44;
  private static final int LONGEST_NOTE = 80;

  /** Half of a bar's thickness, in rows. */
  private static final double HALF = 0.32;

  private final StudyResult result;
  private final StudyWords words;
  private final List<CaseGroup> groups;

  Bars(StudyResult result) {
    this.result = result;
    words = new StudyWords(result);
    groups = result.ranked(MOST_BARS);
  }

  Scene scene() {
    List<Panel> panels = new ArrayList<>(List.of(values()));
    if (result.timings()) {
      panels.add(times());
    }
    List<Scene.Key> legend =
        new ArrayList<>(
            List.of(
                new Scene.Key(Form.Glyph.DOT, Ink.ACCENT, "value"),
                new Scene.Key(Form.Glyph.SQUARE, Ink.PROOF, "bound")));
    if (groups.stream().anyMatch(Bars::isMarked)) {
      legend.add(
          new Scene.Key(Form.Glyph.TRIANGLE, Ink.CLASH, "infeasible, not met, or losing users"));
    }
    String note =
        result.groupCount() > groups.size()
            ? "The chart has the first "
                + groups.size()
                + " of "
                + Words.count(result.groupCount(), "row")
                + "; the table has all."
            : "";
    return new Scene(panels, List.of(), legend, note);
  }

  private Panel values() {
    Optional<Rational> base = result.base().flatMap(CaseRow::value);
    double origin = base.map(Rational::toDouble).orElse(0.0);
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    xs.accept(origin);
    for (CaseGroup group : groups) {
      group
          .value()
          .ifPresent(value -> xs.accept(value.toDouble() + group.values().margin().orElse(0.0)));
      Stream.of(group.value(), group.bound())
          .flatMap(Optional::stream)
          .mapToDouble(Rational::toDouble)
          .forEach(xs);
    }
    // The figures stand to the right of the bars.
    double room = Math.max(0.15 * (xs.getMax() - xs.getMin()), 1e-3 * Math.abs(xs.getMax()));
    double[] ticks =
        StudyChart.ticks(
            xs.getMin(),
            xs.getMax() + room,
            groups.stream().flatMap(group -> group.value().stream()).allMatch(Rational::isWhole));
    List<Shape> shapes = frame(ticks);
    for (int row = 0; row < groups.size(); row++) {
      bar(groups.get(row), -row, origin, ticks, shapes);
    }
    if (base.isPresent()) {
      shapes.add(Shape.line(origin, bottom(), origin, 0.7, Ink.TEXT).painted(0, 1.5).withDashes());
      shapes.add(Shape.label(origin, 0.7, "base case", Form.Anchor.MIDDLE, 8, Ink.TEXT));
    }
    return panel(
        words.measure() + (result.isByHarm() ? ", the worst first" : ", the best first"), shapes);
  }

  private void bar(CaseGroup group, double y, double origin, double[] ticks, List<Shape> shapes) {
    List<Shape> marks = new ArrayList<>();
    double last = ticks[ticks.length - 1];
    if (isMarked(group)) {
      marks.add(
          Shape.box(ticks[0], y - HALF, last - ticks[0], 2 * HALF, Ink.CLASH).painted(0.12, 0));
      marks.add(Shape.marker(last, y, Form.Glyph.TRIANGLE, 5, Ink.CLASH));
    }
    if (group.value().isEmpty()) {
      marks.add(
          Shape.label(
              ticks[0],
              y,
              "\u00A0" + cut(words.status(group), LONGEST_NOTE),
              Form.Anchor.START,
              0,
              Ink.CLASH));
    } else {
      double value = group.value().get().toDouble();
      double margin = group.values().margin().orElse(0.0);
      marks.add(
          Shape.box(
                  Math.min(origin, value), y - HALF, Math.abs(value - origin), 2 * HALF, Ink.ACCENT)
              .painted(0.45, 0));
      if (margin > 0) {
        marks.add(
            Shape.line(Math.max(ticks[0], value - margin), y, value + margin, y, Ink.TEXT)
                .painted(0, 1.5));
      }
      group
          .bound()
          .ifPresent(
              bound ->
                  marks.add(
                      Shape.marker(bound.toDouble(), y, Form.Glyph.SQUARE, 4.5, Ink.PROOF)
                          .painted(0, 1.5)));
      marks.add(Shape.marker(value, y, Form.Glyph.DOT, 3.5, Ink.ACCENT));
      String figure =
          StudyWords.brief(group.value().get())
              + (group.lost() > 0 ? ", loses " + Words.count(group.lost(), "user") : "");
      marks.add(
          Shape.label(
              Math.max(origin, value + margin),
              y,
              "\u00A0\u00A0\u00A0" + figure,
              Form.Anchor.START,
              0,
              Ink.TEXT));
    }
    String tip = words.tip(group);
    marks.forEach(
        mark -> shapes.add(mark.standingFor(StudyChart.member(group.shown().index()), tip)));
  }

  private Panel times() {
    List<Shape> shapes =
        frame(
            StudyChart.ticks(
                0, groups.stream().mapToDouble(CaseGroup::meanSeconds).max().orElse(1), false));
    for (int row = 0; row < groups.size(); row++) {
      CaseGroup group = groups.get(row);
      shapes.add(
          Shape.box(0, -row - HALF, group.meanSeconds(), 2 * HALF, Ink.MUTED)
              .painted(0.6, 0)
              .standingFor(
                  StudyChart.member(group.shown().index()),
                  words.label(group) + ": " + Words.rounded(group.meanSeconds()) + " s"));
    }
    return panel("seconds", shapes);
  }

  private List<Shape> frame(double[] ticks) {
    List<Shape> shapes = new ArrayList<>();
    for (double x : ticks) {
      shapes.add(Shape.line(x, bottom(), x, 0.7, Ink.FAINT));
      shapes.add(Shape.label(x, bottom(), StudyChart.tick(x), Form.Anchor.MIDDLE, -10, Ink.MUTED));
    }
    for (int row = 0; row < groups.size(); row++) {
      CaseGroup group = groups.get(row);
      shapes.add(
          Shape.label(ticks[0], -row, label(group) + "\u00A0", Form.Anchor.END, 0, Ink.TEXT)
              .standingFor(StudyChart.member(group.shown().index()), words.tip(group)));
    }
    return shapes;
  }

  private Panel panel(String title, List<Shape> shapes) {
    int margin = groups.stream().mapToInt(group -> LabelSpace.width(label(group))).max().orElse(0);
    return Panel.chart(title, FRAME_PIXELS + ROW_PIXELS * groups.size(), margin, shapes);
  }

  private double bottom() {
    return 0.3 - groups.size();
  }

  private String label(CaseGroup group) {
    return cut(words.label(group), LONGEST_LABEL);
  }

  private static boolean isMarked(CaseGroup group) {
    return group.unmet() > 0 || group.lost() > 0;
  }

  private static String cut(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }
}
