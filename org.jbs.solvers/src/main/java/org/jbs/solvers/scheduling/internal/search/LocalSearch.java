package org.jbs.solvers.scheduling.internal.search;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.StationIndex;
import org.jbs.solvers.scheduling.internal.search.Stage.State;
import org.jspecify.annotations.Nullable;

/**
 * Takes rounds out of the best schedule of a search, in several lanes that differ in their seeds.
 * Whichever saves a round first hands its state to the others.
 */
public final class LocalSearch {
  private static final int FIXED_LANES = 2;
  private static final int CHOICES = 8;
  private static final int HARD_USERS = 400;
  private static final long SLICE = 10_000_000;
  private static final long FIXED_WORK = 800_000_000;
  private static final long MOST_PATIENCE = 400_000_000;

  private final Network network;
  private final List<Lane> lanes = new ArrayList<>();
  private final AtomicReference<@Nullable State> leader = new AtomicReference<>();
  private final long size;
  private final long patience;
  private volatile IntList hardUsers = IntList.of();

  public LocalSearch(SchedulingInstance instance, StationIndex index) {
    network = new Network(instance, index);
    size = IntStream.range(0, instance.users().size()).mapToLong(instance::demand).sum();
    patience = (long) Math.min(MOST_PATIENCE, 2000.0 * size * size);
  }

  /** Searches until it stalls or, without a time limit, has done its fixed work. */
  public void descend(Search<Schedule> search) {
    if (search.stopped() || !start(search)) {
      return;
    }
    while (!search.stopped() && !isStalled(search)) {
      search.inParallel(
          lanes.stream()
              .<Consumer<Search<Schedule>>>map(lane -> view -> epoch(lane, view))
              .toList());
      lanes.forEach(lane -> publish(lane.state()));
    }
    noteHardUsers(lanes.get(0));
  }

  /**
   * Goes on after {@link #descend} until a timed search stops. One lane runs the other task first.
   */
  public void persist(Search<Schedule> search, Runnable other) {
    List<Consumer<Search<Schedule>>> tasks = new ArrayList<>();
    tasks.add(
        view -> {
          other.run();
          if (lanes.size() > 1) {
            persist(lanes.get(lanes.size() - 1), view);
          }
        });
    for (Lane lane : lanes.subList(0, Math.min(lanes.size(), Math.max(1, lanes.size() - 1)))) {
      tasks.add(view -> persist(lane, view));
    }
    search.inParallel(tasks);
  }

  /** Returns the users that the search has most trouble with, the hardest first. Thread-safe. */
  public int[] hardUsers() {
    return hardUsers.toIntArray();
  }

  private boolean start(Search<Schedule> search) {
    Optional<State> start =
        search
            .best()
            .flatMap(best -> Stage.of(network, best, CHOICES, search.seed(), search::stopped));
    if (start.isEmpty()) {
      return false;
    }
    leader.set(start.get());
    int count = search.lanes(FIXED_LANES);
    if (search.isTimed()) {
      long room = Runtime.getRuntime().maxMemory() / 4;
      count = (int) Math.min(count, 1 + room / start.get().stage().lists().bytesPerPacking());
    }
    SplittableRandom seeds = new SplittableRandom(search.seed());
    lanes.clear();
    while (lanes.size() < count && (lanes.isEmpty() || !search.stopped())) {
      lanes.add(new Lane(start.get(), seeds.nextLong()));
    }
    return true;
  }

  private boolean isStalled(Search<Schedule> search) {
    return lanes.stream().allMatch(lane -> lane.fruitlessWork() >= patience)
        || (!search.isTimed() && lanes.get(0).work() >= FIXED_WORK + 1000 * size);
  }

  private void persist(Lane lane, Search<Schedule> search) {
    long nextNote = lane.work();
    while (!search.stopped()) {
      epoch(lane, search);
      if (lane.equals(lanes.get(0))
          && lane.work() >= nextNote
          && lane.fruitlessWork() >= patience) {
        noteHardUsers(lane);
        nextNote = lane.work() + MOST_PATIENCE;
      }
    }
  }

  private void epoch(Lane lane, Search<Schedule> search) {
    long end = lane.work() + Math.min(patience, Math.max(SLICE, 200 * size));
    while (lane.work() < end && !search.stopped()) {
      catchUp(lane, search);
      lane.advance(Math.min(SLICE, Math.max(1, end - lane.work())), search::stopped);
      if (lane.state().roundCount() < roundCount(search)) {
        if (search.isTimed()) {
          publish(lane.state());
        }
        search.offer(lane.state().schedule());
      }
    }
  }

  /** Moves a lane to the best schedule, or to other rounds if it holds only some and is stuck. */
  private void catchUp(Lane lane, Search<Schedule> search) {
    int best = roundCount(search);
    State led = Objects.requireNonNull(leader.get());
    if (led.roundCount() < lane.state().roundCount()) {
      lane.adopt(led);
    }
    Stage stage = lane.state().stage();
    if (best < lane.state().roundCount()
        || (!stage.rest().isEmpty() && lane.fruitlessWork() >= patience / 4)) {
      Stage.of(network, search.best().orElseThrow(), CHOICES, lane.nextSeed(), search::stopped)
          .ifPresent(lane::adopt);
    }
  }

  private void publish(State state) {
    leader.updateAndGet(led -> led == null || state.roundCount() < led.roundCount() ? state : led);
  }

  private void noteHardUsers(Lane lane) {
    hardUsers = IntList.of(lane.hardUsers(HARD_USERS));
  }

  private static int roundCount(Search<Schedule> search) {
    return search.best().orElseThrow().rounds().size();
  }
}
