package org.jbs.solvers.internal.independent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;

/**
 * Finds cycles of five nodes and grows them into sets of which at most two can be chosen. Long
 * links conflict in many such cycles and in few triangles. For one thread.
 */
final class PentagonGrower {
  private static final double LEAST_SHARE = 0.05;

  private final Adjacency graph;

  /** For each node, bit i tells that it is the i-th member or a neighbour of it. */
  private final long[] touches;

  private final IntArrayList touched = new IntArrayList();
  private final IntArrayList members = new IntArrayList();
  private long steps;

  PentagonGrower(Adjacency graph) {
    this.graph = graph;
    touches = new long[graph.size()];
  }

  /** Returns such a set around an edge, in ascending order, favouring large shares; or no nodes. */
  int[] grow(int root, int partner, double[] shares, SplittableRandom random, Budget budget) {
    touched.forEach(node -> touches[node] = 0);
    touched.clear();
    members.clear();
    steps = 20;
    add(root);
    add(partner);
    int third = -1;
    double highest = 0;
    for (int node : graph.neighbours(partner)) {
      double draw =
          touches[node] == 0b10 && shares[node] > LEAST_SHARE
              ? shares[node] * random.nextDouble()
              : 0;
      if (draw > highest) {
        highest = draw;
        third = node;
      }
    }
    boolean closed = third >= 0 && close(third, shares);
    if (closed) {
      lift(shares);
    }
    budget.spend(steps);
    return closed ? members.intStream().sorted().toArray() : new int[0];
  }

  /** Adds the third node and the best two that lead from it back to the root. */
  private boolean close(int third, double[] shares) {
    add(third);
    int fourth = -1;
    int fifth = -1;
    double best = 0;
    for (int node : graph.neighbours(third)) {
      if (touches[node] == 0b100 && shares[node] > LEAST_SHARE) {
        steps += graph.degree(node);
        for (int next : graph.neighbours(node)) {
          if (touches[next] == 0b001 && shares[node] + shares[next] > best) {
            best = shares[node] + shares[next];
            fourth = node;
            fifth = next;
          }
        }
      }
    }
    if (fourth >= 0) {
      add(fourth);
      add(fifth);
    }
    return fourth >= 0;
  }

  /** Adds each node whose strangers among the members all conflict, so that no three are free. */
  private void lift(double[] shares) {
    IntArrayList candidates = new IntArrayList();
    for (int place = 0; place < touched.size(); place++) {
      int node = touched.getInt(place);
      if (Long.bitCount(touches[node]) >= 3 && fits(node) && !members.contains(node)) {
        candidates.add(node);
      }
    }
    candidates.sort((a, b) -> Double.compare(shares[b], shares[a]));
    steps += touched.size() + 20L * candidates.size();
    for (int place = 0; place < candidates.size() && members.size() < Long.SIZE - 1; place++) {
      if (fits(candidates.getInt(place))) {
        add(candidates.getInt(place));
      }
    }
  }

  private boolean fits(int node) {
    long strangers = ~touches[node] & ((1L << members.size()) - 1);
    for (long rest = strangers; rest != 0; rest &= rest - 1) {
      if ((strangers & ~touches[members.getInt(Long.numberOfTrailingZeros(rest))]) != 0) {
        return false;
      }
    }
    return true;
  }

  private void add(int node) {
    long bit = 1L << members.size();
    members.add(node);
    touch(node, bit);
    for (int neighbour : graph.neighbours(node)) {
      touch(neighbour, bit);
    }
    steps += 2L * graph.degree(node);
  }

  private void touch(int node, long bit) {
    if (touches[node] == 0) {
      touched.add(node);
    }
    touches[node] |= bit;
  }
}
