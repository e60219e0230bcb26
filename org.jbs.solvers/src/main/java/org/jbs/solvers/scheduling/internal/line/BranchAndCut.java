package org.jbs.solvers.scheduling.internal.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * Decides whether a stretch can be served in so many rounds.
 *
 * <p>Solves the relaxation with the cliques it violates, and branches on how many of the users
 * between two stations, or of the first few of them, are served from the right. Neighbours can
 * stand in for each other, so that says more than a branch on one user. A branch is closed only by
 * a sum of rows that is contradictory in whole numbers; one that the sum does not use is skipped.
 */
final class BranchAndCut {
  private static final int MOST_TIGHT_ROWS = 1000;
  private static final int MOST_BRANCHES = 1000;
  private static final int STEPS_PER_ARROW = 25;
  private static final int STEPS_PER_PIVOT = 1000;
  private static final double WHOLE_GAP_BONUS = 100;
  private static final double WHOLE_FACTOR = 1 << 24;

  private final Stretch stretch;
  private final DualSimplex simplex;
  private final List<Row> branches = new ArrayList<>();
  private Budget budget = new Budget(0, () -> false);
  private int rounds;
  private boolean branched;

  /** The depths of the branches that the last refutation rests on. */
  private BitSet blamed = new BitSet();

  BranchAndCut(Stretch stretch, double[] costs) {
    this.stretch = stretch;
    simplex = new DualSimplex(costs);
  }

  /** Searches, starting from the basis of the last call. */
  Decision decide(int allowedRounds, Budget allowedSteps) {
    budget = allowedSteps;
    rounds = allowedRounds;
    branched = false;
    return explore();
  }

  /** After {@link Decision#SERVED}: writes the arrows into a selection for the whole line. */
  void select(boolean[] fromRight) {
    stretch.select(simplex.values(), fromRight);
  }

  /** After {@link Decision#REFUTED}: returns weights that prove it, if no branch was needed. */
  Optional<ArrowWeights> weights() {
    return branched ? Optional.empty() : Optional.of(stretch.bound(simplex.conflict()));
  }

  private Decision explore() {
    Decision relaxed = relax();
    if (relaxed != Decision.SERVED) {
      return relaxed;
    }
    double[] values = simplex.values();
    double[] rounded = Arrays.stream(values).map(value -> value > 0.5 ? 1 : 0).toArray();
    if (overloaded(rounded).isEmpty()) {
      return Decision.SERVED;
    }
    int[] group = fractionalGroup(values);
    int depth = branches.size();
    if (group.length == 0 || depth == MOST_BRANCHES) {
      return Decision.UNDECIDED;
    }
    branched = true;
    double sum = Arrays.stream(group).mapToDouble(variable -> values[variable]).sum();
    Row down = Row.atMost(group, (int) sum);
    Row up = Row.atLeast(group, (int) sum + 1);
    BitSet causes = new BitSet();
    for (Row branch : sum % 1 < 0.5 ? List.of(down, up) : List.of(up, down)) {
      branches.add(branch);
      Decision decision = explore();
      branches.remove(depth).release();
      if (decision != Decision.REFUTED || !blamed.get(depth)) {
        return decision;
      }
      causes.or(blamed);
    }
    causes.clear(depth);
    blamed = causes;
    return Decision.REFUTED;
  }

  private Decision relax() {
    simplex.setRounds(rounds);
    double[] values = simplex.values();
    Deque<Row> waiting = new ArrayDeque<>(branches);
    while (!budget.isSpent() && simplex.tightRows() < MOST_TIGHT_ROWS) {
      Row row = simplex.brokenBound();
      while (row == null && !waiting.isEmpty()) {
        Row next = waiting.poll();
        row = next.excess(values, rounds) > DualSimplex.TOLERANCE ? next : null;
      }
      if (row == null) {
        branches.stream()
            .filter(branch -> branch.excess(values, rounds) > DualSimplex.TOLERANCE)
            .forEach(waiting::add);
        if (waiting.isEmpty()) {
          waiting.addAll(overloaded(values));
        }
        if (waiting.isEmpty()) {
          return Decision.SERVED;
        }
      } else {
        budget.spend(
            STEPS_PER_PIVOT
                + 3L * values.length
                + (long) simplex.tightRows() * simplex.tightRows() / 4);
        if (!simplex.enforce(row)) {
          return isContradictory(simplex.conflict()) ? Decision.REFUTED : Decision.UNDECIDED;
        }
      }
    }
    return Decision.UNDECIDED;
  }

  private List<Row> overloaded(double[] values) {
    budget.spend((long) STEPS_PER_ARROW * stretch.size());
    return stretch.overloaded(values, rounds);
  }

  /** Adds up the rows with whole factors, small enough for doubles to hold every sum exactly. */
  private boolean isContradictory(Map<Row, Double> conflict) {
    double scale = WHOLE_FACTOR / Collections.max(conflict.values());
    double[] sum = new double[stretch.variables()];
    long slack = 0;
    for (Map.Entry<Row, Double> term : conflict.entrySet()) {
      long factor = Math.round(term.getValue() * scale);
      term.getKey().addTo(sum, (double) factor);
      slack += factor * term.getKey().limit(rounds);
    }
    for (double coefficient : sum) {
      slack -= (long) Math.min(0, coefficient);
    }
    blamed = new BitSet();
    for (int depth = 0; depth < branches.size(); depth++) {
      blamed.set(depth, conflict.containsKey(branches.get(depth)));
    }
    return slack < 0;
  }

  /**
   * Returns the variables of a gap, or else its first few, whose sum is far from whole. Wide gaps
   * go first, as their arrows decide most.
   */
  private int[] fractionalGroup(double[] values) {
    double best = 0;
    int bestFrom = 0;
    int bestTo = 0;
    int from = 0;
    double sum = 0;
    for (int to = 1; to <= values.length; to++) {
      sum += values[to - 1];
      boolean wholeGap = to == values.length || !stretch.shareStations(from, to);
      double distance = Math.abs(sum - Math.rint(sum));
      double score = distance * stretch.gap(from) * (wholeGap ? WHOLE_GAP_BONUS : 1);
      if (distance > 10 * DualSimplex.TOLERANCE && score > best) {
        best = score;
        bestFrom = from;
        bestTo = to;
      }
      if (wholeGap) {
        from = to;
        sum = 0;
      }
    }
    return IntStream.range(bestFrom, bestTo).toArray();
  }
}
