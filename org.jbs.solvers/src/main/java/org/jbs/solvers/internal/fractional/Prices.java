package org.jbs.solvers.internal.fractional;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.NameIndex;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.Certificates;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.independent.IndependentSetSearch;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.lp.ExactBasis;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Recheck;

/**
 * Prices of nodes such that no independent set costs more than 1.
 *
 * <p>One unit of time then serves demand worth 1 at most, so the worth of all demand is a lower
 * bound on the time. This is a feasible dual of the covering program.
 */
public final class Prices {
  public static final String METHOD = "prices";
  private static final long RECHECK_STEPS = 100_000_000;
  private static final int MAX_BITS = 59;

  private final int[] nodes;
  private final long[] units;
  private final long dearestSet;
  private final boolean exact;

  /**
   * Takes whole prices, with the proven greatest price of an independent set, which is positive.
   */
  Prices(int[] nodes, long[] units, long dearestSet, boolean exact) {
    this.exact = exact;
    this.nodes = nodes;
    this.units = units;
    this.dearestSet = dearestSet;
  }

  /** Returns how many nodes have a price. */
  public int size() {
    return nodes.length;
  }

  /** Tells whether the prices are those of an optimal basis, solved in fractions. */
  public boolean isExact() {
    return exact;
  }

  public Rational worth(IntFunction<Rational> demands) {
    return IntStream.range(0, nodes.length)
        .mapToObj(place -> demands.apply(nodes[place]).times(Rational.of(units[place])))
        .reduce(Rational.ZERO, Rational::plus)
        .dividedBy(Rational.of(dearestSet));
  }

  public Certificate certificate(Graph graph) {
    return new Certificate(
        METHOD,
        IntStream.range(0, nodes.length)
            .boxed()
            .sorted(Comparator.comparingInt(place -> nodes[place]))
            .map(
                place ->
                    new Certificate.Term(
                        List.of(graph.name(nodes[place])), Rational.of(units[place], dearestSet)))
            .toList());
  }

  /**
   * Scales fractions to whole numbers, unless their sum would not fit a long. Negative ones count
   * as 0.
   */
  static Optional<long[]> whole(List<Rational> prices) {
    Rational scale = new Rational(ExactBasis.commonDenominator(prices), BigInteger.ONE);
    List<BigInteger> scaled =
        prices.stream().map(price -> price.times(scale).numerator().max(BigInteger.ZERO)).toList();
    return scaled.stream().reduce(BigInteger.ZERO, BigInteger::add).bitLength() > MAX_BITS
        ? Optional.empty()
        : Optional.of(scaled.stream().mapToLong(BigInteger::longValueExact).toArray());
  }

  /**
   * Finds the dearest independent set again and divides the worth of the demand by its price.
   *
   * @param conflicts gives the conflicts among some nodes, numbered by their places
   */
  public static Recheck recheck(
      Graph graph,
      Function<int[], Adjacency> conflicts,
      IntFunction<Rational> demands,
      Certificate certificate,
      BooleanSupplier cancelled) {
    NameIndex index = new NameIndex(graph.names());
    Optional<String> flaw = Certificates.flaw(certificate, index);
    if (flaw.isPresent()) {
      return new Recheck.Fails(flaw.get());
    }
    Map<Integer, Rational> stated = new TreeMap<>();
    for (Certificate.Term term : certificate.terms()) {
      term.names()
          .forEach(name -> stated.merge(index.indexOf(name), term.weight(), Rational::plus));
    }
    int[] nodes = stated.keySet().stream().mapToInt(Integer::intValue).toArray();
    Optional<long[]> units =
        nodes.length > FractionalColouring.MAX_NODES
            ? Optional.empty()
            : whole(List.copyOf(stated.values()));
    if (units.isEmpty()) {
      return new Recheck.NeedsSearch();
    }
    HeavySet dearest =
        IndependentSetSearch.heaviest(
            new WeightedGraph(conflicts.apply(nodes), units.get()),
            new Budget(RECHECK_STEPS, cancelled));
    if (!dearest.isProven()) {
      return new Recheck.NeedsSearch();
    }
    return new Recheck.Proves(
        new Prices(nodes, units.get(), Math.max(1, dearest.weight()), false).worth(demands));
  }
}
