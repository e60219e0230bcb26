package org.jbs.solvers.domination.internal.backbone;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.setcover.IndexSet;

/**
 * Simulated annealing on a small backbone. A move takes a few nodes out or puts some in, mends the
 * backbone and then drops what has become needless; it costs O(size of the backbone).
 */
final class Annealing {
  private static final double HOT = 0.2;
  private static final double COLD = 0.1;

  private final Backbone backbone;
  private final int fixed;
  private final SplittableRandom random;
  private final Repair repair;
  private final CutNodes cutNodes;
  private final boolean[] indispensable;

  /** Takes a backbone whose nodes below {@code fixed} must stay. */
  Annealing(Backbone backbone, int fixed, SplittableRandom random) {
    this.backbone = backbone;
    this.fixed = fixed;
    this.random = random;
    repair = new Repair(backbone, random);
    cutNodes = new CutNodes(backbone.graph.size());
    indispensable = CutNodes.of(backbone.graph);
    Arrays.fill(indispensable, 0, fixed, true);
  }

  /** Returns the last of the cheapest backbones met in this many moves for each chosen node. */
  int[] run(int movesPerNode, Budget budget) {
    dropNeedless();
    int[] best = backbone.chosen.toArray();
    long bestCost = backbone.cost;
    long[] costs =
        Arrays.stream(best)
            .filter(node -> !indispensable[node])
            .mapToLong(node -> backbone.costs[node])
            .toArray();
    double typical = Arrays.stream(costs).average().orElse(0);
    int moves = movesPerNode * costs.length;
    for (int move = 0; move < moves && budget.lasts(); move++) {
      long before = backbone.cost;
      double temperature = typical * (HOT + (COLD - HOT) * move / moves);
      repair.begin();
      disturb();
      repair.mend(typical);
      dropNeedless();
      if (backbone.cost - before > -temperature * StrictMath.log(random.nextDouble())) {
        repair.undo();
      } else if (backbone.cost <= bestCost) {
        best = backbone.chosen.toArray();
        bestCost = backbone.cost;
      }
      budget.spend(backbone.work + 50);
      backbone.work = 0;
    }
    return best;
  }

  private void disturb() {
    int size = backbone.graph.size();
    if (random.nextInt(4) == 0 && fixed < size) {
      int node = cheaper(random.nextInt(fixed, size), random.nextInt(fixed, size));
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        if (!backbone.chosen.contains(node)) {
          repair.flip(node);
        }
        node = cheaper(neighbourOf(node), neighbourOf(node));
      }
      return;
    }
    int node = backbone.chosen.draw(random);
    for (int tries = 0; tries < 10 && indispensable[node]; tries++) {
      node = backbone.chosen.draw(random);
    }
    for (int left = 1 + random.nextInt(5); left > 0; left--) {
      if (backbone.chosen.contains(node) && !indispensable[node]) {
        repair.flip(node);
      }
      node = neighbourOf(node);
      if (!backbone.chosen.contains(node) && backbone.linkCounts[node] > 0) {
        node = backbone.links[node][random.nextInt(backbone.linkCounts[node])];
      }
    }
  }

  private int cheaper(int node, int other) {
    return backbone.costs[other] < backbone.costs[node] ? other : node;
  }

  private int neighbourOf(int node) {
    int[] neighbours = backbone.graph.neighbours(node);
    return neighbours.length == 0 ? node : neighbours[random.nextInt(neighbours.length)];
  }

  /** Drops nodes while some can go: dear ones first, and those just added last. */
  private void dropNeedless() {
    IndexSet chosen = backbone.chosen;
    while (chosen.size() > 1) {
      cutNodes.find(backbone.links, backbone.linkCounts, chosen.get(0));
      backbone.work += 14L * chosen.size();
      int pick = -1;
      int needless = 0;
      double pickSaving = -1;
      for (int index = 0; index < chosen.size(); index++) {
        int node = chosen.get(index);
        if (backbone.dependants[node] == 0 && node >= fixed && !cutNodes.isCut(node)) {
          needless++;
          double saving = repair.touched(node) ? 0 : (double) backbone.costs[node];
          saving = (saving + 0.5) * (1 + 0.3 * random.nextDouble());
          if (saving > pickSaving) {
            pick = node;
            pickSaving = saving;
          }
        }
      }
      if (pick < 0) {
        return;
      }
      repair.flip(pick);
      // Only a node that has lost a link can have stopped being a cut node.
      if (needless == 1 && !hasIdleLink(pick)) {
        return;
      }
    }
  }

  private boolean hasIdleLink(int node) {
    for (int at = 0; at < backbone.linkCounts[node]; at++) {
      if (backbone.dependants[backbone.links[node][at]] == 0) {
        return true;
      }
    }
    return false;
  }
}
