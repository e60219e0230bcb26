package org.jbs.solvers.scheduling.internal.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.Search;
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
    int[] users =
        IntStream.range(0, network.users.size())
            .filter(user -> network.instance.demand(user) > 0)
            .limit(MOST_NEEDS + 1)
            .toArray();
    List<Need> needs = network.needsWithRoundsOf(users);
    return needs.size() > MOST_NEEDS || Need.total(needs) > MOST_TRANSMISSIONS
        ? Optional.empty()
        : Window.of(network, needs, budget).map(window -> new Settlement(window, random));
  }

  /** Tells whether more work would be in vain. */
  boolean isStuck() {
    return stuck;
  }

  void advance(Search<Schedule> search, Budget budget) {
    if (window.needs.stream().noneMatch(Need::hasRound)) {
      RoundCover cover = new RoundCover(window, window.demands(), List.of(), random);
      Optional<Weighing> proof = cover.refute(Prover.proven(search), budget);
      while (proof.isPresent()) {
        search.prove(proof.get().bound(window));
        proof = search.stopped() ? Optional.empty() : cover.refute(Prover.proven(search), budget);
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
