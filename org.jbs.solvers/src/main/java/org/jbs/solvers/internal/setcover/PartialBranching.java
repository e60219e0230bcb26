package org.jbs.solvers.internal.setcover;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * Finds the best choice of a {@link PartialSystem} by branching on sets, depth first; exponential
 * at worst. Each node is bounded by its relaxation, whose reduced costs also decide other sets. It
 * goes on where the last turn ended.
 */
public final class PartialBranching {
  /** How often a node's relaxation may advance before the node is branched on. */
  private static final int ADVANCES_PER_NODE = 20;

  /** The sets times the work of a step, which bounds the memory of the deepest path. */
  private static final long LARGEST = 40_000_000;

  private final PartialSystem whole;
  private final Deque<Branch> waiting = new ArrayDeque<>();
  private int[] best = {};
  private long bestObjective = Long.MAX_VALUE;

  /** A part of the search; the sets that it has taken and those left go by the whole's numbers. */
  private static final class Node {
    final PartialSystem problem;
    final PartialRelaxation relaxation;
    final int[] taken;
    final int[] sets;
    final long paid;

    Node(PartialSystem problem, PartialRelaxation relaxation, int[] taken, int[] sets, long paid) {
      this.problem = problem;
      this.relaxation = relaxation;
      this.taken = taken;
      this.sets = sets;
      this.paid = paid;
    }
  }

  private record Branch(Node parent, int pivot, boolean takes) {}

  /** Takes over a relaxation of the whole, which nothing else may then advance. */
  public PartialBranching(PartialSystem whole, PartialRelaxation relaxation, Budget budget) {
    this.whole = whole;
    int[] sets = IntStream.range(0, whole.system.sets()).toArray();
    examine(new Node(whole, relaxation, new int[0], sets, 0), budget);
  }

  /** Tells whether a system is small enough to try. */
  public static boolean suits(PartialSystem problem) {
    return problem.system.sets() * Relaxation.stepWork(problem.system) <= LARGEST;
  }

  /** Takes note of a choice, so that only better ones are looked for. */
  public void offer(int[] sets) {
    long objective = whole.objective(sets);
    if (objective < bestObjective) {
      best = sets;
      bestObjective = objective;
    }
  }

  public int[] best() {
    return best;
  }

  /** Searches on, and tells whether {@link #best} is now proven optimal. */
  public boolean search(Budget budget) {
    while (!waiting.isEmpty() && budget.lasts()) {
      Branch branch = waiting.pop();
      Node parent = branch.parent();
      long limit = limit(parent);
      if (parent.relaxation.bound() <= limit
          && !parent.relaxation.excludes(branch.pivot(), branch.takes(), limit)) {
        descend(branch, limit, budget);
      }
    }
    return waiting.isEmpty();
  }

  /** Returns the objective that the rest of a node must keep to improve on the best. */
  private long limit(Node node) {
    return bestObjective - 1 - node.paid;
  }

  private void descend(Branch branch, long limit, Budget budget) {
    Node parent = branch.parent();
    boolean[] open = new boolean[parent.sets.length];
    IntStream.Builder taking = IntStream.builder();
    for (int set = 0; set < open.length; set++) {
      boolean isPivot = set == branch.pivot();
      if (isPivot ? branch.takes() : parent.relaxation.excludes(set, false, limit)) {
        taking.add(set);
      } else {
        open[set] = !isPivot && !parent.relaxation.excludes(set, true, limit);
      }
    }
    int[] taken = taking.build().toArray();
    PartialSystem.Rest rest = parent.problem.after(taken, open);
    budget.spend(10 * Relaxation.stepWork(parent.problem.system) + 1000);
    if (rest.problem.cap >= 0) {
      examine(
          new Node(
              rest.problem,
              parent.relaxation.restrictedTo(rest),
              joined(parent, Arrays.stream(taken)),
              Arrays.stream(rest.outerSets).map(set -> parent.sets[set]).toArray(),
              parent.paid + rest.paid),
          budget);
    }
  }

  private static int[] joined(Node node, IntStream more) {
    return IntStream.concat(Arrays.stream(node.taken), more.map(set -> node.sets[set])).toArray();
  }

  private void examine(Node node, Budget budget) {
    PartialRelaxation relaxation = node.relaxation;
    int advances = 0;
    do {
      relaxation.advance(budget);
    } while (++advances < ADVANCES_PER_NODE
        && relaxation.bound() <= limit(node)
        && !relaxation.seemsWithin(limit(node)));
    if (relaxation.bound() > limit(node)) {
      return;
    }
    int[] rounded = relaxation.rounded();
    budget.spend(4 * Relaxation.stepWork(node.problem.system));
    if (node.problem.objective(rounded) <= limit(node)) {
      offer(PartialGreedy.mended(whole, joined(node, Arrays.stream(rounded))));
    }
    if (node.sets.length > 0) {
      int pivot = BranchAndBound.pivot(node.problem.system, relaxation.shares());
      waiting.push(new Branch(node, pivot, false));
      waiting.push(new Branch(node, pivot, true));
    }
  }
}
