package org.jbs.solvers.codetree.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.ReplayInstance;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Recheck;

/** Code assignment for a trace, online or offline. */
public final class ReplayProblem extends AbstractProblem<ReplayInstance, Replay> {
  public ReplayProblem() {
    super("replay", Sense.MINIMISE);
  }

  @Override
  public List<Algorithm<ReplayInstance, Replay>> implementations() {
    return List.of(
        new AutoReplay(),
        new OnlineReplay(OnlineReplay.Rule.COMPACT),
        new OnlineReplay(OnlineReplay.Rule.GAP),
        new OnlineReplay(OnlineReplay.Rule.STEPWISE));
  }

  @Override
  public Bound quickBound(ReplayInstance instance, BooleanSupplier cancelled) {
    return ReplayBounds.admitted(instance.trace());
  }

  @Override
  public Recheck recheck(
      ReplayInstance instance, Certificate certificate, BooleanSupplier cancelled) {
    return switch (certificate.method()) {
      case Certificate.SEARCH -> new Recheck.NeedsSearch();
      case ReplayBounds.METHOD -> new Recheck.Proves(quickBound(instance, cancelled).value());
      default -> new Recheck.Fails("replay has no proof by " + certificate.method());
    };
  }

  @Override
  public void digest(ReplayInstance instance, Digest digest) {
    Trace trace = instance.trace();
    InsertionProblem.digest(trace.start(), digest);
    digest.add(instance.offline()).add(trace.events().size());
    for (int index = 0; index < trace.events().size(); index++) {
      Trace.Event event = trace.events().get(index);
      int call = trace.call(index);
      boolean request = event == Trace.Event.REQUEST || event == Trace.Event.REJECTION;
      digest.add(trace.name(call)).add(request ? trace.level(call) : -1);
    }
  }

  @Override
  public List<Violation> check(ReplayInstance instance, Replay answer) {
    return ReplayChecker.firstFault(instance.trace(), answer).stream()
        .map(ReplayChecker.Fault::violation)
        .toList();
  }

  @Override
  public Rational value(ReplayInstance instance, Replay answer) {
    return Rational.of(
        answer.steps() instanceof PackedSteps packed
            ? packed.placements()
            : answer.steps().stream().mapToLong(step -> step.placed().size()).sum());
  }
}
