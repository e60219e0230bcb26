package org.jbs.solvers.codetree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.jbs.solvers.Rational;
import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.ProblemContract;

class ReplayContractTest extends ProblemContract<ReplayInstance, Replay> {
  ReplayContractTest() {
    super(CodeAssignment.REPLAY);
  }

  @Override
  protected Example<ReplayInstance, Replay> example(int seed) {
    Trace trace = smallTrace(new Random(new SplittableRandom(seed).nextLong()));
    boolean offline = seed % 3 > 0;
    Example<ReplayInstance, Replay> example =
        new Example<>(
            new ReplayInstance(trace, offline),
            Optional.of(Rational.of(Trees.offlineOptimum(trace))),
            replay -> judge(trace, replay.steps()));
    return offline ? example : example.settledBy();
  }

  /**
   * The digest holds the first codes and each request and release. These fields also hold what
   * follows from those: rejections, and copies of the first codes.
   */
  @Override
  protected Set<String> outsideDigest() {
    return Set.of("Trace.events", "Trace.names", "Trace.levels");
  }

  /** Returns a trace with so few calls at a time that all their arrangements can be listed. */
  private static Trace smallTrace(Random random) {
    int height = 2 + random.nextInt(2);
    int mostCalls = height == 2 ? 4 : 3;
    Trace.Builder trace =
        Trace.builder(Trees.pattern(height, codes -> codes.random(0, 2, 0, 1, random.nextLong())));
    for (int event = 0; event < (height == 2 ? 30 : 8); event++) {
      List<String> holders = List.copyOf(trace.holders());
      if (holders.size() >= mostCalls
          || (holders.size() > 2 && random.nextBoolean())
          || trace.freeBandwidth() == 0) {
        trace.release(holders.get(random.nextInt(holders.size())));
      } else {
        trace.request("r" + event, random.nextInt(height));
      }
    }
    return trace.build();
  }

  private static Optional<Rational> judge(Trace trace, List<Replay.Step> steps) {
    int height = trace.start().height();
    Map<String, Code> codes = new HashMap<>();
    trace.start().codes().forEach(code -> codes.put(code.name(), code));
    boolean valid = steps.size() == trace.events().size();
    for (int event = 0; valid && event < steps.size(); event++) {
      String name = trace.name(trace.call(event));
      if (trace.events().get(event) == Trace.Event.REQUEST) {
        codes.put(name, new Code(name, trace.level(trace.call(event)), -1));
      } else if (trace.events().get(event) == Trace.Event.RELEASE) {
        codes.remove(name);
      }
      valid = steps.get(event).rejected() == (trace.events().get(event) == Trace.Event.REJECTION);
      Set<String> seen = new HashSet<>();
      for (Code code : steps.get(event).placed()) {
        Code before = codes.put(code.name(), code);
        valid &=
            before != null
                && before.level() == code.level()
                && before.at() != code.at()
                && seen.add(code.name());
      }
      valid = valid && Trees.fit(height, codes.values());
    }
    return valid
        ? Optional.of(Rational.of(steps.stream().mapToLong(step -> step.placed().size()).sum()))
        : Optional.empty();
  }
}
