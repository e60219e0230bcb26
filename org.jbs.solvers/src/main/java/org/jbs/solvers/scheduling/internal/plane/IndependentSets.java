package org.jbs.solvers.scheduling.internal.plane;

import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.CliqueSearch;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;
import org.jbs.solvers.scheduling.internal.rounds.PinnedRounds;

/**
 * Serves as many users as possible in each round, by an exact search among all disks.
 *
 * <p>Erlebach et al., Joint Base Station Scheduling, Section 3.3.2. This is greedy set cover, so
 * the ratio is the harmonic number of the first round's size. A round takes exponential time at
 * worst. If the budget ends first, the largest round found is taken and no ratio is claimed.
 */
final class IndependentSets implements Algorithm<SchedulingInstance, Schedule> {
  private static final String SOURCE = PlaneAlgorithms.PAPER + ", Section 3.3.2";
  private static final int MOST_POINTS = 300;
  private static final long FIXED_STEPS = 1_000_000_000;

  /** The steps that are left to each round once the budget has ended. */
  private static final long SPARE_STEPS = 2_000_000;

  private record Disk(Transmission transmission, BitSet blocked) {}

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "independent-sets",
        "Serves the most users possible in each round; needs disks, no pins and a small network.",
        "at most 1 + 1/2 + ... + 1/k times the optimum, where k users fit into one round",
        SOURCE);
  }

  @Override
  public Optional<String> failedPrecondition(SchedulingInstance instance) {
    return Math.max(instance.users().size(), instance.stations().size()) > MOST_POINTS
        ? Optional.of("it takes at most " + MOST_POINTS + " stations and as many users")
        : PlaneAlgorithms.needDisksWithoutPins(instance);
  }

  @Override
  public void run(SchedulingInstance instance, Search<Schedule> search) {
    if (PinnedRounds.solve(
            instance, new StationIndex(instance.stations(), instance.ranges()), search)
        .isEmpty()) {
      return;
    }
    int[] open = IntStream.range(0, instance.users().size()).map(instance::demand).toArray();
    List<Disk> disks = undominated(allDisks(instance), open);
    Duration spare = search.remaining().dividedBy(4);
    Budget budget =
        Budget.of(
            search,
            FIXED_STEPS,
            () -> search.interrupted() || search.remaining().compareTo(spare) < 0);
    List<List<Transmission>> rounds = new ArrayList<>();
    boolean proven = true;
    while (!disks.isEmpty() && !search.interrupted()) {
      Budget steps = budget.isSpent() ? new Budget(SPARE_STEPS, search::interrupted) : budget;
      HeavySet largest = CliqueSearch.largest(compatible(disks), steps);
      proven &= largest.isProven();
      List<Transmission> round =
          Arrays.stream(largest.nodes()).mapToObj(disks::get).map(Disk::transmission).toList();
      // The round stays a largest one for as long as all its users wait.
      int times = round.stream().mapToInt(member -> open[member.user()]).min().orElseThrow();
      round.forEach(member -> open[member.user()] -= times);
      rounds.addAll(Collections.nCopies(times, round));
      disks = undominated(disks, open);
    }
    if (disks.isEmpty()) {
      search.offer(new Schedule(rounds));
      if (proven) {
        search.guarantee(new Guarantee(harmonic(rounds), SOURCE, false));
      } else {
        search.warn("some rounds are not proven to be the largest possible, so no ratio applies");
      }
    }
  }

  private static List<Disk> allDisks(SchedulingInstance instance) {
    Blocking blocking = new Blocking(instance);
    List<Disk> disks = new ArrayList<>();
    for (int user = 0; user < instance.users().size(); user++) {
      for (int station = 0; station < instance.stations().size(); station++) {
        if (blocking.reaches(station, user)) {
          BitSet blocked = new BitSet();
          for (int other = 0; other < instance.users().size(); other++) {
            blocked.set(other, other == user || blocking.blocks(station, user, other));
          }
          disks.add(new Disk(new Transmission(station, user), blocked));
        }
      }
    }
    return disks;
  }

  /** Drops served users, and each disk that blocks all whom another disk of its user blocks. */
  private static List<Disk> undominated(List<Disk> disks, int[] open) {
    BitSet waiting = new BitSet();
    IntStream.range(0, open.length).filter(user -> open[user] > 0).forEach(waiting::set);
    Map<Integer, List<Disk>> byUser = new TreeMap<>();
    for (Disk disk : disks) {
      disk.blocked().and(waiting);
      if (waiting.get(disk.transmission().user())) {
        List<Disk> kept =
            byUser.computeIfAbsent(disk.transmission().user(), user -> new ArrayList<>());
        if (kept.stream().noneMatch(other -> dominates(other, disk))) {
          kept.removeIf(other -> dominates(disk, other));
          kept.add(disk);
        }
      }
    }
    return byUser.values().stream().flatMap(List::stream).toList();
  }

  private static boolean dominates(Disk disk, Disk other) {
    return disk.blocked().stream().allMatch(other.blocked()::get);
  }

  private static Adjacency compatible(List<Disk> disks) {
    return new Adjacency(
        disks.stream()
            .map(
                disk ->
                    IntStream.range(0, disks.size())
                        .filter(at -> spares(disk, disks.get(at)) && spares(disks.get(at), disk))
                        .toArray())
            .toArray(int[][]::new));
  }

  private static boolean spares(Disk disk, Disk other) {
    return !disk.blocked().get(other.transmission().user());
  }

  private static Rational harmonic(List<List<Transmission>> rounds) {
    int largest = rounds.isEmpty() ? 1 : rounds.get(0).size();
    Rational sum =
        IntStream.rangeClosed(1, largest)
            .mapToObj(term -> Rational.of(1, term))
            .reduce(Rational.ZERO, Rational::plus);
    return Rational.of(sum.toDecimal(2, RoundingMode.CEILING));
  }
}
