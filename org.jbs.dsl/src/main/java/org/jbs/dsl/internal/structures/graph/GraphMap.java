package org.jbs.dsl.internal.structures.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.Words;

/** Draws a graph, with whatever a task adds. Add from back to front. */
public final class GraphMap {
  private static final int MOST_LABELLED = 80;

  private final Graph graph;
  private final Points at;
  private final Marks marks;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Shape> labels = new ArrayList<>();

  public GraphMap(Graph graph, Points positions, Marks marks) {
    this.graph = graph;
    this.at = positions;
    this.marks = marks;
  }

  /** Returns how many nodes are drawn; they are the first. */
  public int drawn() {
    return Math.min(graph.size(), Scene.MOST_DRAWN);
  }

  /** Returns a node's radius in pixels. */
  public double radius() {
    return graph.size() <= MOST_LABELLED ? 7 : graph.size() <= 1000 ? 3.5 : 1.8;
  }

  public void add(Shape shape) {
    shapes.add(shape);
  }

  public Shape edge(int node, int other, Ink ink) {
    return Shape.line(at.x(node), at.y(node), at.x(other), at.y(other), ink);
  }

  public Shape node(int node, Ink ink) {
    return Shape.marker(at.x(node), at.y(node), Form.Glyph.DOT, radius(), ink)
        .standingFor(graph.name(node), graph.name(node));
  }

  /** Adds the edges faintly, and those between clashing nodes in red. */
  public void addEdges() {
    int left = Scene.MOST_DRAWN;
    for (int node = 0; node < drawn() && left > 0; node++) {
      for (int other : graph.neighbours(node)) {
        if (other < node && left-- > 0) {
          boolean clash =
              marks.clashes().contains(graph.name(node))
                  && marks.clashes().contains(graph.name(other));
          add(edge(node, other, clash ? Ink.CLASH : Ink.FAINT));
        }
      }
    }
  }

  /** Adds the nodes, each with a remark for its tooltip, which may be empty. */
  public void addNodes(IntFunction<Ink> ink, IntFunction<String> remark) {
    for (int node = 0; node < drawn(); node++) {
      String name = graph.name(node);
      String said = remark.apply(node);
      marks.ring(name, at.x(node), at.y(node), radius() + 3.5).ifPresent(shapes::add);
      add(
          node(node, ink.apply(node))
              .standingFor(name, said.isEmpty() ? name : name + ": " + said));
      if (graph.size() <= MOST_LABELLED) {
        labels.add(Shape.label(at.x(node), at.y(node), name, Form.Anchor.MIDDLE, 17, Ink.TEXT));
      }
    }
  }

  public Panel panel(String title) {
    return Panel.map(title, Stream.concat(shapes.stream(), labels.stream()).toList());
  }

  /** Says what the map leaves out; empty if nothing. */
  public String note() {
    return Math.max(graph.size(), graph.edgeCount()) > Scene.MOST_DRAWN
        ? "Only the first "
            + Words.count(Scene.MOST_DRAWN, "node")
            + " and as many edges are drawn."
        : "";
  }

  /** Returns a scene of this map alone; the marks' legend follows the given one. */
  public Scene scene(String title, List<String> frames, List<Scene.Key> legend) {
    return new Scene(
        List.of(panel(title)),
        frames,
        Stream.concat(legend.stream(), marks.legend().stream()).toList(),
        note());
  }
}
