package org.jbs.solvers.domination.internal;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.internal.backbone.CutNodes;
import org.jbs.solvers.domination.internal.backbone.Growth;
import org.jbs.solvers.domination.internal.backbone.Separators;
import org.jbs.solvers.internal.NameIndex;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jbs.solvers.internal.spi.Recheck;

/**
 * Rechecks a certificate of prices in exact arithmetic: every term is something that an answer must
 * meet, and the terms that one choice meets are together worth no more than it weighs.
 */
final class PriceCheck {
  private static final long BUDGET = 20_000_000;
  private static final int STEPS_PER_SUM = 4;
  private static final int DENOMINATOR_BITS = 400;

  private final Service service;
  private final BooleanSupplier cancelled;
  private final NameIndex targets;
  private long left = BUDGET;

  /** Ends a recheck with this result. */
  private static final class Ended extends Exception {
    private static final long serialVersionUID = 1;
    final transient Recheck result;

    Ended(Recheck result) {
      super(null, null, false, false);
      this.result = result;
    }
  }

  /** Finds the sets that meet a term. */
  private interface Holders {
    int[] of(Certificate.Term term) throws Ended;
  }

  private PriceCheck(Service service, BooleanSupplier cancelled) {
    this.service = service;
    this.cancelled = cancelled;
    targets =
        new NameIndex(IntStream.range(0, service.targets()).mapToObj(service::targetName).toList());
  }

  static Recheck recheck(
      Service service, boolean connected, Certificate certificate, BooleanSupplier cancelled) {
    String method = certificate.method();
    List<String> methods =
        connected
            ? List.of(
                PriceBound.PRICES, PriceBound.SEPARATORS, PriceBound.GROWTH, Certificate.SEARCH)
            : List.of(PriceBound.PRICES, Certificate.SEARCH);
    if (!methods.contains(method) && !method.equals(PriceBound.RELAXATION)) {
      return new Recheck.Fails(
          "a proof for this task is by " + Words.alternatives(methods) + ", not by " + method);
    }
    try {
      return switch (method) {
        case PriceBound.PRICES -> new PriceCheck(service, cancelled).prices(certificate);
        case PriceBound.SEPARATORS -> new PriceCheck(service, cancelled).separators(certificate);
        case PriceBound.GROWTH -> new PriceCheck(service, cancelled).growth(certificate);
        default -> new Recheck.NeedsSearch();
      };
    } catch (Ended ended) {
      return ended.result;
    }
  }

  private Recheck prices(Certificate certificate) throws Ended {
    return sum(
        certificate,
        term -> service.serversOf(onlyTarget(term)),
        service.costs().units(),
        0,
        service::serverName);
  }

  private Recheck separators(Certificate certificate) throws Ended {
    Adjacency graph = graph();
    boolean[] cuts = CutNodes.of(graph);
    return sum(
        certificate,
        term -> separator(term, graph, cuts),
        service.costs().units(),
        0,
        service::serverName);
  }

  private int[] separator(Certificate.Term term, Adjacency graph, boolean[] cuts) throws Ended {
    IntSortedSet nodes = new IntAVLTreeSet();
    for (String name : term.names()) {
      nodes.add(target(name));
    }
    if (nodes.intStream().noneMatch(node -> cuts[node]) && !surroundsANode(graph, nodes)) {
      spend(graph.volume());
      if (!Separators.separates(graph, nodes.toIntArray())) {
        throw fails("the others stay connected without " + Words.list(term.names()));
      }
    }
    return nodes.toIntArray();
  }

  /** Spots the commonest separator without a search of the whole graph. */
  private static boolean surroundsANode(Adjacency graph, IntSortedSet nodes) {
    return !nodes.isEmpty()
        && nodes.size() < graph.size() - 1
        && Arrays.stream(graph.neighbours(nodes.firstInt()))
            .filter(node -> !nodes.contains(node))
            .anyMatch(node -> Arrays.stream(graph.neighbours(node)).allMatch(nodes::contains));
  }

  private Recheck growth(Certificate certificate) throws Ended {
    Adjacency graph = graph();
    spend(Growth.work(graph));
    Growth growth =
        Growth.of(graph, service.costs().units(), cancelled)
            .orElseThrow(() -> new Ended(new Recheck.NeedsSearch()));
    boolean[] cuts = CutNodes.of(graph);
    SetSystem system = growth.system();
    Holders gains =
        term -> {
          int element = term.names().size() == 1 ? growth.element(onlyTarget(term)) : -1;
          int[] sets =
              element >= 0
                  ? system.setsOf(element)
                  : term.names().size() > 1
                      ? growth.setsOf(separator(term, graph, cuts))
                      : new int[0];
          if (sets.length == 0) {
            throw fails(
                "the backbone's start takes care of "
                    + Words.list(term.names())
                    + ", so there is no price for that");
          }
          return sets;
        };
    long[] costs = IntStream.range(0, system.sets()).mapToLong(system::cost).toArray();
    return sum(
        certificate, gains, costs, growth.base(), set -> service.serverName(growth.owner(set)));
  }

  private Adjacency graph() throws Ended {
    spend(STEPS_PER_SUM * service.pairs());
    Optional<SetSystem> system = service.system(service::anyServer, cancelled);
    Adjacency graph = Neighbours.of(system.orElseThrow(() -> new Ended(new Recheck.NeedsSearch())));
    if (graph.components().size() != 1) {
      throw fails("this proof needs a connected graph");
    }
    return graph;
  }

  private Recheck sum(
      Certificate certificate, Holders holders, long[] costs, long base, IntFunction<String> nameOf)
      throws Ended {
    Rational unit = service.costs().valueOf(Rational.ONE);
    BigInteger denominator = unit.denominator();
    for (Certificate.Term term : certificate.terms()) {
      BigInteger own = term.weight().denominator();
      denominator = denominator.multiply(own.divide(own.gcd(denominator)));
      if (denominator.bitLength() > DENOMINATOR_BITS) {
        throw fails("the prices have no common denominator of a workable size");
      }
    }
    BigInteger scaledUnit = scaled(unit, denominator);
    BigInteger total = scaledUnit.multiply(BigInteger.valueOf(base));
    BigInteger[] loads = new BigInteger[costs.length];
    Arrays.fill(loads, BigInteger.ZERO);
    for (Certificate.Term term : certificate.terms()) {
      if (term.weight().signum() < 0) {
        throw fails("the price of " + Words.list(term.names()) + " is negative");
      }
      BigInteger price = scaled(term.weight(), denominator);
      int[] sets = holders.of(term);
      if (sets.length == 0) {
        throw fails("no " + service.nouns().server() + " reaches " + Words.list(term.names()));
      }
      spend((long) STEPS_PER_SUM * sets.length);
      total = total.add(price);
      for (int set : sets) {
        loads[set] = loads[set].add(price);
      }
    }
    for (int set = 0; set < costs.length; set++) {
      if (loads[set].compareTo(scaledUnit.multiply(BigInteger.valueOf(costs[set]))) > 0) {
        throw fails(
            nameOf.apply(set)
                + " collects prices of "
                + new Rational(loads[set], denominator)
                + " but weighs only "
                + service.costs().valueOf(Rational.of(costs[set])));
      }
    }
    return new Recheck.Proves(service.costs().roundedUp(new Rational(total, denominator)));
  }

  private static BigInteger scaled(Rational number, BigInteger denominator) {
    return number.numerator().multiply(denominator.divide(number.denominator()));
  }

  private int onlyTarget(Certificate.Term term) throws Ended {
    if (term.names().size() != 1) {
      throw fails(
          "each price is for one "
              + service.nouns().target()
              + ", not for "
              + Words.list(term.names()));
    }
    return target(term.names().get(0));
  }

  private int target(String name) throws Ended {
    int target = targets.indexOf(name);
    if (target < 0) {
      throw fails(name + " is not a " + service.nouns().target() + " of this task");
    }
    return target;
  }

  private void spend(long steps) throws Ended {
    left -= steps;
    if (left < 0 || cancelled.getAsBoolean()) {
      throw new Ended(new Recheck.NeedsSearch());
    }
  }

  private static Ended fails(String reason) {
    return new Ended(new Recheck.Fails(reason));
  }
}
