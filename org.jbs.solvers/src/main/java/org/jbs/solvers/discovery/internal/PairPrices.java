package org.jbs.solvers.discovery.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Certificate.Term;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.NameIndex;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.spi.Recheck;

/**
 * The certificate {@code pairs}: groups of {@link Twins}, of which all but the last are taken as
 * queried beside the pins, and prices on pairs that those leave open. If the pairs that any one
 * query confirms are worth at most 1, the sum of the prices bounds the further queries.
 */
final class PairPrices {
  static final String METHOD = "pairs";
  private static final long RECHECK_WORK = 200_000_000;
  private static final int DENOMINATOR_BITS = 40;

  private PairPrices() {}

  /**
   * Returns the bound of twins and priced pairs, whose prices add up to the further queries when
   * rounded up.
   */
  static Bound bound(Topology topology, List<int[]> twins, List<Term> priced, long further) {
    List<Term> terms = new ArrayList<>();
    twins.forEach(group -> terms.add(term(topology, Rational.ONE, group)));
    terms.addAll(priced);
    long forced = twins.stream().mapToLong(group -> group.length - 1).sum();
    String ofTwins =
        "%s of nodes with the same neighbours %s %s"
            .formatted(
                Words.count(twins.size(), "group"),
                twins.size() == 1 ? "needs" : "need",
                Words.count(forced, "query", "queries"));
    String ofPairs =
        priced.size() == further
            ? "no query confirms two of " + Words.count(further, "pair") + " of nodes"
            : "the prices on %s of nodes call for %s, as no query confirms pairs worth more than 1"
                .formatted(
                    Words.count(priced.size(), "pair"), Words.count(further, "query", "queries"));
    String reason =
        further == 0
            ? ofTwins
            : forced == 0
                ? ofPairs
                : ofTwins
                    + ", and the pairs that those leave open need "
                    + Words.count(further, "more", "more");
    int pins = topology.pinned.length;
    if (pins > 0) {
      String ofPins = Words.count(pins, "query is", "queries are") + " pinned";
      reason = forced + further == 0 ? ofPins : ofPins + ", and beyond that " + reason;
    }
    return new Bound(Rational.of(pins + forced + further), reason, new Certificate(METHOD, terms));
  }

  static Term term(Topology topology, Rational weight, int... nodes) {
    return new Term(Arrays.stream(nodes).mapToObj(topology.graph::name).toList(), weight);
  }

  /** Rechecks terms whose names are all nodes. */
  static Recheck recheck(
      Topology topology, List<Term> terms, NameIndex index, BooleanSupplier cancelled) {
    BitSet grouped = new BitSet();
    BitSet forced = new BitSet();
    Arrays.stream(topology.pinned).forEach(forced::set);
    grouped.or(forced);
    List<Term> priced = new ArrayList<>();
    for (Term term : terms) {
      int[] nodes = term.names().stream().mapToInt(index::indexOf).toArray();
      if (nodes.length < 2
          || Arrays.stream(nodes).distinct().count() < nodes.length
          || term.weight().signum() < 0) {
        return new Recheck.Fails(
            "each term needs two or more different nodes and no negative price");
      }
      if (term.weight().equals(Rational.ONE) && Twins.areTwins(topology.adjacency, nodes)) {
        if (Arrays.stream(nodes).anyMatch(grouped::get)) {
          return new Recheck.Fails(
              "the group " + Words.list(term.names()) + " overlaps another or a pin");
        }
        Arrays.stream(nodes).forEach(grouped::set);
        Arrays.stream(nodes).limit(nodes.length - 1).forEach(forced::set);
      } else if (nodes.length > 2) {
        return new Recheck.Fails(
            Words.list(term.names()) + " are no group with the same neighbours and the price 1");
      } else if (term.weight().compareTo(Rational.ONE) > 0) {
        return new Recheck.Fails("the pair " + Words.list(term.names()) + " is worth more than 1");
      } else {
        priced.add(term);
      }
    }
    return recheckPrices(topology, priced, forced, index, cancelled);
  }

  private static Recheck recheckPrices(
      Topology topology,
      List<Term> priced,
      BitSet forced,
      NameIndex index,
      BooleanSupplier cancelled) {
    BigInteger common = BigInteger.ONE;
    for (Term term : priced) {
      BigInteger denominator = term.weight().denominator();
      common = common.multiply(denominator.divide(common.gcd(denominator)));
      if (common.bitLength() > DENOMINATOR_BITS) {
        return new Recheck.NeedsSearch();
      }
    }
    long unit = common.longValue();
    long[] loads = new long[topology.size()];
    long total = 0;
    long work = 0;
    for (Term term : priced) {
      work += topology.size();
      if (work + topology.hops.work() > RECHECK_WORK || cancelled.getAsBoolean()) {
        return new Recheck.NeedsSearch();
      }
      long price = term.weight().times(Rational.of(unit)).toLong();
      total += price;
      for (int query :
          topology.confirmers(
              index.indexOf(term.names().get(0)), index.indexOf(term.names().get(1)))) {
        loads[query] += price;
        if (loads[query] > (forced.get(query) ? 0 : unit)) {
          return new Recheck.Fails(
              "a query at "
                  + topology.graph.name(query)
                  + " confirms "
                  + (forced.get(query)
                      ? "the pair " + Words.list(term.names()) + " and is counted already"
                      : "pairs worth more than 1"));
        }
      }
    }
    return new Recheck.Proves(Rational.of(forced.cardinality() + (total + unit - 1) / unit));
  }
}
