package org.jbs.dsl.internal.kinds.timetable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.kinds.conflicts.ConflictGraph;
import org.jbs.dsl.internal.kinds.conflicts.ConflictPicture;
import org.jbs.dsl.internal.picture.Axes;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.solvers.Graph;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.timetabling.Timetable;

/** Draws a timetable: a map with a frame for each slice, above a chart of who is active when. */
final class TimetablePicture {
  private static final int MOST_ROWS = 40;
  private static final int ROW_PIXELS = 20;
  private static final int MOST_SLICES = 200;

  private TimetablePicture() {}

  static Scene of(ConflictGraph conflicts, Timetable timetable, Marks marks) {
    ConflictPicture picture = new ConflictPicture(conflicts, marks);
    List<Timetable.Slice> slices = timetable.slices();
    for (int slice = 0; slice < slices.size(); slice++) {
      picture.addFrame(
          "Slice " + (slice + 1) + ", length " + slices.get(slice).length(),
          slices.get(slice).active().nodes(),
          Ink.series(slice));
    }
    return picture.scene(
        Words.count(slices.size(), "slice") + ", length " + timetable.length(),
        node -> Ink.ACCENT,
        node -> "demand " + conflicts.graph().weights().exact(node).toPlainString(),
        List.of(),
        slices.isEmpty() ? List.of() : List.of(chart(conflicts, timetable, marks)));
  }

  private static Panel chart(ConflictGraph conflicts, Timetable timetable, Marks marks) {
    Graph graph = conflicts.graph();
    Comparator<Integer> markedFirst =
        Comparator.comparing(
            node ->
                !marks.clashes().contains(graph.name(node))
                    && !marks.proof().contains(graph.name(node)));
    int[] rows =
        IntStream.range(0, graph.size())
            .boxed()
            .sorted(markedFirst)
            .limit(MOST_ROWS)
            .sorted()
            .mapToInt(Integer::intValue)
            .toArray();
    List<Shape> shapes = new ArrayList<>();
    List<Timetable.Slice> slices = timetable.slices();
    double start = 0;
    for (int slice = 0; slice < Math.min(slices.size(), MOST_SLICES); slice++) {
      double length = Math.max(0, slices.get(slice).length().toDouble());
      for (int node : slices.get(slice).active().nodes()) {
        int row = Arrays.binarySearch(rows, node);
        if (row >= 0) {
          String name = graph.name(node);
          shapes.add(
              Shape.box(
                      start,
                      rows.length - row - 0.9,
                      length,
                      0.8,
                      marks.clashes().contains(name) ? Ink.CLASH : Ink.series(slice))
                  .standingFor(
                      name,
                      name + ": slice " + (slice + 1) + ", length " + slices.get(slice).length()));
        }
      }
      start += length;
    }
    for (int row = 0; row < rows.length; row++) {
      shapes.add(
          Shape.label(
              0,
              rows.length - row - 0.5,
              graph.name(rows[row]) + "\u00A0",
              Form.Anchor.END,
              0,
              Ink.TEXT));
    }
    shapes.addAll(Axes.horizontal(0, start, -0.2, Words::rounded));
    String title =
        "Who is active when"
            + (rows.length < graph.size()
                ? ", for "
                    + rows.length
                    + " of "
                    + Words.count(graph.size(), conflicts.members().noun())
                : "")
            + (slices.size() > MOST_SLICES ? ", in the first " + MOST_SLICES + " slices" : "");
    int longest = Arrays.stream(rows).map(node -> graph.name(node).length()).max().orElse(0);
    return Panel.chart(
        title, 70 + ROW_PIXELS * rows.length, Math.min(160, 10 + 7 * longest), shapes);
  }
}
