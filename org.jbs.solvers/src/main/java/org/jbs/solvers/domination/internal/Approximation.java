package org.jbs.solvers.domination.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.Stations;
import org.jbs.solvers.domination.internal.backbone.SpanningTree;
import org.jbs.solvers.internal.Thesis;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.run.Overtime;
import org.jbs.solvers.internal.setcover.GreedyCover;
import org.jbs.solvers.internal.setcover.Prices;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jbs.solvers.internal.setcover.Subsystem;
import org.jbs.solvers.internal.spi.Search;

/**
 * A published algorithm for plain covers. Where the answer must be connected, the {@link
 * SpanningTree} follows it.
 */
abstract class Approximation implements Method {
  /** What connecting adds at most in a unit disk graph, in optimal connected backbones. */
  private static final Rational CONNECTING = Rational.of(17);

  /** Returns a cover with the ratio that it keeps; none if the algorithm did not get to its end. */
  abstract Optional<Cover> cover(Service service, SetSystem system, Search<CoveringSet> search);

  /** Says which precondition fails, if any. */
  abstract Optional<String> objection(Service service, boolean connected);

  /** Servers that reach every target. */
  static final class Cover {
    final int[] servers;
    final Guarantee guarantee;

    Cover(int[] servers, Guarantee guarantee) {
      this.servers = servers;
      this.guarantee = guarantee;
    }

    Cover(int[] servers, int ratio, String theorem) {
      this(servers, new Guarantee(Rational.of(ratio), Thesis.cite(theorem), false));
    }
  }

  @Override
  public final Optional<String> failedPrecondition(Service service, boolean connected) {
    return objection(service, connected)
        .or(
            () ->
                service.pairs() <= Service.MAX_PAIRS
                    ? Optional.empty()
                    : Optional.of(tooDense(service)));
  }

  private static String tooDense(Service service) {
    return "it lists who reaches whom, and there are over "
        + Words.count(Service.MAX_PAIRS, "pair")
        + " of a "
        + service.nouns().server()
        + " and a "
        + service.nouns().target()
        + " in its reach; auto has no such limit";
  }

  @Override
  public final void run(Service service, boolean connected, Search<CoveringSet> search) {
    Optional<SetSystem> listed = service.system(service::anyServer, new Overtime(search)::isOver);
    if (listed.isEmpty()) {
      search.warn(
          search.interrupted()
              ? info().name() + " was stopped before it had an answer"
              : tooDense(service));
      return;
    }
    SetSystem system = listed.get();
    search.prove(PriceBound.of(service, Prices.quick(system), target -> target));
    Optional<Cover> cover = cover(service, system, search);
    if (cover.isEmpty()) {
      search.warn(info().name() + " did not get to its end, so this is the greedy answer");
    }
    int[] servers = cover.map(found -> found.servers).orElseGet(() -> GreedyCover.of(system));
    Optional<Guarantee> guarantee = cover.map(found -> found.guarantee);
    if (guarantee.isPresent() && guarantee.get().ratio().equals(Rational.ONE)) {
      search.prove(PriceBound.searched(service, system.cost(servers)));
    }
    if (connected) {
      servers = SpanningTree.connect(Neighbours.of(system), service.costs().units(), servers);
      guarantee =
          guarantee
              .filter(plain -> UnitShapes.objection(service, Stations.Shape.DISK).isEmpty())
              .map(
                  plain ->
                      new Guarantee(
                          plain.ratio().plus(CONNECTING),
                          plain.source() + " with Theorem 3.9",
                          false));
    }
    search.offer(service.selection(servers));
    guarantee.filter(ratio -> service.costs().isExact()).ifPresent(search::guarantee);
  }

  /** Groups the targets by a key, each group in the given order. */
  static <K> Collection<int[]> groups(Service service, IntFunction<K> key, IntComparator order) {
    Map<K, IntArrayList> groups = new LinkedHashMap<>();
    for (int target = 0; target < service.targets(); target++) {
      groups.computeIfAbsent(key.apply(target), fresh -> new IntArrayList()).add(target);
    }
    groups.values().forEach(group -> group.sort(order));
    return groups.values().stream().map(IntArrayList::toIntArray).toList();
  }

  /** Solves each group of targets alone and unites the covers; nothing if one fails. */
  static Optional<int[]> unite(
      SetSystem system,
      Collection<int[]> groups,
      BiFunction<int[], Subsystem, Optional<int[]>> solver) {
    Subsystem.Cutter cutter = new Subsystem.Cutter(system);
    BitSet union = new BitSet();
    for (int[] group : groups) {
      Subsystem part = cutter.cut(group);
      Optional<int[]> cover = solver.apply(group, part);
      if (cover.isEmpty()) {
        return Optional.empty();
      }
      Arrays.stream(part.lift(cover.get())).forEach(union::set);
    }
    return Optional.of(union.stream().toArray());
  }
}
