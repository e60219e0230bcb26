package org.jbs.solvers.scheduling.internal.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Settles a small instance as a whole: raises the bound one round at a time until a schedule fits.
 */
final class Settlement {
  static final int MOST_NEEDS = 160;

  private static final long MOST_TRANSMISSIONS = 1_000_000;

  private final Window window;
  private final ExactSearch exact;
  private final SplittableRandom random;
  private boolean stuck;

  private Settlement(Window window, SplittableRandom random) {
    this.window = window;
    this.random = random;
    exact = new ExactSearch(window, random);
  }

  /** Returns nothing if the instance is too large or the budget does not suffice. */
  static Optional<Settlement> of(Network network, SplittableRandom random, Budget budget) {
    return excess(network.instance).isPresent()
        ? Optional.empty()
        : Window.of(network, network.needsWithRoundsOf(wanting(network.instance).toArray()), budget)
            .map(window -> new Settlement(window, random));
  }

  /** Says in what way the instance is too large, if it is. */
  static Optional<String> excess(SchedulingInstance instance) {
    long users = wanting(instance).count();
    long transmissions = wanting(instance).mapToLong(instance::demand).sum();
    if (users > MOST_NEEDS || instance.pins().size() > MOST_NEEDS) {
      String found =
          users > MOST_NEEDS
              ? Words.count(users, "user")
              : Words.count(instance.pins().size(), "pin");
      return Optional.of(
          "it takes at most " + MOST_NEEDS + " users and as many pins, not " + found);
    }
    return transmissions > MOST_TRANSMISSIONS
        ? Optional.of(
            "it takes at most "
                + Words.count(MOST_TRANSMISSIONS, "transmission")
                + ", not "
                + Words.count(transmissions, "transmission"))
        : Optional.empty();
  }

  private static IntStream wanting(SchedulingInstance instance) {
    return IntStream.range(0, instance.users().size()).filter(user -> instance.demand(user) > 0);
  }

  /** Tells whether more work would be in vain. */
  boolean isStuck() {
    return stuck;
  }

  void advance(Search<Schedule> search, Budget budget) {
    if (!window.hasRounds()) {
      RoundCover cover = new RoundCover(window, window.demands(), List.of(), random);
      Weigher weigher = new Weigher(cover);
      Optional<Weighing> proof = weigher.refute(Prover.proven(search), budget);
      while (proof.isPresent()) {
        search.prove(proof.get().bound(window));
        proof = search.stopped() ? Optional.empty() : weigher.refute(Prover.proven(search), budget);
      }
      exact.suggest(cover.promisingRounds());
    }
    while (!stuck && !search.stopped() && !budget.isOver()) {
      int limit = Math.toIntExact(Prover.proven(search));
      ExactSearch.Verdict verdict = exact.fit(limit, budget);
      if (verdict == ExactSearch.Verdict.REFUTED) {
        search.prove(ExactSearch.bound(window, limit));
      } else if (!budget.isOver()) {
        if (verdict == ExactSearch.Verdict.FITS) {
          schedule(exact.rounds(), search).ifPresent(search::offer);
        }
        stuck = true;
      }
    }
  }

  /** Gives the rounds stations and numbers. Fails where a round held only in a relaxation. */
  private Optional<Schedule> schedule(List<int[]> rounds, Search<Schedule> search) {
    int pinned = window.needs.stream().mapToInt(need -> need.round() + 1).max().orElse(0);
    List<List<Schedule.Transmission>> all =
        new ArrayList<>(Collections.nCopies(Math.max(pinned, rounds.size()), List.of()));
    List<int[]> pinnedFirst = new ArrayList<>(rounds);
    pinnedFirst.sort(Comparator.comparingInt(round -> -number(round)));
    OneRound test = new OneRound(window.network);
    int free = 0;
    for (int[] round : pinnedFirst) {
      List<SchedulingInstance.Pin> pins =
          window.needsAt(round).stream()
              .map(need -> new SchedulingInstance.Pin(need.user(), need.station(), need.round()))
              .toList();
      if (!(test.serve(pins, search::interrupted) instanceof OneRound.Fits fits)) {
        return Optional.empty();
      }
      while (number(round) < 0 && !all.get(free).isEmpty()) {
        free++;
      }
      all.set(number(round) < 0 ? free : number(round), fits.round());
    }
    return Optional.of(new Schedule(all));
  }

  private int number(int[] round) {
    return window.needsAt(round).stream()
        .mapToInt(Need::round)
        .max()
        .orElse(SchedulingInstance.ANY);
  }
}
