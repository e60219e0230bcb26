package org.jbs.solvers.codetree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jbs.solvers.Rational;
import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.ProblemContract;

class InsertContractTest extends ProblemContract<InsertionInstance, Reassignment> {
  InsertContractTest() {
    super(CodeAssignment.INSERT);
  }

  @Override
  protected Example<InsertionInstance, Reassignment> example(int seed) {
    int height = 4 + seed % 2;
    InsertionInstance fitting = Trees.nearlyFull(height, 2 + seed / 2 % (height - 2), seed);
    // Now and then the code is a level too wide for what is free.
    InsertionInstance instance =
        new InsertionInstance(fitting.tree(), "new", fitting.level() + (seed % 9 == 0 ? 1 : 0));
    long needed =
        (1L << instance.level())
            + instance.tree().codes().stream().mapToLong(code -> 1L << code.level()).sum();
    return new Example<InsertionInstance, Reassignment>(
            instance,
            needed > 1L << height
                ? Optional.empty()
                : Optional.of(Rational.of(1 + Trees.fewestMoves(instance))),
            answer -> judge(instance, answer.placed()))
        .settledBy("auto", "dynamic-program", "bounded-level", "bounded-moves")
        .guaranteedBy("greedy");
  }

  private static Optional<Rational> judge(InsertionInstance instance, List<Code> placed) {
    Map<String, Code> codes = new HashMap<>();
    instance.tree().codes().forEach(code -> codes.put(code.name(), code));
    codes.put(instance.name(), new Code(instance.name(), instance.level(), -1));
    Set<String> seen = new HashSet<>();
    int changes = 0;
    for (Code code : placed) {
      Code before = codes.put(code.name(), code);
      if (before == null || before.level() != code.level() || !seen.add(code.name())) {
        return Optional.empty();
      }
      changes += before.equals(code) ? 0 : 1;
    }
    return Trees.fit(instance.tree().height(), codes.values())
        ? Optional.of(Rational.of(changes))
        : Optional.empty();
  }
}
