package org.jbs.solvers.monitoring.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.internal.spi.Reduction;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.monitoring.MonitorInstance;
import org.jbs.solvers.selection.IndependentSet;
import org.jbs.solvers.selection.SelectionInstance;
import org.jbs.solvers.selection.internal.SelectionProblem;

/**
 * The nodes outside a cover share no edge, so the lightest cover spares the heaviest independent
 * set. Pinned nodes are paid for in any case, and weigh nothing in that set.
 */
final class Complement {
  private static final SelectionProblem SELECT = new SelectionProblem();

  private final MonitorInstance instance;
  private final SelectionInstance spared;
  private final Rational total;

  Complement(MonitorInstance instance) {
    this.instance = instance;
    Graph graph = instance.graph();
    BitSet pinned = Covers.pinned(instance);
    Decimals.Builder savings = Decimals.builder();
    BigDecimal sum = BigDecimal.ZERO;
    for (int node = 0; node < graph.size(); node++) {
      BigDecimal weight = graph.weights().exact(node);
      savings.add(pinned.get(node) ? BigDecimal.ZERO : weight);
      sum = sum.add(weight);
    }
    spared = new SelectionInstance(graph.withWeights(savings.build()));
    total = Rational.of(sum);
  }

  void solve(Search<CoveringSet> search) {
    Reduction.solve(
        SELECT, spared, this::outside, this::cover, bound -> rest(bound, bound.reason()), search);
  }

  Bound quickBound(BooleanSupplier cancelled) {
    return rest(
        SELECT.quickBound(spared, cancelled),
        "in each group whose nodes are all linked to each other, all but one need a monitor");
  }

  Recheck recheck(Certificate certificate, BooleanSupplier cancelled) {
    Recheck found = SELECT.recheck(spared, certificate, cancelled);
    return found instanceof Recheck.Proves most ? new Recheck.Proves(rest(most.bound())) : found;
  }

  private Bound rest(Bound mostSpared, String why) {
    Rational least = rest(mostSpared.value());
    String reason =
        "of the total weight of %s, at most %s can go without a monitor: %s"
            .formatted(total, total.minus(least), why);
    return new Bound(least, reason, mostSpared.certificate());
  }

  /** Weights with very many digits are rounded up in the set, which may then pass the total. */
  private Rational rest(Rational mostSpared) {
    return total.compareTo(mostSpared) > 0 ? total.minus(mostSpared) : Rational.ZERO;
  }

  private IndependentSet outside(CoveringSet cover) {
    BitSet rest = new BitSet();
    rest.set(0, instance.graph().size());
    cover.chosen().forEach(rest::clear);
    return IndependentSet.of(rest.stream().toArray());
  }

  private CoveringSet cover(IndependentSet set) {
    BitSet chosen = new BitSet();
    chosen.set(0, instance.graph().size());
    Arrays.stream(set.nodes()).forEach(chosen::clear);
    chosen.or(Covers.pinned(instance));
    return Covers.withoutNeedless(instance, chosen);
  }
}
