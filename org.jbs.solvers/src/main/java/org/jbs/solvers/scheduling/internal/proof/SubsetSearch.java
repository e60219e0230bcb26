package org.jbs.solvers.scheduling.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.jbs.solvers.scheduling.internal.proof.UserWindows.Priced;

/**
 * Finds the users of the greatest worth that fit into some rounds, by branch and bound.
 *
 * <p>Each need in turn takes its rounds or, without a pin, stays out. A branch can gain no more
 * than the needs that still fit are worth, nor more than their worth above their prices plus the
 * prices that its rounds can still gather.
 */
final class SubsetSearch {
  static final int MOST_USERS = 64;
  static final int MOST_ROUNDS = 64;

  private final Window window;
  private final Consumer<Schedule> better;
  private final Budget budget;

  /** The rounds that pins name come first, so the empty ones are always the last. */
  private final OpenRound[] rounds;

  /** The needs that are not pinned to a round, those of pinned users first. */
  private final int[] order;

  private final boolean[] required;
  private final long[] worth;
  private final long[] prices;
  private final long heaviest;
  private final long[] gathered;
  private final long[] inReach;
  private long best;
  private boolean undecided;

  SubsetSearch(
      Window window,
      IntToLongFunction userWorth,
      int roundCount,
      Priced priced,
      Consumer<Schedule> better,
      Budget budget) {
    this.window = window;
    this.better = better;
    this.budget = budget;
    rounds = new OpenRound[roundCount];
    Arrays.setAll(rounds, round -> new OpenRound(window, budget));
    order =
        IntStream.range(0, window.size).filter(at -> !window.needs.get(at).hasRound()).toArray();
    required = new boolean[window.size];
    worth = new long[window.size];
    prices = new long[window.size];
    for (int need : order) {
      int user = window.user(need);
      required[need] = !window.network.pinsOf(user).isEmpty();
      worth[need] = required[need] ? 0 : userWorth.applyAsLong(user);
      for (int place = 0; place < priced.users().length; place++) {
        prices[need] += priced.users()[place] == user ? priced.prices()[place] : 0;
      }
    }
    heaviest = priced.heaviest();
    gathered = new long[roundCount];
    inReach = new long[roundCount];
  }

  /** Returns the greatest worth, or this one if that is more; nothing if it stays undecided. */
  OptionalLong run(long toBeat) {
    best = toBeat;
    int next = 0;
    for (int need = 0; need < window.size; need++) {
      if (window.needs.get(need).hasRound()
          && window.party[need][0] == need
          && !rounds[next++].add(need)) {
        return OptionalLong.empty();
      }
    }
    decide(0, 0);
    return undecided || budget.isOver() ? OptionalLong.empty() : OptionalLong.of(best);
  }

  private void decide(int position, long gained) {
    if (!budget.lasts() || gained + mostToGain(position) <= best) {
      return;
    }
    if (position == order.length) {
      offer(gained);
      return;
    }
    int need = order[position];
    place(position, window.needs.get(need).count(), 0, gained + worth[need]);
    if (!required[need]) {
      decide(position + 1, gained);
    }
  }

  private void place(int position, int count, int firstRound, long gained) {
    if (count == 0) {
      decide(position + 1, gained);
      return;
    }
    int need = order[position];
    for (int round = firstRound; round + count <= rounds.length && budget.spend(20); round++) {
      int size = rounds[round].members();
      if (rounds[round].add(need)) {
        gathered[round] += prices[need];
        place(position, count - 1, round + 1, gained);
        gathered[round] -= prices[need];
        rounds[round].shrinkTo(size);
      }
      if (size == 0) {
        return;
      }
    }
  }

  private long mostToGain(int position) {
    long all = 0;
    long surplus = 0;
    Arrays.fill(inReach, 0);
    for (int later = position; later < order.length; later++) {
      int need = order[later];
      int count = window.needs.get(need).count();
      long open = 0;
      for (int round = 0; round < rounds.length; round++) {
        open |= rounds[round].optionsToJoin(need) == 0 ? 0 : 1L << round;
      }
      if (Long.bitCount(open) >= count) {
        all += worth[need];
        surplus += Math.max(0, worth[need] - count * prices[need]);
        for (; open != 0; open &= open - 1) {
          inReach[Long.numberOfTrailingZeros(open)] += prices[need];
        }
      }
    }
    for (int round = 0; round < rounds.length; round++) {
      surplus += Math.min(Math.max(0, heaviest - gathered[round]), inReach[round]);
    }
    budget.spend(20 + (order.length - position) * (6L * rounds.length + position));
    return Math.min(all, surplus);
  }

  /** Chooses stations, which fails only where the window has merged a user's many options. */
  private void offer(long gained) {
    List<List<Transmission>> schedule =
        new ArrayList<>(Collections.nCopies(rounds.length, List.of()));
    int free = 0;
    for (OpenRound round : rounds) {
      List<Need> members = window.needsAt(round.toArray());
      if (members.isEmpty()) {
        break;
      }
      List<Pin> pins =
          members.stream().map(need -> new Pin(need.user(), need.station(), need.round())).toList();
      if (!(new OneRound(window.network).serve(pins, budget) instanceof OneRound.Fits fits)) {
        undecided = true;
        return;
      }
      while (!members.get(0).hasRound() && !schedule.get(free).isEmpty()) {
        free++;
      }
      schedule.set(members.get(0).hasRound() ? members.get(0).round() : free, fits.round());
    }
    best = gained;
    better.accept(new Schedule(schedule));
  }
}
