package org.jbs.solvers.scheduling.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;

/**
 * Decides whether given users can be served in one round, and by which stations.
 *
 * <p>With disks they can exactly when each has a station whose disk holds no other of them, so each
 * chooses alone: Erlebach et al., Joint Base Station Scheduling, Lemma 3.11, which carries over to
 * ranges, pins and wider disks. A k-d tree takes the place of the paper's Voronoi diagram. Under
 * SINR the choices interact, and a search with a budget makes them.
 */
public final class OneRound {
  private static final int LIKELY_STATIONS = 8;
  private static final long STEPS = 100_000_000;
  private static final int LARGEST_SEARCH = 1500;

  /** What the test showed. */
  public sealed interface Verdict {}

  /** The users fit, with these transmissions in their order. */
  public record Fits(List<Transmission> round) implements Verdict {}

  /** The users at these places in the list cannot share a round; the first is the most at fault. */
  public record Clash(List<Integer> places) implements Verdict {}

  /** The budget ran out, or the call was cancelled. */
  public record Undecided() implements Verdict {}

  private final Network network;

  public OneRound(SchedulingInstance instance) {
    this(new Network(instance));
  }

  OneRound(Network network) {
    this.network = network;
  }

  /**
   * Tests the pins' users with the stations they name, which must be in range; rounds are ignored.
   */
  public Verdict serve(List<Pin> pins, BooleanSupplier cancelled) {
    return serve(
        pins, new Budget(network.blocking.isAdditive() ? STEPS : Long.MAX_VALUE, cancelled));
  }

  Verdict serve(List<Pin> pins, Budget budget) {
    return new Test(pins, budget).run();
  }

  private final class Test implements StationChoice.Candidates {
    private final Blocking blocking = network.blocking;
    private final List<Need> members;
    private final KdTree tree;
    private final Budget budget;
    private final int[][] harmless;

    Test(List<Pin> pins, Budget budget) {
      this.budget = budget;
      members = pins.stream().map(pin -> new Need(pin.user(), pin.station(), 1)).toList();
      tree = new KdTree(network.users.select(members.stream().mapToInt(Need::user).toArray()));
      harmless = new int[members.size()][];
    }

    Verdict run() {
      Map<Integer, Integer> placeOfUser = new HashMap<>();
      for (int member = 0; member < members(); member++) {
        Integer twin = placeOfUser.put(user(member), member);
        if (twin != null) {
          return new Clash(List.of(member, twin));
        }
        int place = member;
        harmless[member] =
            Arrays.stream(network.likelyServers(members.get(member), LIKELY_STATIONS))
                .filter(station -> victim(station, place) < 0)
                .limit(1)
                .toArray();
        if (harmless[member].length == 0) {
          harmless[member] = allHarmless(member);
        }
        if (budget.isOver()) {
          return new Undecided();
        }
        if (harmless[member].length == 0) {
          return clash(member);
        }
      }
      List<Transmission> nearest = transmissions(new int[members()]);
      return !blocking.isAdditive() || blocking.fit(nearest) ? new Fits(nearest) : search();
    }

    private Verdict search() {
      if (members() > LARGEST_SEARCH) {
        return new Undecided();
      }
      Arrays.setAll(harmless, this::allHarmless);
      Optional<int[]> chosen = StationChoice.find(this, budget);
      if (chosen.isPresent()) {
        return new Fits(transmissions(chosen.get()));
      }
      return budget.isOver()
          ? new Undecided()
          : new Clash(IntStream.range(0, members()).boxed().toList());
    }

    private int[] allHarmless(int member) {
      return Arrays.stream(budget.isOver() ? new int[0] : network.servers(members.get(member)))
          .filter(station -> budget.spend(16) && victim(station, member) < 0)
          .boxed()
          .sorted(
              Comparator.comparingDouble(
                  station ->
                      Distances.squared(network.stations, station, network.users, user(member))))
          .mapToInt(Integer::intValue)
          .toArray();
    }

    /** Names the member and enough others that each of its stations blocks one of them. */
    private Clash clash(int member) {
      List<Integer> places = new ArrayList<>(List.of(member));
      Need need = members.get(member);
      IntStream.concat(
              Arrays.stream(network.likelyServers(need, 1)), Arrays.stream(network.servers(need)))
          .filter(
              station -> places.stream().skip(1).noneMatch(other -> blocks(station, member, other)))
          .forEachOrdered(station -> places.add(victim(station, member)));
      return new Clash(List.copyOf(places));
    }

    private int victim(int station, int member) {
      int[] victim = {-1};
      tree.anyNear(
          network.stations.x(station),
          network.stations.y(station),
          blocking.radius(station, user(member)),
          other -> {
            victim[0] = other != member && blocks(station, member, other) ? other : -1;
            return victim[0] >= 0;
          });
      return victim[0];
    }

    private boolean blocks(int station, int member, int other) {
      return user(member) == user(other) || blocking.blocks(station, user(member), user(other));
    }

    private List<Transmission> transmissions(int[] chosen) {
      return IntStream.range(0, chosen.length)
          .mapToObj(member -> new Transmission(station(member, chosen[member]), user(member)))
          .toList();
    }

    private int user(int member) {
      return members.get(member).user();
    }

    @Override
    public int members() {
      return members.size();
    }

    @Override
    public int choices(int member) {
      return harmless[member].length;
    }

    @Override
    public int station(int member, int choice) {
      return harmless[member][choice];
    }

    @Override
    public double share(int member, int choice, int other) {
      budget.spend(8);
      return blocking.share(station(member, choice), user(member), user(other), -1);
    }

    @Override
    public boolean confirms(int[] chosen, double greatestLoad) {
      return blocking.fit(transmissions(chosen));
    }
  }
}
