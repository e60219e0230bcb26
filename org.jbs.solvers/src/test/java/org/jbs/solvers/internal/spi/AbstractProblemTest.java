package org.jbs.solvers.internal.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.run.Portfolio;
import org.jbs.solvers.internal.run.Turns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AbstractProblemTest {
  private static final Options TIMED = Options.defaults().withTimeLimit(Duration.ofHours(1));

  @Test
  void interruptingTheCallerEndsAllLanesAndKeepsAnswerAndFlag() {
    for (Options options : List.of(Options.defaults(), TIMED)) {
      Thread caller = Thread.currentThread();
      Least problem =
          new Least(
              search ->
                  Portfolio.of(search, Turns.doubling(1))
                      .lane((lane, turn) -> true)
                      .improvers(
                          number ->
                              (lane, turn) -> {
                                lane.offer(9L);
                                caller.interrupt();
                                return true;
                              })
                      .runToEnd());
      Outcome<Long> outcome = problem.solve(5L, options);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(outcome.answer()).contains(9L);
    }
  }

  @Test
  void interruptingEndsAnAlgorithmWithoutLanes() {
    Least problem =
        new Least(
            search -> {
              search.offer(9L);
              Thread.currentThread().interrupt();
              assertThat(search.stopped()).isTrue();
            });
    assertThat(problem.solve(5L, TIMED).answer()).contains(9L);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aCertificateThatFailsOrProvesLessIsAnInternalError() {
    for (Options options : List.of(Options.defaults(), TIMED)) {
      assertThatThrownBy(() -> rechecking(stop -> new Recheck.Fails("forged")).solve(5L, options))
          .isInstanceOf(IllegalStateException.class)
          .hasMessage("auto gave the bound 5, but its proof does not hold: forged");
      assertThatThrownBy(() -> rechecking(stop -> proves(4)).solve(5L, options))
          .isInstanceOf(IllegalStateException.class)
          .hasMessage("auto gave the bound 5, but its proof gives only 4");
      for (Recheck sound : List.of(proves(5), proves(6), new Recheck.NeedsSearch())) {
        assertThat(rechecking(stop -> sound).solve(5L, options).answer()).contains(9L);
      }
    }
  }

  @Test
  void aRecheckEndsWithTheTimeLimitOrACancellationAndThenCountsForNothing() {
    AtomicBoolean begun = new AtomicBoolean();
    Least endless =
        rechecking(
            stop -> {
              begun.set(true);
              while (!stop.getAsBoolean()) {
                Thread.onSpinWait();
              }
              return proves(0);
            });
    assertThat(endless.solve(5L, Options.defaults().withCancellation(begun::get)).answer())
        .contains(9L);
    assertThat(begun).isTrue();
    assertThat(endless.solve(5L, Options.defaults().withTimeLimit(Duration.ofMillis(1))).answer())
        .contains(9L);
  }

  @Test
  void theSearchBeginsWithAValidStartAndRefusesAnother() {
    Least problem = new Least(search -> search.offer(search.best().orElseThrow() - 1));
    Setup<Long> plain = Setup.plain();
    assertThat(problem.solve(5L, Options.defaults(), plain.startingFrom(8L)).answer()).contains(7L);
    assertThatThrownBy(() -> problem.solve(5L, Options.defaults(), plain.startingFrom(4L)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("the answer to start from is invalid: too small");
  }

  @Test
  void oneThreadGivesTheSameResultAsSeveral() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Least problem =
        new Least(
            search -> {
              search.offer(1_000_000L);
              Portfolio.of(search, Turns.doubling(1))
                  .improvers(
                      number -> {
                        SplittableRandom random = new SplittableRandom(number);
                        return (lane, turn) -> {
                          threads.add(Thread.currentThread());
                          lane.offer(lane.best().orElseThrow() - random.nextLong(1000));
                          return true;
                        };
                      })
                  .run(1000);
            });
    Outcome<Long> alone =
        problem.solve(5L, Options.defaults(), Setup.<Long>plain().onCallingThread());
    assertThat(threads).containsExactly(Thread.currentThread());
    assertThat(problem.solve(5L, Options.defaults()).answer()).isEqualTo(alone.answer());
    assertThat(threads).hasSizeGreaterThan(1);
  }

  private static Recheck proves(long bound) {
    return new Recheck.Proves(Rational.of(bound));
  }

  private static Least rechecking(Function<BooleanSupplier, Recheck> recheck) {
    return new Least(search -> search.offer(9L), recheck);
  }

  /** Asks for the least number that is not below the instance. */
  private static final class Least extends AbstractProblem<Long, Long>
      implements Algorithm<Long, Long> {
    private final Consumer<Search<Long>> auto;
    private final Function<BooleanSupplier, Recheck> recheck;

    Least(Consumer<Search<Long>> auto) {
      this(auto, stop -> new Recheck.NeedsSearch());
    }

    Least(Consumer<Search<Long>> auto, Function<BooleanSupplier, Recheck> recheck) {
      super("least", Sense.MINIMISE);
      this.auto = auto;
      this.recheck = recheck;
    }

    @Override
    public List<Algorithm<Long, Long>> implementations() {
      return List.of(this);
    }

    @Override
    public AlgorithmInfo info() {
      return new AlgorithmInfo(AlgorithmInfo.AUTO, "Does as the test says.", "none", "JBS");
    }

    @Override
    public void run(Long instance, Search<Long> search) {
      auto.accept(search);
    }

    @Override
    public Bound quickBound(Long instance, BooleanSupplier cancelled) {
      return new Bound(Rational.of(instance), "given", new Certificate("given", List.of()));
    }

    @Override
    public Recheck recheck(Long instance, Certificate certificate, BooleanSupplier cancelled) {
      return recheck.apply(cancelled);
    }

    @Override
    public void digest(Long instance, Digest digest) {
      digest.add(instance.toString());
    }

    @Override
    public List<Violation> check(Long instance, Long answer) {
      return answer < instance ? List.of(Violation.of("too small")) : List.of();
    }

    @Override
    public Rational value(Long instance, Long answer) {
      return Rational.of(answer);
    }
  }
}
