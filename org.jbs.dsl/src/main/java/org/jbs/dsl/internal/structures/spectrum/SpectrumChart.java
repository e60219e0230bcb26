package org.jbs.dsl.internal.structures.spectrum;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.picture.Axes;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.LabelSpace;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** Draws allocations: a row for each sector, and frequency from left to right. */
public final class SpectrumChart {
  private static final int MOST_ROWS = 100;
  private static final int MOST_LINKS = 60;
  private static final int ROOMY_ROWS = 14;
  private static final int LONGEST_LABEL = 24;
  private static final int PLOT_PIXELS = 720;
  private static final double LABEL_GAP = 0.01;
  private static final double BAR_HEIGHT = 0.7;

  private final SpectrumInstance instance;
  private final Set<String> proof;
  private final Set<String> faulty;
  private final double width;
  private final Int2IntMap rowOfSector = new Int2IntLinkedOpenHashMap();
  private final int[] drawn;

  /**
   * Picks what to draw: if not everything fits, the sectors of the marked terminals go first.
   *
   * @param used the highest frequency that an interval reaches
   */
  public SpectrumChart(SpectrumInstance instance, double used, Marks marks) {
    this.instance = instance;
    proof = marks.proof();
    faulty = marks.clashes();
    double span = instance.span().map(BigDecimal::doubleValue).orElse(0.0);
    // A band far wider than its use would squeeze the intervals out of sight.
    width = used > 0 && span > 4 * used ? used : Math.max(used, span);
    IntStream.concat(
            IntStream.concat(terminalsIn(faulty), terminalsIn(proof)),
            IntStream.range(0, instance.size()))
        .map(instance::sectorOf)
        .distinct()
        .limit(MOST_ROWS)
        .sorted()
        .forEach(sector -> rowOfSector.put(sector, rowOfSector.size()));
    drawn =
        IntStream.range(0, instance.size())
            .filter(terminal -> rowOfSector.containsKey(instance.sectorOf(terminal)))
            .limit(Scene.MOST_DRAWN)
            .toArray();
  }

  private IntStream terminalsIn(Set<String> names) {
    return IntStream.range(0, instance.size())
        .filter(terminal -> names.contains(instance.name(terminal)));
  }

  /** Returns the intervals, each with its name where that fits. */
  public List<Shape> bars(Allocation allocation) {
    List<Shape> shapes = new ArrayList<>();
    for (int terminal : drawn) {
      String name = instance.name(terminal);
      double start = allocation.start(terminal).doubleValue();
      double length = allocation.end(terminal).doubleValue() - start;
      if (length <= 0) {
        continue;
      }
      Ink ink = faulty.contains(name) ? Ink.CLASH : Ink.series(instance.sectorOf(terminal));
      double y = middle(terminal) - BAR_HEIGHT / 2;
      shapes.add(
          Shape.box(start, y, length, BAR_HEIGHT, ink)
              .painted(0.35, 1)
              .standingFor(name, tip(terminal, allocation)));
      if (proof.contains(name)) {
        shapes.add(Shape.box(start, y, length, BAR_HEIGHT, Ink.PROOF).painted(0, 2.5));
      }
      if (LabelSpace.width(name) <= PLOT_PIXELS * length / width) {
        shapes.add(
            Shape.label(
                start + length / 2, middle(terminal), name, Form.Anchor.MIDDLE, 0, Ink.TEXT));
      }
    }
    return shapes;
  }

  private String tip(int terminal, Allocation allocation) {
    return instance.name(terminal)
        + ": "
        + Rational.of(allocation.start(terminal))
        + " to "
        + Rational.of(allocation.end(terminal))
        + ", demand "
        + Rational.of(instance.demand(terminal));
  }

  /** Joins the middles of all conflicting intervals. */
  List<Shape> conflicts(Allocation allocation) {
    IntToDoubleFunction centre =
        terminal -> allocation.start(terminal).add(allocation.end(terminal)).doubleValue() / 2;
    return links((one, other) -> one < other, centre, centre);
  }

  /** Joins the facing ends of conflicting intervals that are just a guard apart. */
  List<Shape> tightConflicts(Allocation allocation) {
    return links(
        (lower, upper) ->
            allocation.end(lower).add(instance.guard()).compareTo(allocation.start(upper)) == 0,
        lower -> allocation.end(lower).doubleValue(),
        upper -> allocation.start(upper).doubleValue());
  }

  /** Returns none if they are so many that they would hide the intervals. */
  private List<Shape> links(
      BiPredicate<Integer, Integer> wanted, IntToDoubleFunction from, IntToDoubleFunction to) {
    List<Shape> links = new ArrayList<>();
    for (int one : drawn) {
      for (int other : instance.conflicts().neighbours(one)) {
        if (rowOfSector.containsKey(instance.sectorOf(other)) && wanted.test(one, other)) {
          links.add(
              Shape.line(
                      from.applyAsDouble(one),
                      middle(one),
                      to.applyAsDouble(other),
                      middle(other),
                      Ink.MUTED)
                  .withDashes());
        }
      }
      if (links.size() > MOST_LINKS) {
        return List.of();
      }
    }
    return links;
  }

  private double middle(int terminal) {
    return rowOfSector.size() - rowOfSector.get(instance.sectorOf(terminal)) - 0.5;
  }

  /** Puts the rows, the axis and the end of the band behind the given shapes. */
  public Panel panel(String title, List<Shape> content) {
    int rows = rowOfSector.size();
    List<Shape> shapes = new ArrayList<>(Axes.horizontal(0, width, 0, Words::rounded));
    int margin = 0;
    for (Int2IntMap.Entry row : rowOfSector.int2IntEntrySet()) {
      String name = shortened(instance.sectors().get(row.getIntKey()));
      double y = rows - row.getIntValue() - 0.5;
      shapes.add(Shape.box(0, y - BAR_HEIGHT / 2, width, BAR_HEIGHT, Ink.FAINT).painted(0.3, 0));
      shapes.add(Shape.label(-LABEL_GAP * width, y, name, Form.Anchor.END, 0, Ink.TEXT));
      margin = Math.max(margin, LabelSpace.width(name));
    }
    instance
        .span()
        .filter(span -> span.doubleValue() <= width)
        .ifPresent(
            span -> {
              double x = span.doubleValue();
              shapes.add(Shape.line(x, 0, x, rows, Ink.TEXT));
              shapes.add(
                  Shape.label(x, rows, "span " + Rational.of(span), Form.Anchor.END, 9, Ink.TEXT));
            });
    shapes.addAll(content);
    return Panel.chart(title, 60 + rows * (rows <= ROOMY_ROWS ? 34 : 17), margin, shapes);
  }

  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_LABEL
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  /** Says what is left out, if anything. */
  public String note() {
    return drawn.length == instance.size()
        ? ""
        : "The chart shows "
            + Words.count(drawn.length, "terminal")
            + " of "
            + Words.count(instance.size(), "terminal")
            + ".";
  }
}
