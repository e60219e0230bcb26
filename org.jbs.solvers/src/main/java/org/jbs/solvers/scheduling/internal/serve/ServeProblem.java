package org.jbs.solvers.scheduling.internal.serve;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.ServeInstance;
import org.jbs.solvers.scheduling.internal.SchedulingProblem;

/** Gathers the algorithms, the bounds and the checker of {@code serve}. */
public final class ServeProblem extends AbstractProblem<ServeInstance, Schedule> {

  public ServeProblem() {
    super("serve", Sense.MAXIMISE);
  }

  @Override
  public List<Algorithm<ServeInstance, Schedule>> implementations() {
    return List.of(new AutoServe(), new GreedyServe());
  }

  @Override
  public Bound quickBound(ServeInstance instance, BooleanSupplier cancelled) {
    return CountingBound.of(new Candidates(instance));
  }

  @Override
  protected List<List<String>> namesInProofs(ServeInstance instance) {
    return List.of(instance.network().users().names(), instance.network().stations().names());
  }

  @Override
  public Recheck recheck(
      ServeInstance instance, Certificate certificate, BooleanSupplier cancelled) {
    return switch (certificate.method()) {
      case CountingBound.METHOD -> new Recheck.Proves(quickBound(instance, cancelled).value());
      case PriceBound.METHOD ->
          PriceCertificates.recheck(new Candidates(instance), certificate, cancelled);
      case Certificate.SEARCH -> new Recheck.NeedsSearch();
      default -> new Recheck.Fails("a bound on served users has no method " + certificate.method());
    };
  }

  @Override
  public List<Violation> check(ServeInstance instance, Schedule schedule) {
    return new ServedUsers(instance, schedule).violations();
  }

  @Override
  public Rational value(ServeInstance instance, Schedule schedule) {
    return new ServedUsers(instance, schedule).weight();
  }

  @Override
  public void digest(ServeInstance instance, Digest digest) {
    new SchedulingProblem().digest(instance.network(), digest);
    digest.add(instance.rounds()).add(instance.weights());
  }
}
