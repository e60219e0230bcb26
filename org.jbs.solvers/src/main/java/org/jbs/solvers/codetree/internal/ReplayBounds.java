package org.jbs.solvers.codetree.internal;

import java.util.List;
import java.util.Optional;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;

/** Lower bounds on what any algorithm pays for a trace, even one that knows all of it. */
final class ReplayBounds {
  static final String METHOD = "requests";
  private static final int WINDOW = 40;
  private static final long STEPS_PER_WINDOW = 3_000_000;

  /** In a taller tree a window has too many solutions for a search to rule them all out. */
  private static final int MAX_WINDOW_HEIGHT = 5;

  private ReplayBounds() {}

  static Bound admitted(Trace trace) {
    int admitted = trace.count(Trace.Event.REQUEST);
    return new Bound(
        Rational.of(admitted),
        Words.count(admitted, "admitted request needs", "admitted requests need") + " a code each",
        Certificate.of(METHOD, List.of()));
  }

  /** Returns the moves of the best answer so far, or else of the bound. */
  static int moves(Stays stays, Optional<Rational> total) {
    return total.map(value -> (int) value.toLong() - stays.duration()).orElse(Integer.MAX_VALUE);
  }

  /**
   * Proves what a search of a short trace can, or else of windows of a long one.
   *
   * @return an optimal plan, if the search found one that beats the best answer
   */
  static Optional<Plan> search(Stays stays, Budget budget, Search<Replay> search) {
    prove(stays, movesOfCodesInPlace(stays, budget), "the codes in place are in the way", search);
    if (stays.duration() <= OfflineSearch.MAX_REQUESTS) {
      OfflineSearch exact = new OfflineSearch(stays, budget);
      int proven = moves(stays, search.bound().map(Bound::value));
      int least = exact.leastMoves(proven, moves(stays, search.value()));
      prove(stays, least, "an exact search found no way with fewer", search);
      return exact.plan();
    }
    prove(stays, movesInWindows(stays, budget), "an exact search of its parts shows it", search);
    return Optional.empty();
  }

  private static void prove(Stays stays, int moves, String why, Search<Replay> search) {
    String reason =
        "the trace needs %s and, even if known in advance, %s: %s"
            .formatted(
                Words.count(stays.duration(), "assignment"), Words.count(moves, "move"), why);
    search.prove(
        new Bound(
            Rational.of((long) stays.duration() + moves),
            reason,
            Certificate.of(Certificate.SEARCH, List.of())));
  }

  /** At any time, the codes that have not moved since the start must fit each level's room. */
  private static int movesOfCodesInPlace(Stays stays, Budget budget) {
    int[] most = {0};
    stays.sweep(
        (time, counts) -> {
          Subtree remaining = stays.start.after(time);
          if (remaining.codes <= most[0] || budget.isSpent()) {
            return false;
          }
          if (stays.requests.get(time).level > 0) {
            budget.spend(20L * remaining.codes * stays.height);
            Shapes shapes = new Shapes(remaining, stays.height, counts);
            ClearingSearch exact = new ClearingSearch(shapes, remaining.codes, budget);
            most[0] = exact.run() ? Math.max(most[0], exact.moves()) : most[0];
          }
          return true;
        });
    return most[0];
  }

  /** Windows share one request, whose moves count for the earlier one only. */
  private static int movesInWindows(Stays stays, Budget budget) {
    int moves = 0;
    for (int from = 0;
        stays.height <= MAX_WINDOW_HEIGHT && from < stays.duration();
        from += WINDOW) {
      if (budget.isSpent()) {
        break;
      }
      Budget share = budget.part(STEPS_PER_WINDOW);
      Stays window = stays.window(from, Math.min(stays.duration(), from + WINDOW + 1));
      moves += new OfflineSearch(window, share).leastMoves(0, Integer.MAX_VALUE);
      budget.spend(from);
    }
    return moves;
  }
}
