package org.jbs.dsl.internal.kinds.analyse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jbs.dsl.internal.picture.Axes;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.LabelSpace;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.structures.spectrum.SpectrumChart;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.PolytopeAnalysis;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Measure;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Range;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Stage;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** Draws the stages and thresholds along the span, and the extreme points as frames. */
final class StageChart {
  private static final int MOST_FRAMES = 120;
  private static final int ROW_PIXELS = 24;
  private static final int MARGIN = 120;
  private static final int PLOT_PIXELS = 680;
  private static final double LABEL_GAP = 0.012;
  private static final double STRIP_HEIGHT = 0.8;
  private static final List<Measure> THRESHOLDS =
      List.of(
          Measure.CLIQUE_BOUND,
          Measure.S_MIN,
          Measure.INTERVAL_BOUND,
          Measure.CHROMATIC_BOUND,
          Measure.S_FULL,
          Measure.GAMMA,
          Measure.TAU,
          Measure.STABLE_FROM);

  private final PolytopeAnalysis analysis;
  private final List<Measure> rows;
  private final long span;
  private final double width;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Scene.Key> legend = new ArrayList<>();

  private StageChart(PolytopeAnalysis analysis, long span) {
    this.analysis = analysis;
    this.span = span;
    rows = THRESHOLDS.stream().filter(analysis.measures()::containsKey).toList();
    long highest =
        rows.stream()
            .map(analysis::range)
            .mapToLong(
                range -> range.atMost() == Range.ANY.atMost() ? range.atLeast() : range.atMost())
            .reduce(span, Math::max);
    width = 1.15 * (double) highest + 1;
  }

  static Scene scene(SpectrumInstance instance, PolytopeAnalysis analysis) {
    long span = instance.span().map(BigDecimal::longValue).orElse(0L);
    StageChart stages = new StageChart(analysis, span);
    List<Panel> panels = new ArrayList<>(List.of(stages.panel()));
    List<Allocation> points = analysis.extremePoints();
    int frames = Math.min(points.size(), MOST_FRAMES);
    if (frames > 0) {
      SpectrumChart chart = new SpectrumChart(instance, (double) span, Marks.NONE);
      List<Shape> bars = new ArrayList<>();
      for (int frame = 0; frame < frames; frame++) {
        for (Shape bar : chart.bars(points.get(frame))) {
          bars.add(bar.inFrames(frame, frame, frame == 0));
        }
      }
      panels.add(chart.panel("An extreme point", bars));
    }
    return new Scene(
        panels,
        Scene.numberedFrames("Extreme point", frames),
        stages.legend,
        frames < points.size() ? "The frames show the first " + frames + " extreme points." : "");
  }

  private Panel panel() {
    int top = rows.size() + 1;
    shapes.addAll(Axes.horizontal(0, width, 0, Words::rounded));
    shapes.add(Shape.box(0, top - 1, width, STRIP_HEIGHT, Ink.FAINT));
    shapes.add(
        Shape.label(
            -LABEL_GAP * width, top - 1 + STRIP_HEIGHT / 2, "stage", Form.Anchor.END, 0, Ink.TEXT));
    Range least = analysis.range(Measure.S_MIN);
    Range full = analysis.range(Measure.S_FULL);
    Range stable = analysis.range(Measure.STABLE_FROM);
    stage(Stage.EMPTY, 0, least.atLeast(), Ink.MUTED);
    stage(Stage.LOW_DIMENSIONAL, least.atMost(), full.atLeast(), Ink.series(2));
    stage(Stage.FULL_DIMENSIONAL, full.atMost(), stable.atMost(), Ink.series(0));
    stage(Stage.STABLE, stable.atMost(), Long.MAX_VALUE, Ink.series(1));
    if (!least.isExact() || !full.isExact()) {
      legend.add(new Scene.Key(Form.Glyph.SQUARE, Ink.FAINT, Stage.UNKNOWN.label()));
    }
    shapes.add(Shape.line((double) span, 0, (double) span, top - 1, Ink.TEXT).withDashes());
    shapes.add(Shape.label((double) span, top, "span " + span, Form.Anchor.MIDDLE, 9, Ink.TEXT));
    for (int row = 0; row < rows.size(); row++) {
      threshold(rows.get(row), rows.size() - row - 0.5);
    }
    return Panel.chart("Stages and thresholds by span", 60 + ROW_PIXELS * top, MARGIN, shapes);
  }

  /** Paints the spans that are proven to be in a stage; {@code end} is the first that is not. */
  private void stage(Stage stage, long first, long end, Ink ink) {
    double length = Math.min((double) end, width) - (double) first;
    if (length > 0) {
      String spans = new Range(first, end == Long.MAX_VALUE ? end : end - 1).toString();
      shapes.add(
          Shape.box((double) first, rows.size(), length, STRIP_HEIGHT, ink)
              .standingFor("", stage.label() + ": span " + spans));
      legend.add(new Scene.Key(Form.Glyph.SQUARE, ink, stage.label()));
      if (LabelSpace.width(stage.label()) <= PLOT_PIXELS * length / width) {
        shapes.add(
            Shape.label(
                (double) first + length / 2,
                rows.size() + STRIP_HEIGHT / 2,
                stage.label(),
                Form.Anchor.MIDDLE,
                0,
                Ink.GROUND));
      }
    }
  }

  private void threshold(Measure measure, double y) {
    Range range = analysis.range(measure);
    double from = (double) Math.max(0, range.atLeast());
    double to = Math.min((double) range.atMost(), width);
    shapes.add(Shape.label(-LABEL_GAP * width, y, measure.label(), Form.Anchor.END, 0, Ink.TEXT));
    shapes.add(Shape.line(0, y, from, y, Ink.FAINT));
    Shape mark =
        range.isExact()
            ? Shape.marker(from, y, Form.Glyph.DOT, 4, Ink.ACCENT)
            : Shape.line(from, y, to, y, Ink.ACCENT).painted(0, 4);
    shapes.add(mark.standingFor("", measure.label() + " " + range));
    shapes.add(
        Shape.label(to + LABEL_GAP * width, y, range.toString(), Form.Anchor.START, 0, Ink.TEXT));
  }
}
