package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Recheck;

/** States and rechecks bounds on an insertion whose certificate is a price for each level. */
final class InsertionBound {
  static final String METHOD = "level-prices";

  private InsertionBound() {}

  static Bound of(Shapes shapes, Budget budget) {
    LevelPrices single = new LevelPrices(shapes);
    single.priceScarcestLevel();
    LevelPrices tuned = new LevelPrices(shapes);
    tuned.priceScarcestLevel();
    tuned.improve(shapes.top, shapes.occurrences[shapes.top], 0, budget);
    LevelPrices best = tuned.movesNeeded() > single.movesNeeded() ? tuned : single;
    int[] levels = IntStream.rangeClosed(1, shapes.top).filter(l -> best.prices[l] > 0).toArray();
    List<Certificate.Term> terms = new ArrayList<>();
    for (int level : levels) {
      Rational price = Rational.of(best.prices[level], LevelPrices.UNIT);
      terms.add(new Certificate.Term(List.of(Integer.toString(level)), price));
    }
    int moves = best.movesNeeded();
    return new Bound(
        Rational.of(1L + moves), reason(shapes, levels, moves), new Certificate(METHOD, terms));
  }

  /** Returns the bound that holds for every insertion. */
  static Bound trivial() {
    return new Bound(Rational.ONE, "the new code itself counts", Certificate.of(METHOD, List.of()));
  }

  private static String reason(Shapes shapes, int[] levels, int moves) {
    if (moves == 0) {
      return trivial().reason();
    }
    if (levels.length > 1) {
      List<String> names = Arrays.stream(levels).mapToObj(Integer::toString).toList();
      return "the new code leaves so little room on levels %s that at least %s must move"
          .formatted(Words.list(names), Words.count(moves, "code"));
    }
    int level = levels[0];
    int surplus = Shapes.splitNodes(shapes.occurrences[level]) - shapes.room[level];
    return "%s of level %s must be cleared for the new code, which moves at least %s"
        .formatted(Words.count(surplus, "branch", "branches"), level, Words.count(moves, "code"));
  }

  static Recheck recheck(Shapes shapes, Certificate certificate) {
    LevelPrices relaxation = new LevelPrices(shapes);
    List<String> levels = IntStream.rangeClosed(0, shapes.top).mapToObj(Integer::toString).toList();
    for (Certificate.Term term : certificate.terms()) {
      int level = term.names().size() == 1 ? levels.indexOf(term.names().get(0)) : -1;
      if (level < 1) {
        return new Recheck.Fails(
            String.join(", ", term.names()) + " is not a level from 1 to " + shapes.top);
      }
      if (term.weight().signum() < 0 || term.weight().compareTo(Rational.of(shapes.codes)) > 0) {
        return new Recheck.Fails("the price of level " + level + " is not in 0.." + shapes.codes);
      }
      relaxation.prices[level] = term.weight().times(Rational.of(LevelPrices.UNIT)).toLong();
    }
    return new Recheck.Proves(Rational.of(1L + relaxation.movesNeeded()));
  }
}
