package org.jbs.bench.discovery;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jbs.solvers.Graph;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.discovery.internal.Hops;
import org.jbs.solvers.internal.graph.Adjacency;

/**
 * The model that one would write for CP-SAT: a variable for each node and a clause for each pair.
 */
final class DirectVerification {
  private static final int MOST_NODES = 300;

  private DirectVerification() {}

  /** Returns value and bound. Building the model does not count against the limit. */
  static String solve(DiscoveryInstance instance, Duration limit) {
    Graph graph = instance.graph();
    if (graph.size() > MOST_NODES) {
      return "not run: about %.0e literals".formatted(Math.pow(graph.size(), 3) / 3);
    }
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    BoolVar[] queried = graph.names().stream().map(model::newBoolVar).toArray(BoolVar[]::new);
    Hops hops = new Hops(Adjacency.of(graph));
    for (int node = 0; node < graph.size(); node++) {
      for (int other = 0; other < node; other++) {
        List<BoolVar> clause = new ArrayList<>();
        for (int query = 0; query < graph.size(); query++) {
          if (confirms(instance, hops.from(query), node, other)) {
            clause.add(queried[query]);
          }
        }
        model.addBoolOr(clause.toArray(BoolVar[]::new));
      }
    }
    model.minimize(LinearExpr.sum(queried));
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(limit.toMillis() / 1000.0);
    CpSolverStatus status = solver.solve(model);
    return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE
        ? String.format(
            Locale.ROOT,
            "%.0f / %.0f in %.1f s",
            solver.objectiveValue(),
            solver.bestObjectiveBound(),
            solver.wallTime())
        : "no answer";
  }

  private static boolean confirms(DiscoveryInstance instance, char[] row, int node, int other) {
    int difference = Math.abs(row[node] - row[other]);
    if (instance.model() == QueryModel.LAYERS || difference != 1) {
      return difference > 0;
    }
    int far = row[node] > row[other] ? node : other;
    return instance.graph().adjacent(node, other)
        && Arrays.stream(instance.graph().neighbours(far))
                .filter(near -> row[near] < row[far])
                .count()
            == 1;
  }
}
