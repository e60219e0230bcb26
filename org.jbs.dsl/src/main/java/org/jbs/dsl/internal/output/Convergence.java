package org.jbs.dsl.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.picture.Axes;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.solvers.Progress;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.spi.Outcome;

/** Charts how value and bound moved: over time, or by improvement where the work was fixed. */
final class Convergence {
  private static final int MOST_POINTS = 300;

  private Convergence() {}

  static Optional<Scene> of(Outcome<?> outcome, boolean timed) {
    List<Progress> history = outcome.history();
    if (history.isEmpty() || outcome.value().isEmpty()) {
      return Optional.empty();
    }
    IntToDoubleFunction x = step -> timed ? history.get(step).elapsed().toNanos() / 1e9 : step + 1;
    double end = x.applyAsDouble(history.size() - 1) * 1.1;
    List<Shape> shapes = new ArrayList<>();
    series(history, x, end, Progress::bound, Ink.PROOF, shapes);
    series(history, x, end, Progress::value, Ink.ACCENT, shapes);
    Form.Box bounds = Panel.chart("", 0, 0, shapes).bounds();
    double spread = bounds.height() < 1e-6 * (1 + Math.abs(bounds.y())) ? 1 : bounds.height();
    shapes.addAll(
        Axes.horizontal(
            0,
            end,
            bounds.y() - 0.25 * spread,
            tick ->
                timed
                    ? Words.rounded(tick) + " s"
                    : tick == Math.rint(tick) ? Words.rounded(tick) : ""));
    Panel panel =
        Panel.chart(
            timed ? "Value and bound over time" : "Value and bound at each improvement",
            220,
            0,
            shapes);
    return Optional.of(
        new Scene(
            List.of(panel),
            List.of(),
            List.of(
                new Scene.Key(Form.Glyph.DOT, Ink.ACCENT, "value"),
                new Scene.Key(Form.Glyph.DOT, Ink.PROOF, "bound")),
            ""));
  }

  private static void series(
      List<Progress> history,
      IntToDoubleFunction x,
      double end,
      Function<Progress, Optional<Rational>> part,
      Ink ink,
      List<Shape> shapes) {
    int[] changes =
        IntStream.range(0, history.size())
            .filter(
                step ->
                    part.apply(history.get(step)).isPresent()
                        && (step == 0
                            || !part.apply(history.get(step))
                                .equals(part.apply(history.get(step - 1)))))
            .toArray();
    int stride = 1 + changes.length / MOST_POINTS;
    // From the last to the first, so that the final figure's label is the one that gets room.
    double toX = end;
    double toY = Double.NaN;
    for (int rank = changes.length - 1; rank >= 0; rank -= stride) {
      Rational number = part.apply(history.get(changes[rank])).orElseThrow();
      double at = x.applyAsDouble(changes[rank]);
      double y = number.toDouble();
      String figure = number.isWhole() ? number.toString() : Words.rounded(y);
      shapes.add(Shape.line(at, y, toX, y, ink).painted(0, 2));
      shapes.add(Shape.line(toX, y, toX, Double.isNaN(toY) ? y : toY, ink).painted(0, 2));
      shapes.add(Shape.marker(at, y, Form.Glyph.DOT, 3, ink).standingFor("", figure));
      shapes.add(
          Shape.label(
              at, y, " " + figure, Form.Anchor.START, ink.equals(Ink.PROOF) ? -11 : 11, ink));
      toX = at;
      toY = y;
    }
  }
}
