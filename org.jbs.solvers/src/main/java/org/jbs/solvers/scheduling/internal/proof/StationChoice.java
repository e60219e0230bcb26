package org.jbs.solvers.scheduling.internal.proof;

import java.util.Arrays;
import java.util.Optional;
import org.jbs.solvers.internal.run.Budget;

/**
 * Chooses stations for the members of one round under SINR, where the choices interact, by
 * backtracking. A branch ends when some member would bear too much even if all the undecided ones
 * interfered with it as little as they can.
 */
final class StationChoice {
  /** Shares err downwards and sums get this slack, so no round that fits is turned down. */
  private static final double BEARABLE = 1 + 1e-9;

  /** The members of a round and the stations they can choose from. */
  interface Candidates {
    int members();

    int choices(int member);

    /** Returns the station, or a negative number for one that stands for many. */
    int station(int member, int choice);

    /** Returns at most the part of what the other can bear that this choice takes. */
    double share(int member, int choice, int other);

    /** Has the last word on a full choice whose greatest sum of shares is given. */
    boolean confirms(int[] chosen, double greatestLoad);
  }

  private final Candidates round;
  private final int size;
  private final double[][] least;
  private final double[][] load;
  private final int[] chosen;

  private StationChoice(Candidates round) {
    this.round = round;
    size = round.members();
    least = new double[size][size];
    load = new double[size + 1][size];
    chosen = new int[size];
  }

  /** Returns each member's choice; nothing if there is none or the budget is over. */
  static Optional<int[]> find(Candidates round, Budget budget) {
    StationChoice search = new StationChoice(round);
    return search.start(budget) && search.backtrack(budget)
        ? Optional.of(search.chosen)
        : Optional.empty();
  }

  private boolean start(Budget budget) {
    for (int member = 0; member < size; member++) {
      if (round.choices(member) == 0 || !budget.spend(4L * size * round.choices(member))) {
        return false;
      }
      for (int other = 0; other < size; other++) {
        double share = other == member ? 0 : BEARABLE;
        for (int choice = round.choices(member) - 1; choice >= 0 && share > 0; choice--) {
          share = Math.min(share, round.share(member, choice, other));
        }
        least[member][other] = share;
        load[0][other] += share;
      }
    }
    Arrays.fill(chosen, -1);
    return true;
  }

  private boolean backtrack(Budget budget) {
    int member = 0;
    while (member >= 0 && budget.spend(2L * size)) {
      if (member == size) {
        if (round.confirms(chosen, Arrays.stream(load[size]).max().orElse(0))) {
          return true;
        }
        member--;
      } else if (++chosen[member] == round.choices(member)) {
        chosen[member--] = -1;
      } else if (admits(member)) {
        member++;
      }
    }
    return false;
  }

  private boolean admits(int member) {
    int station = round.station(member, chosen[member]);
    for (int other = 0; other < size; other++) {
      double extra =
          other == member ? 0 : round.share(member, chosen[member], other) - least[member][other];
      load[member + 1][other] = load[member][other] + extra;
      if (load[member + 1][other] > BEARABLE
          || (other < member && station >= 0 && round.station(other, chosen[other]) == station)) {
        return false;
      }
    }
    return true;
  }
}
