package org.jbs.solvers.scheduling.internal.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;
import org.jbs.solvers.scheduling.internal.rounds.OpenRound;
import org.jbs.solvers.scheduling.internal.rounds.PinnedRounds;

/**
 * Fills one round after another with the best disk that still fits, until none does.
 *
 * <p>Of a station's disks only that to its nearest free user matters: if it holds a served user, so
 * do all the larger ones. So each station has one offer in a heap, renewed when its user is
 * blocked, and no list of all pairs is ever made.
 */
final class GreedyRounds {
  /** Ranks disks, the least first. A larger disk of the same station must not rank lower. */
  interface Rule {
    double rank(WaitingUsers waiting, int station, int user);
  }

  private record Offer(double rank, double squared, int station, int user) {}

  private static final Comparator<Offer> BEST_FIRST =
      Comparator.comparingDouble(Offer::rank)
          .thenComparingDouble(Offer::squared)
          .thenComparingInt(Offer::station);

  private final SchedulingInstance instance;
  private final LongPredicate givesUp;
  private final Rule rule;
  private final Blocking blocking;
  private final WaitingUsers waiting;
  private final OpenRound round;
  private final PriorityQueue<Offer> offers = new PriorityQueue<>(BEST_FIRST);

  /** Takes a test that ends the run, given the tree nodes visited so far. */
  GreedyRounds(SchedulingInstance instance, StationIndex index, Rule rule, LongPredicate givesUp) {
    this.instance = instance;
    this.givesUp = givesUp;
    this.rule = rule;
    blocking = new Blocking(instance);
    waiting = new WaitingUsers(instance);
    round = new OpenRound(instance, index);
  }

  /** Lets all stations send in every round. */
  static boolean run(SchedulingInstance instance, Search<Schedule> search, Rule rule) {
    return run(instance, search, rule, allTogether(instance));
  }

  /**
   * Lets groups of stations take turns, a round each. Offers the schedule and returns true, unless
   * a user is out of reach or the search was interrupted.
   */
  static boolean run(
      SchedulingInstance instance, Search<Schedule> search, Rule rule, List<int[]> groups) {
    StationIndex index = new StationIndex(instance.stations(), instance.ranges());
    Optional<Schedule> schedule =
        PinnedRounds.solve(instance, index, search)
            .flatMap(
                none ->
                    new GreedyRounds(instance, index, rule, visits -> search.interrupted())
                        .schedule(groups));
    schedule.ifPresent(search::offer);
    return schedule.isPresent();
  }

  static List<int[]> allTogether(SchedulingInstance instance) {
    return List.of(IntStream.range(0, instance.stations().size()).toArray());
  }

  /** Ignores pins. Some station must reach each user. */
  Optional<Schedule> schedule(List<int[]> groups) {
    List<List<Transmission>> rounds = new ArrayList<>();
    for (int turn = 0; !waiting.isEmpty(); turn = (turn + 1) % groups.size()) {
      if (!fill(groups.get(turn))) {
        return Optional.empty();
      }
      if (!round.members().isEmpty()) {
        rounds.add(round.members());
      }
      waiting.nextRound();
    }
    return Optional.of(new Schedule(rounds));
  }

  private boolean fill(int[] stations) {
    round.clear();
    for (int station : stations) {
      if (givesUp.test(waiting.visits())) {
        return false;
      }
      renew(station);
    }
    while (!offers.isEmpty() && !givesUp.test(waiting.visits())) {
      Offer offer = offers.remove();
      if (!waiting.isFree(offer.user())) {
        renew(offer.station());
      } else if (!round.conflicts(offer.station(), offer.user())) {
        round.add(new Transmission(offer.station(), offer.user()));
        waiting.serve(offer.station(), offer.user());
      }
    }
    return offers.isEmpty();
  }

  private void renew(int station) {
    int user = waiting.nearestFree(station);
    if (user != WaitingUsers.NONE
        && blocking.reaches(station, user)
        && !round.conflicts(station, user)) {
      double squared = Distances.squared(instance.stations(), station, instance.users(), user);
      offers.add(new Offer(rule.rank(waiting, station, user), squared, station, user));
    }
  }
}
