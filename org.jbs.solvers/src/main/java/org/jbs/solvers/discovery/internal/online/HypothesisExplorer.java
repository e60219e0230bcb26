package org.jbs.solvers.discovery.internal.online;

import java.util.function.BooleanSupplier;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Graph;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.internal.Pairs;
import org.jbs.solvers.discovery.internal.Planner;

/**
 * Supposes a graph that fits the answers so far, solves it offline, and follows that plan until an
 * answer contradicts it.
 *
 * <p>No ratio is proven. Planning has a fixed budget, which is spread over the run; where it does
 * not reach, the next query is a node with open pairs that lies far from the earlier ones.
 */
public final class HypothesisExplorer implements Explorer {
  private static final long PLANNING_WORK = 900_000_000;
  private static final long LEAST_PLAN = 1_000_000;
  private static final int DENSEST = 12;
  private static final int SMALL = 2_000;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO,
        "Supposes a graph that fits the answers so far, and follows its best plan until an answer contradicts it.",
        "none",
        "JBS");
  }

  @Override
  public void explore(Survey survey, long seed, BooleanSupplier stop) {
    long budget = PLANNING_WORK;
    int[] plan = new int[0];
    int followed = 0;
    long replanAfter = 0;
    long edgesPlannedFor = -1;
    while (!survey.isComplete() && !stop.getAsBoolean()) {
      int[] made = survey.queries();
      long edges = survey.supposedEdgeCount();
      long work = LEAST_PLAN + 2L * survey.size() * (survey.size() + 2 * edges);
      boolean stale =
          followed == plan.length || (edges != edgesPlannedFor && followed >= replanAfter);
      if (stale
          && made.length > 1
          && work <= budget
          && edges <= Math.max(SMALL, DENSEST * survey.size())) {
        Graph supposed = Pairs.graph(survey.size(), survey.supposedEdges());
        plan =
            Planner.plan(new DiscoveryInstance(supposed, survey.model()), made, seed, work, stop);
        followed = 0;
        replanAfter = plan.length * work / budget;
        budget -= work;
        edgesPlannedFor = edges;
      }
      survey.ask(followed < plan.length ? plan[followed++] : survey.promisingNode());
    }
  }
}
