package org.jbs.solvers.discovery.internal.online;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jbs.solvers.discovery.internal.Lookalikes;
import org.jbs.solvers.discovery.internal.Pairs;

/** By layers, a pair is known once some query has its ends in different layers. */
final class LayerSurvey extends Survey {
  private final Lookalikes groups;
  private final IntList edges = new IntArrayList();

  LayerSurvey(Oracle oracle) {
    super(oracle);
    groups = new Lookalikes(oracle.size());
  }

  @Override
  void learnEdge(int edge) {
    if (groups.areAlike(Pairs.first(edge), Pairs.second(edge))) {
      edges.add(edge);
    }
  }

  @Override
  void learn(int query, char[] row) {
    groups.refine(row);
  }

  @Override
  int openPair() {
    return groups.pairs() == 0 ? -1 : Pairs.of(groups.members()[0], groups.members()[1]);
  }

  @Override
  boolean mayBeOpen(int node) {
    return groups.isGrouped(node);
  }

  @Override
  int promisingNode() {
    return Arrays.stream(groups.members())
        .reduce((a, b) -> remoteness(b) > remoteness(a) ? b : a)
        .orElseThrow();
  }

  @Override
  public IntList knownEdges() {
    return edges;
  }

  @Override
  IntList supposedEdges() {
    return edges;
  }

  @Override
  long supposedEdgeCount() {
    return edges.size();
  }
}
