package org.jbs.solvers.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs improvers and provers in turns of growing length until the gap closes. An {@code auto}
 * offers a first answer and then says:
 *
 * <pre>{@code
 * Portfolio.of(search, Turns.doubling(FIRST_TURN))
 *     .lane(new Relaxation(graph), new Branching(graph))
 *     .improvers(number -> new Swaps(graph, search.seed() + number))
 *     .run(LAST_UNTIMED_TURN);
 * }</pre>
 *
 * <p>A lane is a thread. Its {@link Member}s share each turn, and those that have lately bettered
 * the answer or the bound get more of it.
 *
 * <p>With a time limit, the lanes fill all cores, go at their own pace and see each other's results
 * at once. Without one, their number is fixed and they work in rounds, each on a copy of the
 * search. The copies are merged in the lanes' order, so the result is the same on any machine.
 *
 * <p>A portfolio runs once.
 */
public final class Portfolio<S extends Run<S>> {
  private static final int UNTIMED_LANES = 2;

  /** The part of the time left that a fitted round aims at, as the pace of rounds varies. */
  private static final double FITTING_MARGIN = 0.7;

  private final S search;
  private final Turns turns;
  private final List<Lane<S>> own = new ArrayList<>();
  private final List<Lane<S>> improving = new ArrayList<>();
  private @Nullable IntFunction<Member<S>> improvers;
  private int improversMade;
  private int mostLanes = Integer.MAX_VALUE;
  private BooleanSupplier done = () -> false;
  private boolean alwaysInRounds;
  private BooleanSupplier beforeRound = () -> true;
  private LongConsumer afterRound = steps -> {};
  private long shortestFitted = Long.MAX_VALUE;

  private Portfolio(S search, Turns turns) {
    this.search = search;
    this.turns = turns;
  }

  public static <S extends Run<S>> Portfolio<S> of(S search, Turns turns) {
    return new Portfolio<>(search, turns);
  }

  /** Adds a lane for these members. Once all have finished, it goes to one more improver. */
  @SafeVarargs
  public final Portfolio<S> lane(Member<S>... members) {
    List<Member<S>> list = new ArrayList<>();
    for (Member<S> member : members) {
      list.add(member);
    }
    own.add(new Lane<>(list));
    return this;
  }

  /**
   * Fills the other cores, one at least, with an improver each.
   *
   * @param factory makes improver 0, 1 and so on, in this order and one at a time
   */
  public Portfolio<S> improvers(IntFunction<Member<S>> factory) {
    improvers = factory;
    return this;
  }

  /** Limits the lanes that improvers fill up to, where memory is short or cores are spoken for. */
  public Portfolio<S> mostLanes(int count) {
    mostLanes = count;
    return this;
  }

  /**
   * Adds an end that the search itself cannot see. A timed run asks from any thread, an untimed one
   * only between rounds.
   */
  public Portfolio<S> until(BooleanSupplier end) {
    done = end;
    return this;
  }

  /**
   * Keeps timed runs in rounds too, for members that must meet. There, improvers take further turns
   * while another lane is busy. Both calls are made while no member works.
   *
   * @param before prepares a round and tells whether to run it
   * @param after joins what the members have found; gets the length of their turn
   */
  public Portfolio<S> inRounds(BooleanSupplier before, LongConsumer after) {
    alwaysInRounds = true;
    beforeRound = before;
    afterRound = after;
    return this;
  }

  /**
   * Shrinks the last rounds to fit the time left, down to so many steps. For members {@link
   * #inRounds} that have nothing to show for a turn that is cut off.
   */
  public Portfolio<S> fitToTime(long shortestTurn) {
    shortestFitted = shortestTurn;
    return this;
  }

  /**
   * Runs until the search stops or all members have finished. An untimed run also ends before a
   * turn would pass this length, or when turns stop growing; its first turn is cut to fit.
   */
  public void run(long lastUntimedTurn) {
    if (search.isTimed()) {
      runToEnd();
    } else {
      fillLanes();
      for (long steps = Math.min(turns.first(), lastUntimedTurn), previous = 0;
          previous < steps && steps <= lastUntimedTurn && round(steps);
          steps = turns.after(steps)) {
        previous = steps;
      }
    }
  }

  /** Runs until the search stops or all members have finished, which must limit their own work. */
  public void runToEnd() {
    if (isOver()) {
      return;
    }
    fillLanes();
    if (search.isTimed() && !alwaysInRounds) {
      race();
      return;
    }
    long steps = turns.first();
    for (long begun = System.nanoTime(); round(steps); begun = System.nanoTime()) {
      steps = nextRound(steps, System.nanoTime() - begun);
    }
  }

  /** Spends the time that is left after an {@link Budget#opening}. An untimed run has none. */
  public void runForTimeLeft() {
    if (search.isTimed()) {
      runToEnd();
    }
  }

  private boolean isOver() {
    return search.stopped() || done.getAsBoolean();
  }

  private void fillLanes() {
    int count = Math.min(mostLanes, Math.max(own.size() + 1, search.lanes(UNTIMED_LANES)));
    while (improvers != null && own.size() + improving.size() < count) {
      improving.add(nextImprover());
    }
  }

  private synchronized Lane<S> nextImprover() {
    return new Lane<>(improvers == null ? List.of() : List.of(improvers.apply(improversMade++)));
  }

  private void race() {
    List<Consumer<S>> jobs = new ArrayList<>();
    for (Lane<S> lane : own) {
      jobs.add(
          view -> {
            exhaust(lane);
            if (!isOver()) {
              exhaust(nextImprover());
            }
          });
    }
    improving.forEach(lane -> jobs.add(view -> exhaust(lane)));
    search.inParallel(jobs);
  }

  private void exhaust(Lane<S> lane) {
    for (long steps = turns.first(); !lane.isFinished() && !isOver(); steps = turns.after(steps)) {
      lane.take(search, steps, this::isOver);
    }
  }

  /** Gives each lane a turn, unless the run is over; tells whether it did. */
  private boolean round(long steps) {
    if (isOver()) {
      return false;
    }
    own.stream().filter(Lane::isFinished).forEach(lane -> improving.add(nextImprover()));
    own.removeIf(Lane::isFinished);
    improving.removeIf(Lane::isFinished);
    if ((own.isEmpty() && improving.isEmpty()) || !beforeRound.getAsBoolean()) {
      return false;
    }
    AtomicInteger busy = new AtomicInteger(own.size());
    List<Consumer<S>> jobs = new ArrayList<>();
    for (Lane<S> lane : own) {
      jobs.add(
          view -> {
            lane.take(view, steps, stopOf(view));
            busy.decrementAndGet();
          });
    }
    improving.forEach(lane -> jobs.add(view -> improve(lane, view, steps, busy)));
    search.inParallel(jobs);
    afterRound.accept(steps);
    return true;
  }

  private void improve(Lane<S> lane, S view, long steps, AtomicInteger busy) {
    lane.take(view, steps, stopOf(view));
    BooleanSupplier awaited = () -> busy.get() == 0 || isOver();
    while (search.isTimed() && !lane.isFinished() && !awaited.getAsBoolean()) {
      lane.take(view, steps, awaited);
    }
  }

  /**
   * An untimed lane must not hear of the others in mid-round, as that would depend on their pace.
   */
  private BooleanSupplier stopOf(S view) {
    return search.isTimed() ? this::isOver : view::stopped;
  }

  private long nextRound(long steps, long tookNanos) {
    long next = turns.after(steps);
    if (!search.isTimed()) {
      return next;
    }
    double fitting = FITTING_MARGIN * (double) search.remaining().toNanos() / (1.0 + tookNanos);
    return Math.min(next, Math.max(shortestFitted, (long) (fitting * (double) steps)));
  }
}
