package org.jbs.solvers.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jbs.solvers.Options;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.spi.Searches;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void aPartIsChargedToTheWholeAndEndsWithIt() {
    Budget whole = new Budget(100, () -> false);
    Budget part = whole.part(60);
    assertThat(part.spend(30)).isTrue();
    assertThat(whole.left()).isEqualTo(70);
    assertThat(whole.part(1000).left()).isEqualTo(70);
    assertThat(whole.share(0.5).left()).isEqualTo(35);
    assertThatIllegalArgumentException().isThrownBy(() -> whole.share(35));
    whole.spend(69);
    assertThat(part.spend(1)).isFalse();
    assertThat(part.renewed().left()).isEqualTo(60);
  }

  @Test
  void aStopReachesPartsButDoesNotSpoilFinishedWork() {
    AtomicBoolean stop = new AtomicBoolean();
    Budget whole = Budget.until(stop::get);
    Budget finished = whole.part(100);
    Budget running = whole.part(10_000_000);
    assertThat(running.lasts()).isTrue();
    stop.set(true);
    assertThat(finished.isSpent()).isFalse();
    assertThat(finished.renewed().lasts()).isFalse();
    assertThat(running.spend(1_000_000)).isFalse();
  }

  @Test
  void stepsLimitOnlyAnUntimedRun() {
    Search<Long> untimed = Searches.of(Options.defaults());
    Search<Long> timed = Searches.of(Options.defaults().withTimeLimit(Duration.ofHours(1)));
    assertThat(Budget.of(untimed, 10).spend(10)).isFalse();
    assertThat(Budget.of(timed, 10).spend(10)).isTrue();
    assertThat(Budget.phase(untimed, 10, 0.5).left()).isEqualTo(10);
    assertThat(Budget.phase(timed, 10, 0.5).isOver()).isFalse();
    assertThat(Budget.timeLeft(untimed).lasts()).isFalse();
    assertThat(Budget.timeLeft(timed).lasts()).isTrue();
    assertThat(Budget.opening(untimed, 10, 3, () -> false).left()).isEqualTo(10);
    assertThat(Budget.opening(timed, 10, 3, () -> false).left()).isEqualTo(3);
  }
}
