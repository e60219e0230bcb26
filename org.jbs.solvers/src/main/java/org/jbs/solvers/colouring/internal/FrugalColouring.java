package org.jbs.solvers.colouring.internal;

import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.colouring.ColouringInstance;
import org.jbs.solvers.colouring.Colours;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.Degeneracy;
import org.jbs.solvers.internal.graph.GreedyColouring;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;

/**
 * Colourings that open a new colour only for a node that fits no old one.
 *
 * <p>Ratios by Agnarsson and Halldórsson, Strong Colorings of Hypergraphs. With Δ the largest
 * degree, any such colouring is within Δ of the optimum (Lemma 1), and at distance 2 within the
 * smaller of Δ + 1 and n/(Δ + 1), which is at most √n (Proposition 1; the paper has Δ for the
 * largest neighbourhood, one too few). In degeneracy order it is also within √m, for m edges
 * (Theorem 4). Linear in the conflicts; DSATUR takes a factor log n more.
 */
final class FrugalColouring implements Algorithm<ColouringInstance, Colours> {
  private static final String PAPER = "Agnarsson and Halldórsson, Strong Colorings of Hypergraphs";
  private static final String RATIO =
      "at most Δ times the optimum; at distance 2, min(Δ + 1, n/(Δ + 1)) <= √n times";

  static final FrugalColouring FIRST_FIT =
      new FrugalColouring(
          new AlgorithmInfo(
              "first-fit",
              "Gives each node, in the order given, the lowest free colour.",
              RATIO,
              PAPER + ", Lemma 1 and Proposition 1"),
          (graph, budget) ->
              GreedyColouring.complete(
                  graph,
                  IntStream.range(0, graph.size()).toArray(),
                  GreedyColouring.blank(graph.size())),
          false);
  static final FrugalColouring DEGENERACY =
      new FrugalColouring(
          new AlgorithmInfo(
              "degeneracy",
              "First fit, with the nodes of fewest conflicts last.",
              "as first-fit, and at most √m times the optimum for m edges",
              PAPER + ", Theorem 4"),
          (graph, budget) ->
              GreedyColouring.complete(
                  graph, new Degeneracy(graph).core(0), GreedyColouring.blank(graph.size())),
          true);
  static final FrugalColouring DSATUR =
      new FrugalColouring(
          new AlgorithmInfo(
              "dsatur",
              "Colours next the node whose neighbours show the most colours.",
              RATIO,
              "Brélaz's DSATUR; ratio by " + PAPER),
          GreedyColouring::dsatur,
          false);

  private final AlgorithmInfo info;
  private final BiFunction<Adjacency, Budget, int[]> method;
  private final boolean inDegeneracyOrder;

  private FrugalColouring(
      AlgorithmInfo info, BiFunction<Adjacency, Budget, int[]> method, boolean inDegeneracyOrder) {
    this.info = info;
    this.method = method;
    this.inDegeneracyOrder = inDegeneracyOrder;
  }

  @Override
  public AlgorithmInfo info() {
    return info;
  }

  @Override
  public void run(ColouringInstance instance, Search<Colours> search) {
    search.offer(
        Palette.colours(method.apply(Conflicts.of(instance), Budget.until(search::interrupted))));
    search.guarantee(guarantee(instance));
    if (inDegeneracyOrder && instance.distance() == 1) {
      BigInteger hundredths =
          BigInteger.valueOf(10_000L * Math.max(1, instance.graph().edgeCount()) - 1)
              .sqrt()
              .add(BigInteger.ONE);
      search.guarantee(
          new Guarantee(
              Rational.of(hundredths.longValueExact(), 100), PAPER + ", Theorem 4", false));
    }
  }

  /** Returns the ratio of any frugal colouring. */
  static Guarantee guarantee(ColouringInstance instance) {
    Graph graph = instance.graph();
    int degree = IntStream.range(0, graph.size()).map(graph::degree).max().orElse(0);
    if (instance.distance() == 1) {
      return new Guarantee(Rational.of(Math.max(1, degree)), PAPER + ", Lemma 1", false);
    }
    long square = Math.min((degree + 1L) * (degree + 1), Math.max(1, graph.size()));
    return new Guarantee(Rational.of(square, degree + 1L), PAPER + ", Proposition 1", false);
  }
}
