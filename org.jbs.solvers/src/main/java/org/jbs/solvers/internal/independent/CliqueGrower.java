package org.jbs.solvers.internal.independent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;

/** Grows cliques greedily from the nodes of highest score. For one thread. */
final class CliqueGrower {
  private final Adjacency graph;
  private final int[] markedBy;
  private final int[] candidates;
  private final IntArrayList clique = new IntArrayList();

  CliqueGrower(Adjacency graph) {
    this.graph = graph;
    markedBy = new int[graph.size()];
    candidates = new int[graph.size()];
  }

  /**
   * Returns, in ascending order, a clique that no node scoring above the threshold can join.
   *
   * @param partner a neighbour of the root to take first, or -1
   */
  int[] grow(int root, int partner, double[] scores, double threshold, Budget budget) {
    int count = 0;
    for (int neighbour : graph.neighbours(root)) {
      if (scores[neighbour] > threshold) {
        candidates[count++] = neighbour;
      }
    }
    clique.clear();
    clique.add(root);
    long steps = 20L + graph.degree(root);
    while (count > 0) {
      int pick = partner >= 0 && clique.size() == 1 ? partner : highest(count, scores);
      clique.add(pick);
      for (int neighbour : graph.neighbours(pick)) {
        markedBy[neighbour] = pick + 1;
      }
      steps += graph.degree(pick) + 2L * count;
      int kept = 0;
      for (int place = 0; place < count; place++) {
        if (markedBy[candidates[place]] == pick + 1) {
          candidates[kept++] = candidates[place];
        }
      }
      count = kept;
    }
    budget.spend(steps);
    int[] members = clique.toIntArray();
    Arrays.sort(members);
    return members;
  }

  private int highest(int count, double[] scores) {
    int pick = candidates[0];
    for (int place = 1; place < count; place++) {
      pick = scores[candidates[place]] > scores[pick] ? candidates[place] : pick;
    }
    return pick;
  }
}
