package org.jbs.solvers.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.spi.Searches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PortfolioTest {
  private static final Options TIMED = Options.defaults().withTimeLimit(Duration.ofHours(1));

  @Test
  void untimedTurnsGrowUpToTheLast() {
    assertThat(untimedTurns(Turns.doubling(10), 80)).containsExactly(10L, 20L, 40L, 80L);
    assertThat(untimedTurns(Turns.doubling(100), 80)).containsExactly(80L);
    assertThat(untimedTurns(Turns.growing(10, 3).upTo(50), 80)).containsExactly(10L, 30L, 50L);
  }

  @Test
  void untimedLanesMeetOnlyBetweenRoundsAndTheFirstWinsATie() {
    Search<String> search = Searches.of(Options.defaults(), text -> Rational.of(text.length()));
    search.offer("start");
    AtomicBoolean secondHasOffered = new AtomicBoolean();
    List<String> seen = new ArrayList<>();
    Portfolio.of(search, Turns.doubling(1))
        .lane(
            (lane, turn) -> {
              await(secondHasOffered::get);
              seen.add(lane.best().orElseThrow());
              lane.offer("one");
              return true;
            })
        .improvers(
            number ->
                (lane, turn) -> {
                  lane.offer("two");
                  secondHasOffered.set(true);
                  return true;
                })
        .run(2);
    assertThat(seen).containsExactly("start", "one");
    assertThat(search.best()).contains("one");
  }

  @Test
  void progressEarnsALargerPartOfTheNextTurns() {
    List<Long> stuck = new ArrayList<>();
    List<Long> once = new ArrayList<>();
    Portfolio.of(Searches.of(Options.defaults()), Turns.doubling(150))
        .lane(
            (lane, turn) -> stuck.add(turn.left()),
            (lane, turn) -> {
              lane.offer(7L);
              return once.add(turn.left());
            })
        .run(1200);
    assertThat(stuck).containsExactly(75L, 60L, 200L, 600L);
    assertThat(once).containsExactly(75L, 240L, 400L, 600L);
  }

  @Test
  void aFinishedLaneGoesToOneMoreImprover() {
    for (Options options : List.of(Options.defaults(), TIMED)) {
      Search<Long> search = Searches.of(options);
      AtomicInteger proofs = new AtomicInteger();
      AtomicInteger improvements = new AtomicInteger();
      Portfolio.of(search, Turns.doubling(1))
          .lane((lane, turn) -> proofs.incrementAndGet() < 3)
          .improvers(number -> (lane, turn) -> improvements.addAndGet(1 << number) < 0)
          .mostLanes(2)
          .run(1000);
      assertThat(proofs).hasValue(3);
      assertThat(improvements).hasValue(0b11);
    }
  }

  @Test
  void aTimedRunPassesTheLastUntimedTurnAndEndsWhenValueMeetsBound() {
    Search<Long> search = Searches.of(TIMED);
    search.prove(new Bound(Rational.ONE, "given", new Certificate(Certificate.SEARCH, List.of())));
    Portfolio.of(search, Turns.doubling(1))
        .lane(PortfolioTest::waitForTheEnd)
        .improvers(
            number ->
                (lane, turn) -> {
                  lane.offer(turn.left() > 1000 ? 1L : 2L);
                  return true;
                })
        .run(10);
    assertThat(search.best()).contains(1L);
  }

  @Test
  void improversOfATimedRoundGoOnWhileAnotherLaneIsBusy() {
    AtomicInteger turns = new AtomicInteger();
    List<Long> rounds = new ArrayList<>();
    Portfolio.of(Searches.of(TIMED), Turns.doubling(5))
        .lane((lane, turn) -> await(() -> turns.get() >= 3))
        .improvers(number -> (lane, turn) -> turns.incrementAndGet() > 0)
        .mostLanes(2)
        .inRounds(() -> rounds.size() < 2, rounds::add)
        .run(1);
    assertThat(rounds).containsExactly(5L, 10L);
    assertThat(turns).hasValueGreaterThan(3);
  }

  @Test
  void anUntimedRunHasNoTimeLeft() {
    AtomicInteger turns = new AtomicInteger();
    for (Options options : List.of(Options.defaults(), TIMED)) {
      Portfolio.of(Searches.of(options), Turns.doubling(1))
          .lane((lane, turn) -> turns.incrementAndGet() > 0)
          .until(() -> turns.get() == 4)
          .runForTimeLeft();
      assertThat(turns).hasValue(options.timeLimit().isPresent() ? 4 : 0);
    }
  }

  @Test
  void aFailureEndsTheOtherLanesAndIsRethrown() {
    for (Options options : List.of(Options.defaults(), TIMED)) {
      Portfolio<Search<Long>> portfolio =
          Portfolio.of(Searches.of(options), Turns.doubling(1))
              .lane(PortfolioTest::waitForTheEnd)
              .lane(
                  (lane, turn) -> {
                    throw new ArithmeticException("broken");
                  });
      assertThatThrownBy(() -> portfolio.run(1)).hasMessage("broken");
    }
  }

  private static List<Long> untimedTurns(Turns turns, long last) {
    List<Long> lengths = new ArrayList<>();
    Portfolio.of(Searches.of(Options.defaults()), turns)
        .lane((lane, turn) -> lengths.add(turn.left()))
        .run(last);
    return lengths;
  }

  private static boolean waitForTheEnd(Search<Long> lane, Budget turn) {
    return await(turn::isCalledOff);
  }

  private static boolean await(BooleanSupplier condition) {
    while (!condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      Thread.onSpinWait();
    }
    return true;
  }
}
