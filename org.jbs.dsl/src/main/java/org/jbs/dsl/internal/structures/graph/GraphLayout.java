package org.jbs.dsl.internal.structures.graph;

import java.util.Arrays;
import java.util.Random;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Places a graph's nodes for drawing: by forces, or on a spiral where that would take too long. */
public final class GraphLayout {
  private static final int MOST_PAIRWISE = 150;
  private static final int MOST_NODES = 2000;
  private static final int MOST_EDGES = 20_000;
  private static final double GOLDEN_ANGLE = 2.399963229728653;

  private GraphLayout() {}

  public static Points of(Graph graph) {
    double[] xs = new double[graph.size()];
    double[] ys = new double[graph.size()];
    if (graph.size() > MOST_NODES || graph.edgeCount() > MOST_EDGES || graph.edgeCount() == 0) {
      Arrays.setAll(
          xs, node -> Math.rint(100 * Math.sqrt(node) * StrictMath.cos(node * GOLDEN_ANGLE)));
      Arrays.setAll(
          ys, node -> Math.rint(100 * Math.sqrt(node) * StrictMath.sin(node * GOLDEN_ANGLE)));
    } else {
      LayoutModel2D<Integer> layout = byForces(graph);
      Arrays.setAll(xs, node -> Math.rint(layout.get(node).getX() * 100));
      Arrays.setAll(ys, node -> Math.rint(layout.get(node).getY() * 100));
    }
    return Points.inPlane(graph.names(), Decimals.of(xs), Decimals.of(ys));
  }

  private static LayoutModel2D<Integer> byForces(Graph graph) {
    SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    for (int node = 0; node < graph.size(); node++) {
      copy.addVertex(node);
      for (int neighbour : graph.neighbours(node)) {
        if (neighbour < node) {
          copy.addEdge(neighbour, node);
        }
      }
    }
    LayoutModel2D<Integer> layout = new MapLayoutModel2D<>(new Box2D(1400, 1000));
    FRLayoutAlgorithm2D<Integer, DefaultEdge> forces =
        graph.size() <= MOST_PAIRWISE
            ? new FRLayoutAlgorithm2D<>(200, 0.3, new Random(1))
            : new IndexedFRLayoutAlgorithm2D<>(80, 0.8, 0.2, new Random(1));
    forces.layout(copy, layout);
    return layout;
  }
}
