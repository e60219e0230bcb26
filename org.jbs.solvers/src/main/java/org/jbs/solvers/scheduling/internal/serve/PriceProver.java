package org.jbs.solvers.scheduling.internal.serve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Member;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.internal.proof.UserWindows;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the bound by prices: first on the stations alone, then on ever larger windows as well.
 *
 * <p>The stations' best prices alone leave the windows little to prove, so each size of window is
 * tried on top of several parts of them.
 */
final class PriceProver implements Member<Search<Schedule>> {
  private static final List<Integer> SIZES = List.of(30, 60, 100, 150, 220);
  private static final List<Integer> PERCENTS_OF_STATION_PRICES = List.of(0, 50, 100);
  private static final long FLOW_STEPS = 2_000_000_000;

  /** The work for one window is this times the cube of its size. */
  private static final long STEPS_PER_CUBED_USER = 600;

  private final Candidates candidates;
  private final UserWindows windows;
  private final long mostWork;
  private final Deque<Plan> plans = new ArrayDeque<>();
  private long @Nullable [] stationPrices;
  private @Nullable WindowPass pass;
  private int size;
  private long work;

  private record Plan(int size, int percent) {}

  PriceProver(Candidates candidates, UserWindows windows, long mostWork) {
    this.candidates = candidates;
    this.windows = windows;
    this.mostWork = mostWork;
  }

  @Override
  public boolean advance(Search<Schedule> lane, Budget turn) {
    long[] prices = stationPrices == null ? priceStations(lane) : stationPrices;
    stationPrices = prices;
    while (!turn.isOver() && work < mostWork) {
      WindowPass current = pass;
      if (current != null && current.canBeat(bound(lane))) {
        // A window cannot be taken up again, so it may overrun the turn.
        long steps = Math.min(STEPS_PER_CUBED_USER * size * size * size, mostWork - work);
        Budget budget = new Budget(steps, turn::isCalledOff);
        current.priceNext(budget);
        work += budget.spent();
        turn.spend(budget.spent());
      } else if (!nextPass(prices, lane)) {
        return false;
      }
    }
    publish(lane);
    return work < mostWork;
  }

  private long[] priceStations(Search<Schedule> lane) {
    long[] prices = StationFlow.prices(candidates, new Budget(FLOW_STEPS, lane::stopped));
    PriceBound.of(candidates, prices, Budget.until(lane::stopped))
        .ifPresent(stations -> lane.prove(stations.bound(List.of(), windows)));
    boolean free = Arrays.stream(prices).allMatch(price -> price == 0);
    for (int users : SIZES) {
      for (int percent : free ? List.of(0) : PERCENTS_OF_STATION_PRICES) {
        plans.add(new Plan(users, percent));
      }
      if (users >= candidates.users.length) {
        break;
      }
    }
    return prices;
  }

  private boolean nextPass(long[] prices, Search<Schedule> lane) {
    publish(lane);
    if (pass != null && pass.isTooHard()) {
      plans.removeIf(plan -> plan.size() > size);
    }
    Plan plan = plans.poll();
    if (plan == null) {
      return false;
    }
    size = plan.size();
    long[] part = Arrays.stream(prices).map(price -> price * plan.percent() / 100).toArray();
    pass =
        PriceBound.of(candidates, part, Budget.until(lane::stopped))
            .map(base -> new WindowPass(candidates, windows, base, size, lane.best().orElseThrow()))
            .orElse(null);
    return true;
  }

  private void publish(Search<Schedule> lane) {
    if (pass != null && pass.estimate() < bound(lane)) {
      lane.prove(pass.bound());
    }
  }

  private static double bound(Search<Schedule> lane) {
    return lane.bound().orElseThrow().value().toDouble();
  }
}
