package org.jbs.solvers.scheduling.internal.serve;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.SchedulingProblem;

/** Fits the pinned users alone into the rounds, which is a scheduling problem of its own. */
final class PinnedUsers {
  private PinnedUsers() {}

  /** Returns their schedule; nothing after refuting the instance, or if none was found. */
  static Optional<Schedule> schedule(Candidates candidates, Search<Schedule> search) {
    SchedulingInstance network = candidates.network;
    if (network.pins().isEmpty()) {
      return Optional.of(new Schedule(List.of()));
    }
    SchedulingInstance pinned =
        network.withDemands(
            IntStream.range(0, network.users().size())
                .map(user -> candidates.isPinned(user) ? network.demand(user) : 0)
                .toArray());
    Rational rounds = Rational.of(candidates.rounds);
    long seed = search.seed();
    do {
      Result<Schedule> result = untilDecided(pinned, rounds, seed++, search);
      Optional<Violation> refutation =
          result
              .refutation()
              .or(
                  () ->
                      result
                          .bound()
                          .filter(at -> exceeds(at.value(), rounds))
                          .map(PinnedUsers::explain));
      if (refutation.isPresent()) {
        search.refute(refutation.get());
        return Optional.empty();
      }
      if (result.value().filter(value -> !exceeds(value, rounds)).isPresent()) {
        return result.answer();
      }
    } while (!Budget.timeLeft(search).isOver());
    return Optional.empty();
  }

  private static Result<Schedule> untilDecided(
      SchedulingInstance pinned, Rational rounds, long seed, Search<Schedule> search) {
    AtomicBoolean decided = new AtomicBoolean();
    Options options =
        Options.defaults()
            .withSeed(seed)
            .withNativeSolvers(false)
            .withCancellation(() -> decided.get() || search.stopped())
            .withListener(
                progress ->
                    decided.compareAndSet(
                        false,
                        progress.value().filter(value -> !exceeds(value, rounds)).isPresent()
                            || progress.bound().filter(at -> exceeds(at, rounds)).isPresent()));
    return new SchedulingProblem().solve(pinned, options);
  }

  private static boolean exceeds(Rational count, Rational rounds) {
    return count.compareTo(rounds) > 0;
  }

  private static Violation explain(Bound bound) {
    return new Violation(
        "the pinned users alone need at least "
            + Words.count(bound.value().toLong(), "round")
            + ": "
            + bound.reason(),
        bound.certificate().names());
  }
}
