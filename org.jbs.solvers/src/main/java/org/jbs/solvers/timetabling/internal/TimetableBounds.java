package org.jbs.solvers.timetabling.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.fractional.Prices;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.Certificates;
import org.jbs.solvers.internal.graph.CliqueSearch;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.timetabling.TimetableInstance;

/** States lower bounds on the length in the instance's terms. */
final class TimetableBounds {
  private TimetableBounds() {}

  static Bound clique(TimetableInstance instance, Adjacency conflicts, Budget budget) {
    Graph graph = instance.graph();
    long[] units = WholeWeights.fine(graph.weights(), RoundingMode.FLOOR).units();
    int[] clique = CliqueSearch.heaviest(conflicts, units, budget).nodes();
    Rational total =
        Arrays.stream(clique).mapToObj(instance::demand).reduce(Rational.ZERO, Rational::plus);
    List<String> names = Certificates.names(graph, clique);
    String reason =
        switch (clique.length) {
          case 0 -> "there is no demand";
          case 1 -> names.get(0) + " alone has a demand of " + total;
          default ->
              Words.list(names) + " conflict with each other, and their demands add up to " + total;
        };
    return new Bound(total, reason, Certificate.of(Certificates.CLIQUE, names));
  }

  /** States the worth of the prices, shortened to nine digits unless it is a plain fraction. */
  static Bound priced(TimetableInstance instance, Prices prices) {
    Rational worth = prices.worth(instance::demand);
    if (!prices.isExact()) {
      worth =
          Rational.of(
              new BigDecimal(worth.numerator())
                  .divide(
                      new BigDecimal(worth.denominator()), new MathContext(9, RoundingMode.FLOOR)));
    }
    return new Bound(
        worth,
        "with prices on "
            + prices.size()
            + " of the demands, no slice earns more than 1 per unit of time, and together they are worth "
            + worth,
        prices.certificate(instance.graph()));
  }
}
