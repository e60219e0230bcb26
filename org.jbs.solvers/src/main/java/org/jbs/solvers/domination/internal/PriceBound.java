package org.jbs.solvers.domination.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.internal.backbone.Growth;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.setcover.Prices;
import org.jbs.solvers.internal.setcover.Relaxation;
import org.jbs.solvers.internal.setcover.SetSystem;

/** Puts the set-cover engine's bounds into a planner's words, with their certificates. */
final class PriceBound {
  static final String PRICES = "prices";
  static final String SEPARATORS = "separators";
  static final String GROWTH = "growth";

  /** Stands for prices that are too many to write into a model. */
  static final String RELAXATION = "relaxation";

  /** The pairs that a check while typing may look at. */
  static final int QUICK_PAIRS = 1_500_000;

  private static final int MOST_TERMS = 100_000;
  private static final long QUICK_WORK = 3_000_000;

  private PriceBound() {}

  /** Prices as many targets as a keystroke allows; any of them bound the whole. */
  static Bound quick(Service service, BooleanSupplier cancelled) {
    SetSystem.Builder builder = SetSystem.builder(service.costs().units());
    IntArrayList targets = new IntArrayList();
    // In a dense network, targets far apart tell more than the first few.
    long pairs = service.pairs();
    int stride = pairs > 100L * service.targets() ? (int) (1 + pairs / QUICK_PAIRS) : 1;
    for (int target = 0;
        target < service.targets()
            && builder.pairs() < QUICK_PAIRS
            && (target % 64 > 0 || !cancelled.getAsBoolean());
        target += stride) {
      int[] servers = service.serversOf(target);
      if (servers.length > 0) {
        builder.element(servers);
        targets.add(target);
      }
    }
    return of(service, quickPrices(builder.build(), cancelled), targets::getInt);
  }

  /** Returns one-pass prices or, for a small system, those of its relaxation if they prove more. */
  static Prices quickPrices(SetSystem system, BooleanSupplier cancelled) {
    Prices quick = Prices.quick(system);
    if (60 * Relaxation.stepWork(system) > QUICK_WORK) {
      return quick;
    }
    Relaxation relaxation = new Relaxation(system);
    relaxation.improve(Long.MAX_VALUE, new Budget(QUICK_WORK, cancelled));
    return relaxation.prices().bound() > quick.bound()
        ? relaxation.prices().shortened(system)
        : quick;
  }

  /** Returns the bound from prices on targets, given the target that each element stands for. */
  static Bound of(Service service, Prices prices, IntUnaryOperator targetOf) {
    List<Certificate.Term> terms =
        terms(
            service, prices, element -> List.of(service.targetName(targetOf.applyAsInt(element))));
    Rational value = value(service, prices, 0);
    Service.Nouns nouns = service.nouns();
    String priced = Words.count(terms.size(), nouns.target());
    String reason;
    if (terms.isEmpty()) {
      reason =
          service.targets() == 0
              ? "there is no " + nouns.target() + " to reach"
              : "no weight is below 0";
    } else if (terms.size() == 1) {
      reason =
          "no "
              + nouns.server()
              + " that reaches "
              + terms.get(0).names().get(0)
              + " weighs less than "
              + value;
    } else if (hasEqualWeights(service)
        && terms.stream().allMatch(term -> term.weight().equals(service.weight(0)))) {
      reason = priced + " lie so far apart that no " + nouns.server() + " reaches two of them";
    } else {
      reason =
          "prices on "
              + priced
              + " add up to "
              + sum(service, prices)
              + ", and no "
              + nouns.server()
              + " reaches more than its weight's worth";
    }
    return new Bound(value, reason, certificate(PRICES, terms));
  }

  /** Returns the bound from prices on the elements of a system of separators. */
  static Bound ofSeparators(Service service, SetSystem separators, Prices prices) {
    List<Certificate.Term> terms =
        terms(
            service,
            prices,
            element ->
                Arrays.stream(separators.setsOf(element)).mapToObj(service::serverName).toList());
    String server = service.nouns().server();
    String reason =
        terms.stream().allMatch(term -> term.names().size() == 1)
            ? "no backbone can do without "
                + Words.list(terms.stream().map(term -> term.names().get(0)).toList())
            : "a backbone must cross "
                + Words.count(terms.size(), "separating set")
                + " of "
                + server
                + "s, whose prices add up to "
                + sum(service, prices)
                + ", and no "
                + server
                + " lies in more than its weight's worth";
    return new Bound(value(service, prices, 0), reason, certificate(SEPARATORS, terms));
  }

  static Bound ofGrowth(Service service, Growth growth, Prices prices) {
    List<Certificate.Term> terms =
        terms(
            service,
            prices,
            element -> Arrays.stream(growth.nodes(element)).mapToObj(service::serverName).toList());
    String server = service.nouns().server();
    return new Bound(
        value(service, prices, growth.base()),
        "beyond a start of weight "
            + service.costs().valueOf(Rational.of(growth.base()))
            + ", a backbone must reach "
            + server
            + "s and cross gaps whose prices add up to "
            + sum(service, prices)
            + ", and no "
            + server
            + " adds more than its weight's worth to what a neighbour reaches",
        certificate(GROWTH, terms));
  }

  /** Returns the bound from an exact search that has ruled out every lower cost. */
  static Bound searched(Service service, long cost) {
    Rational value = service.costs().valueOf(Rational.of(cost));
    return new Bound(
        value,
        "an exact search shows that no choice of "
            + service.nouns().server()
            + "s weighs less than "
            + value,
        new Certificate(Certificate.SEARCH, List.of()));
  }

  private static List<Certificate.Term> terms(
      Service service, Prices prices, IntFunction<List<String>> names) {
    int[] priced = prices.pricedElements();
    // Made when asked for, as there may be too many to write.
    return new AbstractList<>() {
      @Override
      public Certificate.Term get(int index) {
        return new Certificate.Term(
            names.apply(priced[index]), service.costs().valueOf(prices.price(priced[index])));
      }

      @Override
      public int size() {
        return priced.length;
      }
    };
  }

  private static Certificate certificate(String method, List<Certificate.Term> terms) {
    return terms.size() <= MOST_TERMS
        ? new Certificate(method, terms)
        : new Certificate(RELAXATION, List.of());
  }

  private static Rational value(Service service, Prices prices, long base) {
    WholeWeights costs = service.costs();
    return costs.roundedUp(costs.valueOf(prices.total().plus(Rational.of(base))));
  }

  private static String sum(Service service, Prices prices) {
    Rational sum = service.costs().valueOf(prices.total());
    BigDecimal shown = sum.toExactDecimal().orElseThrow();
    BigDecimal cut =
        shown.round(
            new MathContext(Math.max(4, shown.precision() - shown.scale() + 2), RoundingMode.DOWN));
    return (cut.compareTo(shown) < 0 ? "over " : "") + cut.stripTrailingZeros().toPlainString();
  }

  private static boolean hasEqualWeights(Service service) {
    return Arrays.stream(service.costs().units()).allMatch(cost -> cost == 1);
  }
}
