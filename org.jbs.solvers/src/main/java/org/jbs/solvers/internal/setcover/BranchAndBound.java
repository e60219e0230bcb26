package org.jbs.solvers.internal.setcover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jbs.solvers.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheapest cover by branching on sets; exponential at worst.
 *
 * <p>Every node is reduced, split into independent parts and bounded by exact prices from the
 * relaxation, which also rule out the sets that no cheaper cover can use.
 */
final class BranchAndBound {
  private static final int STEPS_PER_NODE = 100;
  private static final int MAX_DEPTH = 400;

  private final Budget budget;
  private boolean finished = true;

  BranchAndBound(Budget budget) {
    this.budget = budget;
  }

  /** Tells whether every branch was searched, so that nothing cheaper was missed. */
  boolean isFinished() {
    return finished;
  }

  /** Returns the cheapest cover found that costs less than the limit. */
  int @Nullable [] cheapestBelow(long limit, SetSystem system, Relaxation relaxation) {
    return branch(limit, system, relaxation, 0);
  }

  private int @Nullable [] branch(long limit, SetSystem system, Relaxation relaxation, int depth) {
    Prices prices = relaxation.prices();
    double[] shares = relaxation.shares();
    int[] best = GreedyCover.guidedBy(system, shares);
    budget.spend(12 * Relaxation.stepWork(system));
    long toBeat = Math.min(limit, system.cost(best));
    int pivot = pivot(system, shares);
    for (int side = 0; side < 2 && prices.bound() < toBeat; side++) {
      if (!budget.lasts() || depth == MAX_DEPTH) {
        finished = false;
        break;
      }
      Kernel kernel = new Kernel(system);
      for (int set = 0; set < system.sets(); set++) {
        if (set == pivot && side == 0) {
          kernel.take(set);
        } else if (set == pivot || prices.boundWith(set) >= toBeat) {
          kernel.drop(set);
        }
      }
      int[] found = kernel.reduce(budget) ? solve(toBeat, system, kernel, relaxation, depth) : null;
      if (found != null) {
        best = found;
        toBeat = system.cost(found);
      }
    }
    return system.cost(best) < limit ? best : null;
  }

  private int @Nullable [] solve(
      long limit, SetSystem system, Kernel kernel, Relaxation outer, int depth) {
    List<Subsystem> parts = kernel.parts();
    List<Relaxation> relaxations = parts.stream().map(outer::restrictedTo).toList();
    budget.spend(12 * Relaxation.stepWork(system));
    IntArrayList cover = new IntArrayList(kernel.taken());
    long room = limit - system.cost(kernel.taken());
    room -= relaxations.stream().mapToLong(relaxation -> relaxation.prices().bound()).sum();
    for (int index = 0; index < parts.size() && room > 0; index++) {
      Relaxation relaxation = relaxations.get(index);
      room += relaxation.prices().bound();
      relaxation.improve(
          room, budget.part(STEPS_PER_NODE * Relaxation.stepWork(parts.get(index).system)));
      room -= relaxation.prices().bound();
    }
    for (int index = 0; index < parts.size() && room > 0; index++) {
      Subsystem part = parts.get(index);
      room += relaxations.get(index).prices().bound();
      int[] found = branch(room, part.system, relaxations.get(index), depth + 1);
      if (found == null) {
        return null;
      }
      room -= part.system.cost(found);
      cover.addElements(cover.size(), part.lift(found));
    }
    return room > 0 ? cover.toIntArray() : null;
  }

  /** Prefers a large, dear set about which the relaxation is undecided. */
  static int pivot(SetSystem system, double[] shares) {
    int best = 0;
    double bestScore = -1;
    for (int set = 0; set < system.sets(); set++) {
      double doubt = shares[set] * (1 - shares[set]) + 1e-6;
      double score = doubt * system.costs[set] * system.elementsOf.size(set);
      if (score > bestScore) {
        best = set;
        bestScore = score;
      }
    }
    return best;
  }
}
