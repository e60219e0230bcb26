package org.jbs.solvers.spectrum.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jbs.solvers.internal.run.Budget;

/**
 * Decides whether a span suffices, by branching on the order of pairs. Exact and exponential.
 *
 * <p>It takes the clashing pair with the least room for each failure it has caused, and restarts
 * ever less often, so that it finds the hard part of a large band. Turning an allocation upside
 * down gives another, so the first decision needs one branch only.
 */
final class OrderSearch implements Improver {
  private static final int NO_PAIR = -1;
  private static final long FIRST_RESTART = 100;

  /** Which span to try. */
  enum Aim {
    /** One unit below the best allocation, which either improves it or proves it optimal. */
    BELOW_BEST,
    /** A little above the bound, which raises it step by step. */
    ABOVE_BOUND
  }

  /** A decision whose other branch is still to be tried. */
  private record Decision(int pair, int alternative, int mark) {}

  private final Band band;
  private final Pairs pairs;
  private final Aim aim;
  private final int[] failures;
  private final Deque<Decision> decisions = new ArrayDeque<>();
  private Precedences precedences;
  private long target;
  private long restartInterval = FIRST_RESTART;
  private long failuresLeft;
  private boolean branched;

  OrderSearch(Band band, Pairs pairs, Aim aim) {
    this.band = band;
    this.pairs = pairs;
    this.aim = aim;
    failures = new int[pairs.count()];
    precedences = new Precedences(band, pairs, target);
  }

  @Override
  public void improve(Incumbent incumbent, Budget budget) {
    while (!budget.isSpent()) {
      long bound = incumbent.bound();
      long gap = incumbent.span() - bound;
      if (gap <= 0) {
        return;
      }
      if (target < bound || target >= bound + gap) {
        target = bound + (aim == Aim.BELOW_BEST ? gap - 1 : gap / 8);
        restartInterval = FIRST_RESTART;
        restart(budget);
      }
      step(incumbent, budget);
    }
  }

  private void restart(Budget budget) {
    precedences = new Precedences(band, pairs, target);
    decisions.clear();
    branched = false;
    restartInterval += restartInterval / 2;
    failuresLeft = restartInterval;
    budget.spend(band.graph().volume());
  }

  private void step(Incumbent incumbent, Budget budget) {
    if (!precedences.propagate(budget)) {
      backtrack(incumbent, budget);
    } else if (!budget.isSpent()) {
      descend(incumbent, budget);
    }
  }

  private void descend(Incumbent incumbent, Budget budget) {
    int pair = tightestClash();
    budget.spend(pairs.count());
    if (pair == NO_PAIR) {
      incumbent.offer(precedences.earliestStarts());
      return;
    }
    int first = pairs.first(pair);
    int second = pairs.second(pair);
    long[] guide = incumbent.starts();
    int lower = guide[first] <= guide[second] ? first : second;
    if (branched) {
      decisions.push(new Decision(pair, first + second - lower, precedences.mark()));
    }
    branched = true;
    precedences.decide(pair, lower);
  }

  private void backtrack(Incumbent incumbent, Budget budget) {
    failures[precedences.failedPair()]++;
    if (decisions.isEmpty()) {
      incumbent.prove(target + 1);
    } else if (--failuresLeft == 0) {
      restart(budget);
    } else {
      Decision last = decisions.pop();
      precedences.undo(last.mark());
      precedences.decide(last.pair(), last.alternative());
    }
  }

  private int tightestClash() {
    int tightest = NO_PAIR;
    double least = Double.POSITIVE_INFINITY;
    for (int pair = 0; pair < failures.length; pair++) {
      if (precedences.lower(pair) == Precedences.OPEN && precedences.clashesAtEarliest(pair)) {
        double room = (room(pairs.first(pair)) + room(pairs.second(pair))) / (1.0 + failures[pair]);
        if (room < least) {
          least = room;
          tightest = pair;
        }
      }
    }
    return tightest;
  }

  private long room(int terminal) {
    return precedences.latest(terminal) - precedences.earliest(terminal) + 1;
  }
}
