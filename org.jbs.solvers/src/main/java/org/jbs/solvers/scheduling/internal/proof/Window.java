package org.jbs.solvers.scheduling.internal.proof;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.run.Budget;

/**
 * Some needs of an instance, with every way to serve them. Whatever bounds a window bounds the
 * whole.
 *
 * <p>Each need has at most 64 options, so that a set of them is one word. With disks, a station is
 * left out only if another blocks no one else in the window. If more than 64 remain, the last
 * option stands for all the rest and blocks only whom they all block, which keeps every bound
 * valid.
 */
final class Window {
  /** In place of a station: the option that stands for many. */
  static final int MANY = -1;

  private static final int LIKELY_STATIONS = 12;

  final Network network;
  final List<Need> needs;
  final int size;

  /** For two needs: the options of the first that do not block the second. */
  final long[][] sparing;

  /** The same with the indices swapped, so that both are read along rows. */
  final long[][] sparedBy;

  /** For a need: all needs that are pinned to its round, the leader first; else itself alone. */
  final int[][] party;

  private final Object2IntMap<Need> places = new Object2IntOpenHashMap<>();
  private final int[] users;
  private final int[][] stations;
  private final double[][][] shares;

  private record Option(int station, BitSet blocked) {}

  private Window(Network network, List<Need> needs) {
    this.network = network;
    this.needs = needs;
    size = needs.size();
    users = needs.stream().mapToInt(Need::user).toArray();
    sparing = new long[size][size];
    sparedBy = new long[size][size];
    stations = new int[size][];
    shares = new double[size][Long.SIZE][];
    party = new int[size][];
    Arrays.setAll(party, this::partyOf);
    places.defaultReturnValue(-1);
    IntStream.range(0, size).forEach(need -> places.put(needs.get(need), need));
  }

  /** Returns the window; nothing if the budget does not suffice. */
  static Optional<Window> of(Network network, List<Need> needs, Budget budget) {
    Window window = new Window(network, needs);
    for (int need = 0; need < window.size; need++) {
      List<Option> options =
          network.blocking.isAdditive()
              ? window.allOptions(need, budget)
              : window.undominatedOptions(need, budget);
      if (budget.isOver()) {
        return Optional.empty();
      }
      window.store(need, options);
    }
    return Optional.of(window);
  }

  /** Returns the window in which a need has only some of its options, numbered afresh. */
  Window restricted(int need, long options) {
    Window window = new Window(network, needs);
    for (int other = 0; other < size; other++) {
      window.sparing[other] = other == need ? window.sparing[need] : sparing[other];
      window.sparedBy[other] = sparedBy[other].clone();
      window.stations[other] = stations[other];
      window.shares[other] = other == need ? window.shares[need] : shares[other];
    }
    int[] kept =
        IntStream.range(0, Long.SIZE).filter(option -> (options >>> option & 1) != 0).toArray();
    window.stations[need] = Arrays.stream(kept).map(option -> station(need, option)).toArray();
    for (int other = 0; other < size; other++) {
      for (int option = 0; option < kept.length; option++) {
        window.sparing[need][other] |= (sparing[need][other] >>> kept[option] & 1) << option;
      }
      window.sparedBy[other][need] = window.sparing[need][other];
    }
    return window;
  }

  /** Returns the set of all of a need's options. */
  long options(int need) {
    return stations[need].length == 0 ? 0 : -1L >>> -stations[need].length;
  }

  boolean hasRounds() {
    return needs.stream().anyMatch(Need::hasRound);
  }

  boolean isAdditive() {
    return network.blocking.isAdditive();
  }

  int station(int need, int option) {
    return stations[need][option];
  }

  int user(int need) {
    return users[need];
  }

  /** Returns the places of those of these needs that the window holds. */
  int[] indices(List<Need> some) {
    return some.stream().mapToInt(places::getInt).filter(place -> place >= 0).toArray();
  }

  List<Need> needsAt(int[] some) {
    return Arrays.stream(some).mapToObj(needs::get).toList();
  }

  /** Returns each need's count; a round's leader counts for all that are pinned to that round. */
  int[] demands() {
    return IntStream.range(0, size)
        .map(need -> party[need][0] == need ? needs.get(need).count() : 0)
        .toArray();
  }

  /** Under SINR: returns at most the part of what each need can bear that an option takes. */
  double[] shares(int need, int option) {
    if (shares[need][option] == null) {
      int station = station(need, option);
      shares[need][option] =
          Arrays.stream(users)
              .mapToDouble(
                  other ->
                      station == MANY ? 0 : network.blocking.share(station, users[need], other, -1))
              .toArray();
    }
    return shares[need][option];
  }

  private int[] partyOf(int need) {
    return needs.get(need).hasRound()
        ? IntStream.range(0, size)
            .filter(other -> needs.get(other).round() == needs.get(need).round())
            .toArray()
        : new int[] {need};
  }

  private List<Option> undominatedOptions(int need, Budget budget) {
    List<Option> kept = new ArrayList<>();
    for (int station : network.likelyServers(needs.get(need), LIKELY_STATIONS)) {
      consider(need, station, kept, budget);
    }
    network.anyServer(needs.get(need), station -> !consider(need, station, kept, budget));
    kept.sort(Comparator.comparingInt(option -> option.blocked().cardinality()));
    while (kept.size() > Long.SIZE) {
      BitSet common = kept.remove(kept.size() - 1).blocked();
      common.and(kept.remove(kept.size() - 1).blocked());
      kept.add(new Option(MANY, common));
    }
    return kept;
  }

  private boolean consider(int need, int station, List<Option> kept, Budget budget) {
    for (Option option : kept) {
      if (option.station() == station || blocksAll(need, station, option.blocked(), budget)) {
        return budget.spend(4);
      }
    }
    BitSet blocked = blocked(need, station, budget);
    kept.removeIf(option -> blocked.stream().allMatch(option.blocked()::get));
    kept.add(new Option(station, blocked));
    return budget.spend(4);
  }

  private List<Option> allOptions(int need, Budget budget) {
    int[] reaching = network.servers(needs.get(need));
    budget.spend(32L * reaching.length);
    List<Integer> nearestFirst =
        Arrays.stream(reaching)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    station ->
                        Distances.squared(network.stations, station, network.users, users[need])))
            .toList();
    List<Option> options = new ArrayList<>();
    for (int station : nearestFirst) {
      if (options.size() < Long.SIZE) {
        options.add(new Option(station, blocked(need, station, budget)));
      } else if (budget.spend(4)) {
        BitSet common = options.get(Long.SIZE - 1).blocked();
        for (int other = common.nextSetBit(0); other >= 0; other = common.nextSetBit(other + 1)) {
          common.set(other, blocks(need, station, other));
        }
        budget.spend(4L * common.cardinality());
        options.set(Long.SIZE - 1, new Option(MANY, common));
      }
    }
    return options;
  }

  private boolean blocksAll(int need, int station, BitSet others, Budget budget) {
    int other = others.nextSetBit(0);
    int tests = 1;
    for (; other >= 0 && blocks(need, station, other); tests++) {
      other = others.nextSetBit(other + 1);
    }
    budget.spend(6L * tests);
    return other < 0;
  }

  private BitSet blocked(int need, int station, Budget budget) {
    budget.spend(4L * size);
    BitSet blocked = new BitSet(size);
    for (int other = 0; other < size; other++) {
      if (blocks(need, station, other)) {
        blocked.set(other);
      }
    }
    return blocked;
  }

  private boolean blocks(int need, int station, int other) {
    return users[need] != users[other]
        && network.blocking.blocks(station, users[need], users[other]);
  }

  private void store(int need, List<Option> options) {
    stations[need] = options.stream().mapToInt(Option::station).toArray();
    Arrays.fill(sparing[need], options(need));
    for (int option = 0; option < options.size(); option++) {
      long bit = 1L << option;
      options.get(option).blocked().stream().forEach(other -> sparing[need][other] &= ~bit);
    }
    for (int other = 0; other < size; other++) {
      boolean otherRound =
          needs.get(need).hasRound()
              && needs.get(other).hasRound()
              && party[need][0] != party[other][0];
      if (otherRound || users[need] == users[other]) {
        sparing[need][other] = 0;
      }
      sparedBy[other][need] = sparing[need][other];
    }
  }
}
