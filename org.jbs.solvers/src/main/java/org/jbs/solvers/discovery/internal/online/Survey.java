package org.jbs.solvers.discovery.internal.online;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jbs.solvers.discovery.QueryModel;

/** The queries made so far, and what follows from their answers. */
public abstract class Survey {
  private final Oracle oracle;
  private final IntList order = new IntArrayList();
  private final BitSet asked = new BitSet();
  private final long[] remoteness;

  Survey(Oracle oracle) {
    this.oracle = oracle;
    remoteness = new long[oracle.size()];
  }

  public static Survey of(Oracle oracle) {
    return oracle.model() == QueryModel.LAYERS
        ? new LayerSurvey(oracle)
        : new DistanceSurvey(oracle);
  }

  final int size() {
    return oracle.size();
  }

  final QueryModel model() {
    return oracle.model();
  }

  final int[] queries() {
    return order.toIntArray();
  }

  /** Makes a query, unless it has been made or nothing is left to learn. */
  public final void ask(int node) {
    if (!asked.get(node) && !isComplete()) {
      asked.set(node);
      order.add(node);
      char[] row = oracle.query(node, this::learnEdge);
      Arrays.setAll(remoteness, other -> remoteness[other] + row[other]);
      learn(node, row);
    }
  }

  /** Asks at each node in turn, until a stop is called. */
  final void askAll(IntStream nodes, BooleanSupplier stop) {
    nodes.takeWhile(node -> !stop.getAsBoolean()).forEach(this::ask);
  }

  /** Returns the distances from a node that has been queried. */
  final char[] distancesFrom(int query) {
    if (!asked.get(query)) {
      throw new IllegalStateException("the node " + query + " has not been queried");
    }
    // Asking again is free, and spares the memory of keeping every answer.
    return oracle.query(query, edge -> {});
  }

  /** Returns the sum of a node's distances from the queries. */
  final long remoteness(int node) {
    return remoteness[node];
  }

  public final boolean isComplete() {
    return openPair() < 0;
  }

  /**
   * Returns the queries made, and if they were not enough, every other node that may be in an open
   * pair.
   */
  public final int[] finish() {
    return IntStream.concat(
            order.intStream(),
            IntStream.range(0, size()).filter(node -> !asked.get(node) && mayBeOpen(node)))
        .toArray();
  }

  abstract void learnEdge(int edge);

  abstract void learn(int query, char[] row);

  /** Returns one of the {@link Pairs} that may still be an edge or a non-edge, or -1. */
  abstract int openPair();

  abstract boolean mayBeOpen(int node);

  /** Returns a node of an open pair whose query promises much. The survey must not be complete. */
  abstract int promisingNode();

  /** Returns the edges known so far, in the order in which they became known. */
  public abstract IntList knownEdges();

  /**
   * Returns the edges of a connected graph that would have given the same answers. There must have
   * been a query.
   */
  abstract IntList supposedEdges();

  /** Returns how many {@link #supposedEdges} there are, which changes whenever they do. */
  abstract long supposedEdgeCount();
}
