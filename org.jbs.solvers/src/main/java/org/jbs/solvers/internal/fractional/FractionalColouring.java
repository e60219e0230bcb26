package org.jbs.solvers.internal.fractional;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.independent.Annealing;
import org.jbs.solvers.internal.independent.IndependentSetSearch;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.lp.ColumnGeneration;
import org.jbs.solvers.internal.lp.CoverSimplex;
import org.jbs.solvers.internal.lp.ExactBasis;
import org.jbs.solvers.internal.run.Budget;

/**
 * Solves the program that covers the demands of some nodes by independent sets. Can be resumed.
 *
 * <p>Annealing looks for sets that cost more than 1 at the simplex's prices, with more effort when
 * it finds none, and at last exact search does. Each finished exact search turns the prices into a
 * proven bound, for the whole graph too. The method of Mehrotra and Trick for colouring.
 */
public final class FractionalColouring {
  /** The most nodes for which a full inverse of the basis pays. */
  public static final int MAX_NODES = 1500;

  private static final double UNITS = 1e12;
  private static final double IMPROVING = UNITS * (1 + 1e-8);

  /** A length within this factor of a goal differs from it by rounding only. */
  private static final double NEARLY = 1 + 1e-11;

  private static final int FEW_SWEEPS = 6;
  private static final int MANY_SWEEPS = 400;

  private final int[] nodes;
  private final IntUnaryOperator placeOf;
  private final WeightedGraph patch;
  private final List<Rational> demands;
  private final CoverSimplex simplex;
  private final SplittableRandom random;
  private int sweeps;
  private boolean solved;

  /** Takes the nodes to cover, at least one, whose demands are positive. */
  public FractionalColouring(
      Adjacency graph, int[] nodes, IntFunction<Rational> demandOf, long seed) {
    this.nodes = nodes;
    placeOf = graph.places(nodes);
    patch = new WeightedGraph(graph.induced(nodes), new long[nodes.length]);
    demands = Arrays.stream(nodes).mapToObj(demandOf).toList();
    simplex = new CoverSimplex(demands.stream().mapToDouble(Rational::toDouble).toArray());
    random = new SplittableRandom(seed);
  }

  public int size() {
    return nodes.length;
  }

  public boolean isSolved() {
    return solved;
  }

  /** Tells whether the cover is this short, so that these nodes can give no higher bound. */
  boolean isDownTo(double length) {
    return simplex.length() <= length * NEARLY;
  }

  /** Offers independent sets of the whole graph as columns. */
  public void suggest(List<int[]> sets) {
    int[] order = byNeed();
    for (int[] set : sets) {
      simplex.add(
          maximal(Arrays.stream(set).map(placeOf).filter(place -> place >= 0).toArray(), order));
    }
  }

  /** Goes on until the program is solved, its length is down to the goal or the budget is spent. */
  public void run(double goal, Budget budget, Consumer<Prices> proofs) {
    sweeps = FEW_SWEEPS;
    if (!solved) {
      ColumnGeneration.run(simplex, work -> price(work, proofs), goal * NEARLY, budget);
    }
  }

  private boolean price(Budget budget, Consumer<Prices> proofs) {
    long[] units =
        Arrays.stream(simplex.prices())
            .mapToLong(price -> price < 1e-11 ? 0 : (long) (price * UNITS))
            .toArray();
    if (anneal(units, budget)) {
      sweeps = Math.max(FEW_SWEEPS, sweeps * 9 / 10);
    } else if (sweeps < Math.min(MANY_SWEEPS, nodes.length)) {
      sweeps *= 3;
    } else {
      HeavySet dearest = prove(units, false, budget, proofs);
      if (dearest.weight() > IMPROVING) {
        simplex.add(maximal(dearest.nodes(), byNeed()));
      } else if (dearest.isProven()) {
        solved = true;
        new ExactBasis(simplex)
            .prices()
            .flatMap(Prices::whole)
            .ifPresent(exact -> prove(exact, true, budget.renewed(), proofs));
      }
    }
    return !solved;
  }

  /** Returns the sets of the cover so far, as nodes of the whole graph. */
  public List<int[]> sets() {
    return simplex.basicSets().stream().map(set -> WeightedGraph.lift(set, nodes)).toList();
  }

  /** Returns the lengths of the {@link #sets}, with rounding errors. */
  public double[] lengths() {
    return simplex.lengths();
  }

  /** Returns the lengths as fractions if the basis is small. They still have to be checked. */
  public Optional<List<Rational>> exactLengths() {
    return new ExactBasis(simplex).lengths(demands);
  }

  private boolean anneal(long[] units, Budget budget) {
    int[] priced = IntStream.range(0, nodes.length).filter(place -> units[place] > 0).toArray();
    WeightedGraph support = new WeightedGraph(patch.adjacency(), units).induced(priced);
    IntUnaryOperator inSupport = patch.adjacency().places(priced);
    List<int[]> starts = simplex.basicSets();
    int[] order = byNeed();
    LongSet seen = new LongOpenHashSet();
    budget.spend(2 * patch.adjacency().volume());
    for (int attempt = 0;
        attempt < 4 + nodes.length / 25 && budget.spend(40L * nodes.length);
        attempt++) {
      int[] start =
          Arrays.stream(starts.get(random.nextInt(starts.size())))
              .map(inSupport)
              .filter(place -> place >= 0)
              .toArray();
      int[] found =
          Annealing.improve(
              support, start, Annealing.WARM, attempt % 4 == 0 ? 0 : sweeps, random, budget);
      if (support.weightOf(found) > IMPROVING && seen.add(support.weightOf(found))) {
        simplex.add(maximal(WeightedGraph.lift(found, priced), order));
      }
    }
    return !seen.isEmpty();
  }

  private HeavySet prove(long[] units, boolean exact, Budget budget, Consumer<Prices> proofs) {
    HeavySet dearest =
        IndependentSetSearch.heaviest(new WeightedGraph(patch.adjacency(), units), budget);
    if (dearest.isProven() && dearest.weight() > 0) {
      int[] priced = IntStream.range(0, nodes.length).filter(place -> units[place] > 0).toArray();
      proofs.accept(
          new Prices(
              WeightedGraph.lift(priced, nodes),
              Arrays.stream(units).filter(unit -> unit > 0).toArray(),
              dearest.weight(),
              exact));
    }
    return dearest;
  }

  /** Orders the nodes by rising surplus, ties at random. */
  private int[] byNeed() {
    double[] keys =
        Arrays.stream(simplex.surpluses())
            .map(surplus -> surplus + 1e-9 * random.nextDouble())
            .toArray();
    int[] order = IntStream.range(0, nodes.length).toArray();
    IntArrays.mergeSort(order, (a, b) -> Double.compare(keys[a], keys[b]));
    return order;
  }

  private int[] maximal(int[] set, int[] order) {
    int[] candidates = Arrays.copyOf(set, set.length + order.length);
    System.arraycopy(order, 0, candidates, set.length, order.length);
    int[] members = patch.firstFit(candidates);
    Arrays.sort(members);
    return members;
  }
}
