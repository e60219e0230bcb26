package org.jbs.solvers.internal.independent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * Approximates the linear program in which every clique holds one node at most, and every set from
 * {@link PentagonGrower} two, and returns its dual as a {@link CliqueCover}.
 *
 * <p>With an entropy term added, a node's share is exp((weight - prices) / temperature), and the
 * best price of one clique just scales its members' shares to a sum of one. Sweeps of that step
 * alternate with a search for overfull cliques while the temperature falls. Each sweep takes time
 * linear in the cliques. The prices are rounded and topped up, so the cover is exact.
 */
public final class CliqueRelaxation {
  private static final double HOT = 0.15;
  private static final double COLD = 0.004;
  private static final int SWEEPS_PER_STAGE = 12;
  private static final double MAX_EXPONENT = 50;

  private final WeightedGraph graph;
  private final CliqueGrower grower;
  private final PentagonGrower pentagons;
  private final SplittableRandom random;
  private final List<Row> rows = new ArrayList<>();
  private final double[] shares;

  public CliqueRelaxation(WeightedGraph graph, long seed) {
    this.graph = graph;
    grower = new CliqueGrower(graph.adjacency());
    pentagons = new PentagonGrower(graph.adjacency());
    random = new SplittableRandom(seed);
    shares = new double[graph.size()];
  }

  /** Returns how much of each node the last solution takes. */
  public double[] shares() {
    return shares;
  }

  /** Cools over so many stages, or until the budget is spent. */
  public CliqueCover solve(int stages, Budget budget) {
    if (rows.isEmpty()) {
      CliqueCover.greedy(graph, IntStream.range(0, graph.size()).toArray(), budget)
          .cliques()
          .forEach(clique -> rows.add(new Row(clique.members(), 1, (double) clique.price())));
    }
    double scale = Arrays.stream(graph.weights()).average().orElse(1);
    for (int stage = 0; stage < stages && !budget.isSpent(); stage++) {
      double temperature = scale * HOT * StrictMath.pow(COLD / HOT, stage / (stages - 1.0));
      if (stage > 0) {
        separate(budget);
      }
      balance(temperature, budget);
      rows.removeIf(row -> row.price <= 1e-6 * temperature);
    }
    return exactCover();
  }

  private void balance(double temperature, Budget budget) {
    double[] unpaid = Arrays.stream(graph.weights()).asDoubleStream().toArray();
    int[] starts = new int[rows.size() + 1];
    IntArrayList packed = new IntArrayList();
    double[] room = new double[rows.size()];
    int[] capacities = rows.stream().mapToInt(row -> row.capacity).toArray();
    for (int index = 0; index < room.length; index++) {
      Row row = rows.get(index);
      for (int member : row.members) {
        unpaid[member] -= row.price;
      }
      packed.addElements(packed.size(), row.members);
      starts[index + 1] = packed.size();
      room[index] = exp(-row.price / temperature);
    }
    Arrays.setAll(shares, node -> exp(unpaid[node] / temperature));
    int[] members = packed.elements();
    double[] factors = new double[room.length];
    Arrays.fill(factors, 1);
    for (int sweep = 0;
        sweep < SWEEPS_PER_STAGE && budget.spend(packed.size() + 6L * room.length);
        sweep++) {
      for (int index = 0; index < room.length; index++) {
        double sum = 0;
        for (int place = starts[index]; place < starts[index + 1]; place++) {
          sum += shares[members[place]];
        }
        // The room is the factor at which the price would turn negative.
        double factor = Math.min(factors[index] * capacities[index] / sum, 1 / room[index]);
        double change = factor / factors[index];
        if (change != 1 && change > 0) {
          factors[index] = factor;
          for (int place = starts[index]; place < starts[index + 1]; place++) {
            shares[members[place]] *= change;
          }
        }
      }
    }
    for (int index = 0; index < room.length; index++) {
      rows.get(index).price -= temperature * StrictMath.log(factors[index]);
    }
  }

  private static double exp(double exponent) {
    return StrictMath.exp(Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponent)));
  }

  /** Adds overfull sets, then puts the rows in the order of the nodes for the cache's sake. */
  private void separate(Budget budget) {
    for (int node = 0; node < shares.length && !budget.isSpent(); node++) {
      if (shares[node] > 0.02) {
        addIfOverfull(grower.grow(node, partnerOf(node), shares, -1, budget), 1);

        int partner = shares[node] > 0.15 && shares[node] < 0.85 ? partnerOf(node) : -1;
        if (partner >= 0) {
          addIfOverfull(pentagons.grow(node, partner, shares, random, budget), 2);
        }
      }
    }
    rows.sort((a, b) -> Arrays.compare(a.members, b.members));
    for (int index = 1; index < rows.size(); index++) {
      Row earlier = rows.get(index - 1);
      if (Arrays.equals(earlier.members, rows.get(index).members)) {
        rows.get(index).price += earlier.price;
        earlier.price = -1;
      }
    }
    rows.removeIf(row -> row.price < 0);
  }

  private void addIfOverfull(int[] members, int capacity) {
    double sum = 0;
    for (int member : members) {
      sum += shares[member];
    }
    if (sum > capacity * 1.01) {
      rows.add(new Row(members, capacity, 0));
    }
  }

  /** Draws a neighbour, most likely one with a large share; -1 if there is none. */
  private int partnerOf(int node) {
    int partner = -1;
    double highest = 0;
    for (int neighbour : graph.adjacency().neighbours(node)) {
      double draw = shares[neighbour] > highest ? shares[neighbour] * random.nextDouble() : 0;
      if (draw > highest) {
        highest = draw;
        partner = neighbour;
      }
    }
    return partner;
  }

  /** Rounds the prices and then sets each to what its two neediest members call for. */
  private CliqueCover exactCover() {
    long[] unpaid = graph.weights().clone();
    long[] prices = new long[rows.size()];
    for (int pass = 0; pass < 5; pass++) {
      for (int index = 0; index < prices.length; index++) {
        Row row = rows.get(index);
        long change =
            pass == 0
                ? Math.round(row.price)
                : row.capacity > 1
                    ? 0
                    : Math.max(-prices[index], correction(row.members, unpaid, pass == 4));
        prices[index] += change;
        for (int member : row.members) {
          unpaid[member] -= change;
        }
      }
    }
    List<PricedClique> cliques = new ArrayList<>();
    for (int index = 0; index < prices.length; index++) {
      if (prices[index] > 0) {
        cliques.add(
            new PricedClique(rows.get(index).members, rows.get(index).capacity, prices[index]));
      }
    }
    for (int node = 0; node < unpaid.length; node++) {
      if (unpaid[node] > 0) {
        cliques.add(new PricedClique(new int[] {node}, 1, unpaid[node]));
      }
    }
    return new CliqueCover(cliques);
  }

  /** Any change between the two largest debts is best; the middle leaves room for other cliques. */
  private static long correction(int[] members, long[] unpaid, boolean inFull) {
    long first = Long.MIN_VALUE;
    long second = Long.MIN_VALUE;
    for (int member : members) {
      second = Math.max(second, Math.min(first, unpaid[member]));
      first = Math.max(first, unpaid[member]);
    }
    return inFull || members.length == 1 ? first : (first + second) / 2;
  }

  private static final class Row {
    private final int[] members;
    private final int capacity;
    private double price;

    Row(int[] members, int capacity, double price) {
      this.capacity = capacity;
      this.members = members;
      this.price = price;
    }
  }
}
