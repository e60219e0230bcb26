package org.jbs.solvers.domination.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.internal.setcover.SetSystem;

/**
 * Who can serve whom. The servers are the stations or nodes that may be chosen, and the targets are
 * those to be served; both are numbered from 0 in an order of the service's own. In domination,
 * server i is also target i. Immutable.
 */
abstract class Service {
  /** The most pairs of a server and a target that are ever listed in full. */
  static final int MAX_PAIRS = 25_000_000;

  private static final int SAMPLE = 101;

  /** The words for servers and targets in messages. */
  record Nouns(String server, String target) {}

  private final List<String> names;
  private final Decimals weights;
  private final int[] members;
  private final Nouns nouns;
  private final WholeWeights costs;

  /** Takes the instance's names and weights, and each server's number among them. */
  Service(List<String> names, Decimals weights, int[] members, Nouns nouns) {
    this.names = names;
    this.weights = weights;
    this.members = members;
    this.nouns = nouns;
    costs = WholeWeights.coarse(weights.select(members));
  }

  abstract int targets();

  abstract String targetName(int target);

  /** Visits the servers of a target until one passes the test. */
  abstract boolean anyServer(int target, IntPredicate test);

  /** Returns the same targets with only these servers, which keep their numbers. */
  abstract Servers among(int[] servers);

  /** A way to find the servers of a target. */
  interface Servers {
    boolean any(int target, IntPredicate test);

    default int[] of(int target) {
      IntArrayList servers = new IntArrayList();
      any(target, server -> !servers.add(server));
      return servers.toIntArray();
    }
  }

  final int servers() {
    return members.length;
  }

  final int member(int server) {
    return members[server];
  }

  final String serverName(int server) {
    return names.get(members[server]);
  }

  final Rational weight(int server) {
    return Rational.of(weights.exact(members[server]));
  }

  final Nouns nouns() {
    return nouns;
  }

  final WholeWeights costs() {
    return costs;
  }

  final int[] serversOf(int target) {
    Servers all = this::anyServer;
    return all.of(target);
  }

  final CoveringSet selection(int[] servers) {
    return CoveringSet.of(Arrays.stream(servers).map(this::member).sorted().toArray());
  }

  /** Returns the servers among the members of a selection. */
  final int[] serversIn(CoveringSet selection) {
    Set<Integer> chosen = Set.copyOf(selection.chosen());
    return IntStream.range(0, servers())
        .filter(server -> chosen.contains(member(server)))
        .toArray();
  }

  /** Returns the targets that have no server among these. */
  final int[] unserved(Servers servers) {
    return IntStream.range(0, targets())
        .filter(target -> !servers.any(target, server -> true))
        .toArray();
  }

  /** Estimates, from a sample, how many pairs of a server and a target there are. */
  long pairs() {
    int sample = Math.min(SAMPLE, targets());
    long found = 0;
    for (int taken = 0; taken < sample; taken++) {
      found += serversOf((int) ((long) taken * targets() / sample)).length;
    }
    return sample == 0 ? 0 : found * targets() / sample;
  }

  /**
   * Lists all pairs; nothing if stopped or if there are far too many. Every target needs a server.
   */
  final Optional<SetSystem> system(Servers servers, BooleanSupplier stopped) {
    SetSystem.Builder system = SetSystem.builder(costs.units());
    for (int target = 0; target < targets(); target++) {
      if (system.pairs() > 2 * MAX_PAIRS || (target % 64 == 63 && stopped.getAsBoolean())) {
        return Optional.empty();
      }
      system.element(servers.of(target));
    }
    return Optional.of(system.build());
  }
}
