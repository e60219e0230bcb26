package org.jbs.solvers.spectrum.internal;

import java.util.function.Predicate;
import org.jbs.solvers.internal.run.Budget;

/** Visits every way to order all interfering pairs of a small band that fits into a span. */
final class Orientations {
  private final Pairs pairs;
  private final Precedences precedences;
  private final Budget budget;
  private final Predicate<Precedences> visitor;

  private Orientations(
      Band band, Pairs pairs, long span, Budget budget, Predicate<Precedences> visitor) {
    this.pairs = pairs;
    this.precedences = new Precedences(band, pairs, span);
    this.budget = budget;
    this.visitor = visitor;
  }

  /** Goes on while the visitor returns true, and tells whether all were visited. */
  static boolean visit(
      Band band, Pairs pairs, long span, Budget budget, Predicate<Precedences> visitor) {
    return new Orientations(band, pairs, span, budget, visitor).from(0);
  }

  private boolean from(int start) {
    if (!precedences.propagate(budget)) {
      return true;
    }
    if (budget.isSpent()) {
      return false;
    }
    int pair = start;
    while (pair < pairs.count() && precedences.lower(pair) != Precedences.OPEN) {
      pair++;
    }
    return pair == pairs.count()
        ? visitor.test(precedences)
        : branch(pair, pairs.first(pair)) && branch(pair, pairs.second(pair));
  }

  private boolean branch(int pair, int lower) {
    int mark = precedences.mark();
    precedences.decide(pair, lower);
    boolean finished = from(pair + 1);
    precedences.undo(mark);
    return finished;
  }
}
