package org.jbs.dsl.internal.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.analysis.StoredSolution;
import org.jbs.dsl.internal.kinds.forms.Plan;
import org.jbs.dsl.internal.kinds.spi.Mender;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Outcome;

/**
 * Solves a task that is to stay near a plan: mends the plan, searches on from there for the best
 * value and a bound, and then for fewer changes. One time limit holds for all three.
 */
final class Keeping<I, A> {
  /** The steps of mending and of each attempt at fewer changes: fixed, and for each member. */
  private static final long STEPS = 200_000_000;

  private static final long STEPS_PER_MEMBER = 5000;

  /** Attempts without a time limit, and fruitless ones in a row with one. */
  private static final int ATTEMPTS = 3;

  /** Mending ends when this many tenths of a time limit are over, and so does the search. */
  private static final int MENDING_TENTHS = 2;

  private static final int SEARCH_TENTHS = 7;

  private final PreparedTask<I, A> task;
  private final Options options;
  private final Mender<A> mender;
  private final Preference<I, A> preference;
  private final Plan plan;
  private final Stopwatch clock;
  private final long steps;

  /** Starts the clock for a task that has a baseline. */
  Keeping(PreparedTask<I, A> task, Options options) {
    this.task = task;
    this.options = options;
    clock = new Stopwatch(options);
    mender = task.mender().orElseThrow();
    preference = new Preference<>(task, options.requirement());
    plan = preference.baseline().orElseThrow();
    steps = STEPS + STEPS_PER_MEMBER * mender.members().size();
  }

  /**
   * Solves.
   *
   * @param search looks for the best value with these options, from an answer if there is one
   */
  Outcome<A> solve(BiFunction<Options, Optional<A>, Outcome<A>> search) {
    boolean auto = options.algorithm().equals(AlgorithmInfo.AUTO);
    Optional<A> mended =
        auto
            ? task.mend(plan, options.seed(), clock.budget(steps, MENDING_TENTHS))
            : Optional.empty();
    Outcome<A> found = search.apply(clock.until(SEARCH_TENTHS), mended);
    if (found.answer().isEmpty()) {
      return found;
    }
    A best = found.answer().get();
    Optional<A> repaired = mended.filter(answer -> task.kept().isEmpty() && suffices(answer, best));
    if (repaired.isPresent()) {
      return with(found, repaired.get(), true);
    }
    A nearest = nearest(better(best, mended));
    // The stored answer does not enter the search, or solving a solved model could change it.
    Optional<A> stored =
        task.stored()
            .filter(solution -> auto && solution.faults().isEmpty())
            .map(StoredSolution::answer)
            .filter(
                answer ->
                    found
                        .sense()
                        .better(
                            preference.limit(task.value(answer)),
                            preference.limit(task.value(nearest))));
    return with(found, stored.map(this::nearest).orElse(nearest), false);
  }

  /** Tells whether a mended answer serves as a repair, in the light of the best one found. */
  private boolean suffices(A mended, A best) {
    return options.requirement().isEmpty()
        ? !(preference.beats(best, mended)
            && preference.changes(best) <= preference.changes(mended))
        : !task.problem().sense().better(options.requirement().get(), task.value(mended));
  }

  private A nearest(A start) {
    Rational limit = preference.limit(task.value(start));
    SplittableRandom seeds = new SplittableRandom(options.seed());
    A best = start;
    int changes = preference.changes(best);
    for (int left = ATTEMPTS; left > 0 && changes > 0; left--) {
      Budget budget = clock.budget(steps, Stopwatch.WHOLE);
      if (budget.isOver()) {
        break;
      }
      // Renumbering comes first, as it gains the most in the least time.
      best = better(best, mender.approach(plan, best, limit, seeds.nextLong(), budget.share(0.2)));
      best = better(best, mender.keep(plan, limit, seeds.nextLong(), budget.share(0.6)));
      best = better(best, mender.approach(plan, best, limit, seeds.nextLong(), budget));
      int fewer = preference.changes(best);
      left = fewer < changes && options.timeLimit().isPresent() ? ATTEMPTS + 1 : left;
      changes = fewer;
    }
    return best;
  }

  private A better(A best, Optional<A> candidate) {
    return candidate
        .filter(other -> preference.beats(other, best) && task.isValid(other))
        .map(mender::ordered)
        .orElse(best);
  }

  /** Returns the search's result with another answer. A guarantee holds for no worse one. */
  private Outcome<A> with(Outcome<A> found, A answer, boolean repaired) {
    Rational value = task.value(answer);
    boolean worse = found.sense().better(found.value().orElseThrow(), value);
    List<String> warnings = new ArrayList<>(found.warnings());
    if (worse && repaired && options.requirement().isEmpty()) {
      warnings.add(
          "the repair has "
              + task.amount(value)
              + "; solving again gives "
              + task.amount(found.value().orElseThrow())
              + ", with more changes");
    }
    return new Outcome<>(
        found.sense(),
        found.requirement(),
        Optional.of(answer),
        Optional.of(value),
        found.bound(),
        found.refutation(),
        found.algorithm(),
        found.guarantee().filter(ratio -> !worse),
        List.copyOf(warnings),
        found.history());
  }
}
