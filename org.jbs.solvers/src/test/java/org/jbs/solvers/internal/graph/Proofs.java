package org.jbs.solvers.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Problem;
import org.jbs.solvers.Result;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Recheck;

/** Assertions on the certificates of results. */
public final class Proofs {
  private Proofs() {}

  public static <I, A> Recheck recheck(Problem<I, A> problem, I instance, Certificate certificate) {
    return ((AbstractProblem<I, A>) problem).recheck(instance, certificate, () -> false);
  }

  /** Asserts that the certificate proves the bound, unless it rests on a search. */
  public static <I, A> void assertRechecks(Problem<I, A> problem, I instance, Result<A> result) {
    Bound bound = result.bound().orElseThrow();
    if (!bound.certificate().method().equals(Certificate.SEARCH)) {
      assertThat(recheck(problem, instance, bound.certificate()))
          .isEqualTo(new Recheck.Proves(bound.value()));
    }
  }
}
