package org.jbs.solvers.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Options;
import org.jbs.solvers.Points;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.spectrum.internal.AllocationProblem;
import org.junit.jupiter.api.Test;

class AllocatingTest {
  private static final Options IN_JAVA = Options.defaults().withNativeSolvers(false);
  private static final AllocationProblem PROBLEM = new AllocationProblem();

  private static Allocation intervals(double[] starts, double... ends) {
    return Allocation.of(Decimals.of(starts), Decimals.of(ends));
  }

  @Property(tries = 300, seed = "2")
  void findsTheCliqueBoundWithGuardsAndRechecksIt(@ForAll long seed) {
    SpectrumInstance instance = BruteForce.random(seed, 9, 5);
    Bound bound = PROBLEM.quickBound(instance, () -> false);
    assertEquals(Rational.of(new BruteForce(instance).cliqueBound()), bound.value());
    assertEquals(
        new Recheck.Proves(bound.value()),
        PROBLEM.recheck(instance, bound.certificate(), () -> false));
  }

  @Test
  void cpSatProvesWhatNoCliqueDoes() {
    SpectrumInstance instance = BruteForce.cycle(1, 3, 4, 2, 5, 3, 4, 4);
    Result<Allocation> result = PROBLEM.solve(instance, Options.defaults().withAlgorithm("cp-sat"));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(
        Rational.of(new BruteForce(instance).spansOfOrders().getMin()),
        result.value().orElseThrow());
    assertEquals(Certificate.SEARCH, result.bound().orElseThrow().certificate().method());
  }

  @Test
  void localSearchFindsAPlantedAllocationAndRepeatsItself() {
    Random random = new Random(4);
    int size = 80;
    double[] demands = random.ints(size, 1, 6).asDoubleStream().toArray();
    double[] starts =
        Arrays.stream(demands).map(demand -> random.nextInt(21 - (int) demand)).toArray();
    // The first four fill the planted span of 20.
    Arrays.fill(demands, 0, 4, 5);
    System.arraycopy(new double[] {0, 5, 10, 15}, 0, starts, 0, 4);
    Graph.Builder conflicts = Graph.builder(Points.numbered("t", size));
    for (int one = 0; one < size; one++) {
      for (int other = 0; other < size; other++) {
        if (starts[one] + demands[one] <= starts[other]
            && (Math.max(one, other) < 4 || random.nextInt(3) == 0)) {
          conflicts.edge(one, other);
        }
      }
    }
    SpectrumInstance instance =
        SpectrumInstance.of(conflicts.build().withWeights(Decimals.of(demands)), BigDecimal.ZERO);
    Options options = IN_JAVA.withAlgorithm("local-search");
    Allocation first = PROBLEM.solve(instance, options).answer().orElseThrow();
    Allocation second = PROBLEM.solve(instance, options).answer().orElseThrow();
    assertEquals(20, first.span().intValueExact());
    IntStream.range(0, size)
        .forEach(terminal -> assertEquals(first.start(terminal), second.start(terminal)));
    assertTrue(
        PROBLEM.solve(instance, IN_JAVA.withAlgorithm("first-fit")).value().orElseThrow().toLong()
            > 20);
  }

  @Test
  void addsDecimalsExactly() {
    Result<Allocation> result =
        PROBLEM.solve(BruteForce.cycle(0, 0.1, 0.2).withSpan(new BigDecimal("0.3")), IN_JAVA);
    assertEquals(Optional.of(Rational.of(3, 10)), result.value());
  }

  @Test
  void answersWhenCancelledAtOnce() {
    assertTrue(
        PROBLEM
            .solve(BruteForce.random(7, 400, 9), IN_JAVA.withCancellation(() -> true))
            .answer()
            .isPresent());
  }

  @Test
  void checkerNamesEachFault() {
    SpectrumInstance pair = BruteForce.cycle(1, 2, 2).withSpan(BigDecimal.valueOf(6));
    SpectrumInstance sector =
        SpectrumInstance.inSectors(pair.conflicts(), List.of("North"), new int[2], BigDecimal.ONE);
    assertEquals(List.of(), PROBLEM.check(pair, intervals(new double[] {0, 3}, 2, 6)));
    assertEquals(List.of(), PROBLEM.check(sector, intervals(new double[] {0, 2}, 2, 4)));
    assertFault(pair, intervals(new double[] {0, 2}, 2, 4), "the guard is 1");
    assertFault(pair, intervals(new double[] {0, 1}, 2, 3), "with which it conflicts");
    assertFault(pair, intervals(new double[] {0, 3}, 1, 5), "narrower than its demand");
    assertFault(pair, intervals(new double[] {-1, 3}, 1, 5), "below 0");
    assertFault(pair, intervals(new double[] {0, 5}, 2, 7), "above the span");
    assertFault(sector, intervals(new double[] {0, 1}, 2, 3), "in sector North");
  }

  private static void assertFault(SpectrumInstance instance, Allocation allocation, String cause) {
    List<Violation> faults = PROBLEM.check(instance, allocation);
    assertEquals(1, faults.size(), faults::toString);
    assertTrue(faults.get(0).message().contains(cause), faults::toString);
  }

  @Test
  void refusesFalseCliquesAndBadAmounts() {
    Certificate opposite = Certificate.of("clique", List.of("t1", "t3"));
    assertEquals(
        new Recheck.Fails("t1 and t3 do not interfere"),
        PROBLEM.recheck(BruteForce.cycle(0, 1, 1, 1, 1), opposite, () -> false));
    for (double demand : new double[] {0, -1, 1e-9, 1e13}) {
      assertThrows(IllegalArgumentException.class, () -> BruteForce.cycle(0, 1, demand));
    }
  }
}
