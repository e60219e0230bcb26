package org.jbs.solvers.scheduling.internal.search;

import it.unimi.dsi.fastutil.ints.IntList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Portfolio;
import org.jbs.solvers.internal.run.Turns;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.search.Stage.State;
import org.jspecify.annotations.Nullable;

/**
 * Takes rounds out of the best schedule of a search, in several lanes that differ in their seeds.
 *
 * <p>After each epoch the lanes go on from the leading state. The first lane also renews the stage:
 * when it is stuck, when another method has found a better schedule, and now and then if the stage
 * holds only some of the rounds.
 */
public final class LocalSearch {
  private static final int FIXED_LANES = 2;
  private static final int HARD_USERS = 400;
  private static final long EPOCH = 10_000_000;
  private static final long FIXED_WORK = 900_000_000;
  private static final long FIXED_WORK_PER_REQUEST = 3000;
  private static final long MOST_PATIENCE = 300_000_000;

  /** Beyond this size, fixed work is spent in one lane: the easy rounds would be done twice. */
  private static final int LARGE = 200_000;

  /** Left over at a time limit, to write down and check the schedule. */
  private static final long SPARE_NANOS_PER_REQUEST = 1500;

  private final Network network;
  private final Search<Schedule> search;
  private final SplittableRandom random;
  private final Choices choices;
  private final List<Lane> lanes = new ArrayList<>();
  private final long size;
  private final long patience;
  private final Turns epochs;
  private final long mostWork;
  private @Nullable State leader;
  private long workAtRenewal;
  private volatile IntList hardUsers = IntList.of();

  /** Prepares to improve a search that has an answer. */
  public LocalSearch(SchedulingInstance instance, StationIndex index, Search<Schedule> search) {
    this.search = search;
    network = new Network(instance, index);
    random = new SplittableRandom(search.seed());
    size = IntStream.range(0, instance.users().size()).mapToLong(instance::demand).sum();
    choices = new Choices(size);
    patience = (long) Math.min(MOST_PATIENCE, 2000.0 * size * size) + 2000 * size;
    epochs = Turns.growing(Math.max(1, Math.min(patience / 8, EPOCH + 200 * size)), 1);
    mostWork = Budget.of(search, FIXED_WORK + FIXED_WORK_PER_REQUEST * size).left();
  }

  /** Searches until it stalls or, without a time limit, has done its fixed work. */
  public void descend() {
    search.reserve(Duration.ofNanos(SPARE_NANOS_PER_REQUEST * size));
    newStage().ifPresent(this::start);
    Portfolio.of(search, epochs)
        .improvers(number -> (view, turn) -> epoch(lanes.get(number), turn.left()))
        .mostLanes(lanes.size())
        .inRounds(this::prepare, steps -> meet())
        .runToEnd();
    if (!lanes.isEmpty() && !search.stopped()) {
      noteHardUsers(lanes.get(0));
    }
  }

  /**
   * Goes on after {@link #descend} until the search stops, if it has time left and a stage to work
   * on. One core runs the other task first.
   */
  public void persist(Runnable other) {
    if (!lanes.isEmpty()) {
      Portfolio.of(search, epochs)
          .lane(
              (view, turn) -> {
                other.run();
                return false;
              })
          .improvers(
              number ->
                  (view, turn) -> number < lanes.size() && persist(lanes.get(number), turn.left()))
          .runForTimeLeft();
    }
  }

  private boolean persist(Lane lane, long steps) {
    follow(lane);
    if (lane.equals(lanes.get(0))) {
      renewIfDue(lane);
    }
    epoch(lane, steps);
    if (publish(lane.state())) {
      offerLeader();
    }
    return true;
  }

  private boolean prepare() {
    if (isStalled()) {
      return false;
    }
    renewIfDue(lanes.get(0));
    return true;
  }

  private void meet() {
    lanes.forEach(lane -> publish(lane.state()));
    offerLeader();
    lanes.forEach(this::follow);
  }

  /** Returns the users that the search has most trouble with, the hardest first. Thread-safe. */
  public int[] hardUsers() {
    return hardUsers.toIntArray();
  }

  private void start(State start) {
    lead(start);
    long room = Runtime.getRuntime().maxMemory() / 4 / start.stage().lists().bytesPerPacking();
    long count = search.lanes(fixedLanes(), 1 + room);
    while (lanes.size() < count) {
      lanes.add(new Lane(start, random.nextLong()));
    }
  }

  private int fixedLanes() {
    return size > LARGE ? 1 : FIXED_LANES;
  }

  private boolean isStalled() {
    Lane first = lanes.get(0);
    return first.fruitlessWork() >= patience || first.work() >= mostWork;
  }

  private boolean epoch(Lane lane, long steps) {
    long end = lane.work() + steps;
    long bound = search.bound().map(proven -> proven.value().toLong()).orElse(0L);
    do {
      lane.advance(end - lane.work(), search::stopped);
    } while (lane.work() < end && lane.state().roundCount() > bound && !search.stopped());
    return true;
  }

  private void renewIfDue(Lane lane) {
    long age = lane.work() - workAtRenewal;
    long fruitless = lane.fruitlessWork();
    // Each wait is as long as all before it, so a hard round still gets long runs.
    boolean stuck = fruitless >= patience / 3 && 2 * age >= fruitless;
    boolean partial = !lane.state().stage().rest().isEmpty();
    if (stuck) {
      noteHardUsers(lane);
      choices.widen(lane.hardUsers(HARD_USERS / 4));
    }
    if (stuck
        || isOvertaken()
        || (partial && age >= 5000L * lane.state().assignment().rounds().size())) {
      workAtRenewal = lane.work();
      newStage().ifPresent(this::lead);
      follow(lane);
    }
  }

  private Optional<State> newStage() {
    return Stage.of(
        network, search.best().orElseThrow(), choices::of, random.nextLong(), search::stopped);
  }

  private synchronized boolean isOvertaken() {
    return bestRounds() < Objects.requireNonNull(leader).roundCount();
  }

  private synchronized void lead(State state) {
    if (leader == null || state.roundCount() <= leader.roundCount()) {
      leader = state;
    }
  }

  private synchronized boolean publish(State state) {
    boolean better = state.roundCount() < Objects.requireNonNull(leader).roundCount();
    leader = better ? state : leader;
    return better;
  }

  private synchronized State leader() {
    return Objects.requireNonNull(leader);
  }

  private void offerLeader() {
    State led = leader();
    if (led.roundCount() < bestRounds()) {
      search.offer(led.schedule());
    }
  }

  private void follow(Lane lane) {
    State led = leader();
    if (!search.stopped()
        && (led.roundCount() < lane.state().roundCount()
            || !led.stage().lists().equals(lane.state().stage().lists()))) {
      lane.adopt(led);
    }
  }

  private void noteHardUsers(Lane lane) {
    int[] users = lane.hardUsers(HARD_USERS);
    if (users.length > 0) {
      hardUsers = IntList.of(users);
    }
  }

  private int bestRounds() {
    return search.best().orElseThrow().rounds().size();
  }
}
