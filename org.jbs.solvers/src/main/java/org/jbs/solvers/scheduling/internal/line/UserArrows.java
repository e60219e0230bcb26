package org.jbs.solvers.scheduling.internal.line;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;

/**
 * The transmissions that an instance needs, from left to right, each with its two user arrows.
 * Transmission t has arrow 2t from the left and arrow 2t + 1 from the right; where it has no
 * choice, the two are the same. A selection tells for each whether it comes from the right.
 *
 * <p>Erlebach et al., Lemma 1.1, keeps the closest station on each side. That fails with pins and
 * unequal ranges, so this keeps the pinned station, or the closest on each side <em>that
 * reaches</em> the user. Its segment lies within that of any further one, so it can replace that
 * one in any round; and it is idle there, as two transmissions of one station always conflict. The
 * rounds that pins name are ignored.
 */
final class UserArrows {
  private static final int NONE = -1;

  private final SchedulingInstance instance;
  private final IntArrayList users = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final IntArrayList stations = new IntArrayList();
  private final IntArrayList lefts = new IntArrayList();
  private final IntArrayList rights = new IntArrayList();
  private final BitSet pinned = new BitSet();

  private UserArrows(SchedulingInstance instance) {
    this.instance = instance;
  }

  /** Returns nothing if a user is out of range or has more pinned stations than transmissions. */
  static Optional<UserArrows> of(SchedulingInstance instance) {
    return of(instance, IntStream.range(0, instance.users().size()).toArray());
  }

  static Optional<UserArrows> of(SchedulingInstance instance, int[] someUsers) {
    Ruler ruler = new Ruler(instance, someUsers);
    int[] order = ruler.order();
    int[] stationOrder = Ruler.leftToRight(instance.stations());
    int[] fromLeft = closest(instance, stationOrder, order, 1);
    int[] fromRight = closest(instance, stationOrder, order, -1);
    Map<Integer, List<Pin>> pins =
        instance.pins().stream()
            .filter(pin -> pin.station() != SchedulingInstance.ANY)
            .collect(Collectors.groupingBy(Pin::user));
    UserArrows arrows = new UserArrows(instance);
    for (int place = 0; place < order.length; place++) {
      int user = order[place];
      int free = instance.demand(user);
      for (Pin pin : pins.getOrDefault(user, List.of())) {
        if (--free < 0 || !reaches(instance, pin.station(), user)) {
          return Optional.empty();
        }
        arrows.pinned.set(arrows.size());
        arrows.add(ruler, user, pin.station(), pin.station(), 1);
      }
      int left = fromLeft[place] == NONE ? fromRight[place] : fromLeft[place];
      int right = fromRight[place] == NONE ? left : fromRight[place];
      if (free > 0) {
        if (left == NONE) {
          return Optional.empty();
        }
        boolean atStation = Ruler.compare(instance.stations(), left, instance.users(), user) == 0;
        arrows.add(ruler, user, left, atStation ? left : right, free);
      }
    }
    return Optional.of(arrows);
  }

  /** Walks in a direction and finds for each user the last station passed that reaches it. */
  private static int[] closest(
      SchedulingInstance instance, int[] stations, int[] users, int direction) {
    int[] closest = new int[users.length];
    IntArrayList passed = new IntArrayList();
    int next = direction > 0 ? 0 : stations.length - 1;
    for (int step = 0; step < users.length; step++) {
      int place = direction > 0 ? step : users.length - 1 - step;
      int user = users[place];
      while (next >= 0
          && next < stations.length
          && direction * Ruler.compare(instance.stations(), stations[next], instance.users(), user)
              <= 0) {
        passed.push(stations[next]);
        next += direction;
      }
      while (!passed.isEmpty() && !reaches(instance, passed.topInt(), user)) {
        passed.popInt();
      }
      closest[place] = passed.isEmpty() ? NONE : passed.topInt();
    }
    return closest;
  }

  private static boolean reaches(SchedulingInstance instance, int station, int user) {
    return Distances.reaches(
        instance.stations(), instance.ranges(), station, instance.users(), user);
  }

  private void add(Ruler ruler, int user, int fromLeft, int fromRight, int copies) {
    for (int copy = 0; copy < copies; copy++) {
      users.add(user);
      heads.add(ruler.rank(user));
      for (int station : new int[] {fromLeft, fromRight}) {
        stations.add(station);
        lefts.add(ruler.leftEnd(station, user));
        rights.add(ruler.rightEnd(station, user));
      }
    }
  }

  static int arrow(int transmission, boolean fromRight) {
    return 2 * transmission + (fromRight ? 1 : 0);
  }

  SchedulingInstance instance() {
    return instance;
  }

  /** Returns the number of transmissions. */
  int size() {
    return users.size();
  }

  int user(int transmission) {
    return users.getInt(transmission);
  }

  int head(int transmission) {
    return heads.getInt(transmission);
  }

  boolean isPinned(int transmission) {
    return pinned.get(transmission);
  }

  boolean hasChoice(int transmission) {
    return station(2 * transmission) != station(2 * transmission + 1);
  }

  /** Tells whether two transmissions choose between the same stations. */
  boolean shareStations(int one, int other) {
    return station(2 * one) == station(2 * other) && station(2 * one + 1) == station(2 * other + 1);
  }

  int station(int arrow) {
    return stations.getInt(arrow);
  }

  int left(int arrow) {
    return lefts.getInt(arrow);
  }

  int right(int arrow) {
    return rights.getInt(arrow);
  }

  /** Returns how much further away the station on the right is than that on the left. */
  double detour(int transmission) {
    return length(2 * transmission + 1) - length(2 * transmission);
  }

  double length(int arrow) {
    return Math.abs(instance.stations().x(station(arrow)) - instance.users().x(user(arrow / 2)));
  }

  /** Returns the selection of the nearest stations. */
  boolean[] nearest() {
    boolean[] fromRight = new boolean[size()];
    for (int transmission = 0; transmission < fromRight.length; transmission++) {
      fromRight[transmission] = detour(transmission) < 0;
    }
    return fromRight;
  }

  /** Returns the distinct arrows of some transmissions. */
  int[] arrowsOf(int[] transmissions) {
    IntArrayList arrows = new IntArrayList();
    for (int transmission : transmissions) {
      arrows.add(2 * transmission);
      if (hasChoice(transmission)) {
        arrows.add(2 * transmission + 1);
      }
    }
    return arrows.toIntArray();
  }

  /** Returns some arrows in trapezoid form, numbered as they are listed. */
  Trapezoids form(int[] arrows) {
    int[] left = new int[arrows.length];
    int[] head = new int[arrows.length];
    int[] right = new int[arrows.length];
    for (int place = 0; place < arrows.length; place++) {
      left[place] = left(arrows[place]);
      head[place] = head(arrows[place] / 2);
      right[place] = right(arrows[place]);
    }
    return new Trapezoids(left, head, right);
  }

  /** Returns the selected arrows in trapezoid form, numbered like their transmissions. */
  Trapezoids form(boolean[] fromRight) {
    return form(IntStream.range(0, size()).map(one -> arrow(one, fromRight[one])).toArray());
  }

  /** Colours a selection with the fewest rounds. */
  Schedule schedule(boolean[] fromRight) {
    return schedule(fromRight, form(fromRight).colouring());
  }

  Schedule schedule(boolean[] fromRight, int[] roundOf) {
    List<List<Transmission>> rounds = new ArrayList<>();
    for (int one = 0; one < roundOf.length; one++) {
      while (rounds.size() <= roundOf[one]) {
        rounds.add(new ArrayList<>());
      }
      rounds
          .get(roundOf[one])
          .add(new Transmission(station(arrow(one, fromRight[one])), user(one)));
    }
    return new Schedule(rounds);
  }
}
