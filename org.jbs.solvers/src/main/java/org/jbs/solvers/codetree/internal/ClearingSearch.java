package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jbs.solvers.internal.run.Budget;

/**
 * Finds the fewest codes to move, by branch and bound over the nodes to clear on each level.
 *
 * <p>From the top down, a level clears exactly the split nodes that exceed its room. Nodes of one
 * shape are interchangeable, so only their number is branched on. {@link LevelPrices} are tuned
 * again on entering a level; they order its nodes and bound every choice among them. Exponential at
 * worst, as the problem is NP-hard (Mihalak, Theorem 5.7).
 */
final class ClearingSearch {
  private final Shapes shapes;
  private final Budget budget;
  private final LevelPrices relaxation;
  private final int[][] cleared;
  private int[][] bestCleared = new int[0][];
  private int mostStaying;

  /** Prepares to look for a way that moves fewer codes than a known one. */
  ClearingSearch(Shapes shapes, int knownMoves, Budget budget) {
    this.shapes = shapes;
    this.budget = budget;
    relaxation = new LevelPrices(shapes);
    relaxation.priceScarcestLevel();
    cleared = new int[shapes.top + 1][];
    mostStaying = shapes.codes - knownMoves;
  }

  /** Returns whether the search came to its end, which proves {@link #moves} least. */
  boolean run() {
    descend(shapes.top, shapes.occurrences[shapes.top], 0);
    return !budget.isSpent();
  }

  int moves() {
    return shapes.codes - mostStaying;
  }

  /** Returns the placements of the best way found, if it beats the known one. */
  Optional<List<Branch>> placements(Subtree tree, Subtree code) {
    return bestCleared.length == 0
        ? Optional.empty()
        : Optional.of(TopDown.place(tree, code, this::chosen));
  }

  private List<Branch> chosen(List<Branch> nodes) {
    int[] wanted = bestCleared[nodes.get(0).level()].clone();
    List<Branch> victims = new ArrayList<>();
    for (Branch node : nodes) {
      if (wanted[shapes.of(node.tree())]-- > 0) {
        victims.add(node);
      }
    }
    return victims;
  }

  /**
   * Returns the bound, in thousandths, that a better way must reach below so many staying codes.
   */
  private long goal(int staying) {
    return (mostStaying + 1L - staying) * LevelPrices.UNIT;
  }

  private void descend(int level, int[] counts, int stayingAbove) {
    int staying = stayingAbove + counts[Shapes.CODE];
    if (level == 0) {
      if (staying > mostStaying) {
        mostStaying = staying;
        bestCleared = cleared.clone();
      }
      return;
    }
    int surplus = Shapes.splitNodes(counts) - shapes.room[level];
    if (surplus <= 0) {
      cleared[level] = new int[counts.length];
      descend(level - 1, shapes.children(level, counts), staying);
    } else if (relaxation.improve(level, counts, goal(stayingAbove), budget)
        >= goal(stayingAbove)) {
      branch(level, counts, surplus, staying);
    }
  }

  /** Tries the choices of nodes to clear in lexicographic order of their worth. */
  private void branch(int level, int[] counts, int surplus, int staying) {
    int[] nodes = Shapes.ascending(counts, shape -> relaxation.worth(level, shape));
    long[] worthBefore = new long[nodes.length + 1];
    for (int node = 0; node < nodes.length; node++) {
      worthBefore[node + 1] = worthBefore[node] + relaxation.worth(level, nodes[node]);
    }
    long bound = worthBefore[nodes.length] + relaxation.credit(level - 1);
    int[] picks = new int[surplus];
    long[] lostBefore = new long[surplus + 1];
    int depth = 0;
    int next = 0;
    while (!budget.isSpent()) {
      int end = next + surplus - depth;
      if (end <= nodes.length
          && bound - lostBefore[depth] - worthBefore[end] + worthBefore[next] >= goal(staying)) {
        for (; depth < surplus; depth++, next++) {
          picks[depth] = next;
          lostBefore[depth + 1] = lostBefore[depth] + worthBefore[next + 1] - worthBefore[next];
        }
        clear(level, counts, Arrays.stream(picks).map(pick -> nodes[pick]).toArray(), staying);
      }
      if (depth == 0) {
        return;
      }
      depth--;
      next = picks[depth];
      while (next < nodes.length && nodes[next] == nodes[picks[depth]]) {
        next++;
      }
      budget.spend(next - picks[depth]);
    }
  }

  private void clear(int level, int[] counts, int[] victims, int staying) {
    budget.spend(counts.length + victims.length + 50L);
    int[] remaining = counts.clone();
    cleared[level] = new int[counts.length];
    for (int shape : victims) {
      remaining[shape]--;
      cleared[level][shape]++;
    }
    descend(level - 1, shapes.children(level, remaining), staying);
  }
}
