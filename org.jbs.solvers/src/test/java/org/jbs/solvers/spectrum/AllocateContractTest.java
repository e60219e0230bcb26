package org.jbs.solvers.spectrum;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.jbs.solvers.Rational;
import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.ProblemContract;

class AllocateContractTest extends ProblemContract<SpectrumInstance, Allocation> {
  AllocateContractTest() {
    super(SpectrumAssignment.ALLOCATE);
  }

  @Override
  protected Example<SpectrumInstance, Allocation> example(int seed) {
    SpectrumInstance free = BruteForce.random(seed, 7, seed % 2 == 0 ? 4 : 900);
    BruteForce truth = new BruteForce(free);
    long least = truth.spansOfOrders().getMin();
    // Of the spans, some just fit and some just do not.
    BigDecimal span = BigDecimal.valueOf(Math.max(0, 10 * least - 5L * (seed / 3 % 2)), 1);
    SpectrumInstance instance = seed % 3 == 0 ? free.withSpan(span) : free;
    return new Example<SpectrumInstance, Allocation>(
            instance,
            Optional.of(Rational.of(least))
                .filter(value -> fits(instance, BigDecimal.valueOf(least))),
            allocation -> judge(instance, truth, allocation))
        .settledBy("auto", "exact", "cp-sat");
  }

  @Override
  protected Set<String> costly() {
    return Set.of("cp-sat", "local-search");
  }

  /** The names of sectors occur in messages only. */
  @Override
  protected Set<String> outsideDigest() {
    return Set.of("SpectrumInstance.sectors");
  }

  private static boolean fits(SpectrumInstance instance, BigDecimal end) {
    return instance.span().map(span -> end.compareTo(span) <= 0).orElse(true);
  }

  private static Optional<Rational> judge(
      SpectrumInstance instance, BruteForce truth, Allocation allocation) {
    BigDecimal highest = BigDecimal.ZERO;
    boolean valid = true;
    for (int terminal = 0; terminal < instance.size(); terminal++) {
      BigDecimal start = allocation.start(terminal);
      BigDecimal end = allocation.end(terminal);
      highest = highest.max(end);
      valid &= start.signum() >= 0 && end.subtract(start).compareTo(instance.demand(terminal)) >= 0;
      for (int other = 0; other < terminal; other++) {
        BigDecimal apart =
            start.max(allocation.start(other)).subtract(end.min(allocation.end(other)));
        valid &=
            !truth.interfere(terminal, other)
                || apart.compareTo(BigDecimal.valueOf(truth.gap(terminal, other))) >= 0;
      }
    }
    return valid && fits(instance, highest) ? Optional.of(Rational.of(highest)) : Optional.empty();
  }
}
