package org.jbs.bench.colour;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.Graph;
import org.jgrapht.alg.color.SaturationDegreeColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** What one would write without JBS: JGraphT's DSATUR, and the textbook models for CP-SAT. */
final class Peers {
  private Peers() {}

  static int dsatur(Graph graph) {
    SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.size()).forEach(copy::addVertex);
    forEachEdge(graph, copy::addEdge);
    return new SaturationDegreeColoring<>(copy).getColoring().getNumberColors();
  }

  /** One variable for each node and each of so many colours, which are used in order. */
  static OptionalDouble colour(Graph graph, int colours, Duration limit, double target) {
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    BoolVar[] used = booleans(model, colours);
    BoolVar[][] has = new BoolVar[graph.size()][];
    for (int node = 0; node < has.length; node++) {
      has[node] = booleans(model, colours);
      model.addExactlyOne(has[node]);
    }
    for (int colour = 0; colour < colours; colour++) {
      int shared = colour;
      forEachEdge(
          graph,
          (node, other) ->
              model.addAtMostOne(
                  new Literal[] {has[node][shared], has[other][shared], used[shared].not()}));
      if (colour > 0) {
        model.addImplication(used[colour], used[colour - 1]);
      }
    }
    model.minimize(LinearExpr.sum(used));
    return solve(model, limit, target);
  }

  /** One variable for each node, whose weight counts in thousandths. */
  static OptionalDouble select(Graph graph, Duration limit, double target) {
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    BoolVar[] chosen = booleans(model, graph.size());
    forEachEdge(
        graph, (node, other) -> model.addAtMostOne(new Literal[] {chosen[node], chosen[other]}));
    model.maximize(
        LinearExpr.weightedSum(
            chosen,
            IntStream.range(0, chosen.length)
                .mapToLong(node -> Math.round(1000 * graph.weights().get(node)))
                .toArray()));
    return solve(model, limit, 1000 * target).stream().map(value -> value / 1000).findFirst();
  }

  private static OptionalDouble solve(CpModel model, Duration limit, double target) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(limit.toMillis() / 1e3)
        .setNumWorkers(Runtime.getRuntime().availableProcessors());
    CpSolverStatus status =
        solver.solve(
            model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                if (Math.abs(objectiveValue() - target) < 0.5) {
                  stopSearch();
                }
              }
            });
    return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE
        ? OptionalDouble.of(solver.objectiveValue())
        : OptionalDouble.empty();
  }

  private static BoolVar[] booleans(CpModel model, int count) {
    return Stream.generate(() -> model.newBoolVar("")).limit(count).toArray(BoolVar[]::new);
  }

  private static void forEachEdge(Graph graph, BiConsumer<Integer, Integer> action) {
    for (int node = 0; node < graph.size(); node++) {
      for (int other : graph.neighbours(node)) {
        if (other < node) {
          action.accept(node, other);
        }
      }
    }
  }
}
