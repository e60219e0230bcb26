package org.jbs.solvers.discovery.internal.online;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.discovery.internal.Pairs;
import org.jbs.solvers.discovery.internal.TreeQueries;
import org.jbs.solvers.internal.Thesis;
import org.jbs.solvers.internal.graph.Adjacency;

/**
 * Queries the optimum for a breadth-first tree, and both ends of every edge found outside it. O(m)
 * for each query.
 *
 * <p>Makes at most OPT + 4c + 1 queries, where c = m − n + 1 (Mihalak, Theorem 4.5). The edges
 * outside the tree include those that the first query shows, without which the algorithm fails on a
 * cycle of four.
 */
public final class SpanningTreeExplorer implements Explorer {
  private static final String SOURCE = Thesis.cite("Theorem 4.5");

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "deterministic",
        "By layers only: queries the optimum for a breadth-first tree, and both ends of every edge found outside it.",
        "at most 4(m - n + 1) + 1 more than the optimum for n nodes and m edges",
        SOURCE);
  }

  @Override
  public Optional<String> failedPrecondition(QueryModel model) {
    return model == QueryModel.LAYERS
        ? Optional.empty()
        : Optional.of(
            "it needs the edges that a query by layers shows, and this task is by distances");
  }

  @Override
  public boolean resumes() {
    return false;
  }

  @Override
  public void explore(Survey survey, long seed, BooleanSupplier stop) {
    if (survey.isComplete()) {
      return;
    }
    survey.ask(0);
    char[] depths = survey.distancesFrom(0);
    IntList edges = survey.knownEdges();
    IntSet inTree = new IntOpenHashSet();
    BitSet attached = new BitSet();
    for (int edge : edges.toIntArray()) {
      int far =
          depths[Pairs.first(edge)] > depths[Pairs.second(edge)]
              ? Pairs.first(edge)
              : Pairs.second(edge);
      if (!attached.get(far)) {
        attached.set(far);
        inTree.add(edge);
      }
    }
    Adjacency tree = Adjacency.of(Pairs.graph(survey.size(), inTree));
    survey.askAll(Arrays.stream(TreeQueries.of(tree, QueryModel.LAYERS)), stop);
    // The list grows as the queries find more edges.
    for (int index = 0; index < edges.size() && !stop.getAsBoolean(); index++) {
      int edge = edges.getInt(index);
      if (!inTree.contains(edge)) {
        survey.ask(Pairs.first(edge));
        survey.ask(Pairs.second(edge));
      }
    }
  }

  /** Turns the additive promise into a ratio, by a bound on the optimum. */
  @Override
  public Optional<Guarantee> guarantee(DiscoveryInstance instance, Rational bound) {
    long extra = 4L * (instance.graph().edgeCount() - instance.graph().size() + 1) + 1;
    Rational ratio =
        bound.signum() == 0 ? Rational.ONE : Rational.ONE.plus(Rational.of(extra).dividedBy(bound));
    return Optional.of(new Guarantee(ratio, SOURCE, false));
  }
}
