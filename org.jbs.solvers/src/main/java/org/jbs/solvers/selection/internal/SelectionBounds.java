package org.jbs.solvers.selection.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.NameIndex;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.Certificates;
import org.jbs.solvers.internal.independent.CliqueCover;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Recheck;

/** States upper bounds in the instance's terms, and rechecks covers by cliques. */
final class SelectionBounds {
  static final String CLIQUE_COVER = "clique-cover";

  private static final long QUICK_STEPS = 30_000_000;
  private static final int MAX_LISTED_CLIQUES = 2000;

  private final Graph graph;
  private final WholeWeights weights;
  private final WeightedGraph weighted;

  SelectionBounds(Graph graph) {
    this.graph = graph;
    weights = WholeWeights.fine(graph.weights(), RoundingMode.CEILING);
    weighted = new WeightedGraph(Adjacency.of(graph), weights.units());
  }

  /** Returns the graph with its weights in whole units, none below the true one. */
  WeightedGraph weighted() {
    return weighted;
  }

  /** Returns the better of two greedy covers: in the nodes' own order, and by rising degree. */
  Bound greedyCover(BooleanSupplier cancelled) {
    int[] order = IntStream.range(0, graph.size()).toArray();
    CliqueCover asGiven = CliqueCover.greedy(weighted, order, new Budget(QUICK_STEPS, cancelled));
    IntArrays.mergeSort(order, (a, b) -> graph.degree(a) - graph.degree(b));
    CliqueCover byDegree = CliqueCover.greedy(weighted, order, new Budget(QUICK_STEPS, cancelled));
    CliqueCover cover = byDegree.total() < asGiven.total() ? byDegree : asGiven;
    int count = cover.cliques().size();
    Rational total = weights.valueOf(cover.total());
    String reason =
        "at most one of each group that all conflict can be chosen, and "
            + Words.count(count, "such group accounts", "such groups account")
            + " for all the weight with "
            + total;
    if (count > MAX_LISTED_CLIQUES) {
      return new Bound(total, reason, Certificates.search());
    }
    List<Certificate.Term> terms =
        cover.cliques().stream()
            .map(
                clique ->
                    new Certificate.Term(
                        Certificates.names(graph, clique.members()),
                        weights.valueOf(clique.price())))
            .toList();
    return new Bound(total, reason, new Certificate(CLIQUE_COVER, terms));
  }

  /** States a bound from a search, rounded down to a value that a set can have. */
  Bound searched(long units, String reason) {
    return new Bound(
        weights.valueOf(units - units % weights.grain()), reason, Certificates.search());
  }

  /** Adds the prices of the cliques and whatever weight they leave unpaid. */
  static Recheck recheck(Graph graph, Certificate certificate) {
    NameIndex index = new NameIndex(graph.names());
    Optional<String> flaw = Certificates.flaw(certificate, index);
    if (flaw.isPresent()) {
      return new Recheck.Fails(flaw.get());
    }
    Rational[] unpaid = new Rational[graph.size()];
    Arrays.setAll(unpaid, node -> Rational.of(graph.weights().exact(node)));
    Rational total = Rational.ZERO;
    for (Certificate.Term term : certificate.terms()) {
      int[] clique = Certificates.nodes(term.names(), index);
      Optional<String> gap = Certificates.gap(graph, clique, graph::adjacent);
      if (gap.isPresent()) {
        return new Recheck.Fails(gap.get());
      }
      total = total.plus(term.weight());
      for (int node : clique) {
        unpaid[node] = unpaid[node].minus(term.weight());
      }
    }
    return new Recheck.Proves(
        Arrays.stream(unpaid).filter(rest -> rest.signum() > 0).reduce(total, Rational::plus));
  }
}
