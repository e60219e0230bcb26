package org.jbs.solvers.codetree.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.CodeTree;
import org.jbs.solvers.codetree.InsertionInstance;
import org.jbs.solvers.codetree.Reassignment;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Recheck;

/** One-step offline code assignment. */
public final class InsertionProblem extends AbstractProblem<InsertionInstance, Reassignment> {
  private static final long QUICK_STEPS = 2_000_000;

  public InsertionProblem() {
    super("insert", Sense.MINIMISE);
  }

  /** Says why the tree can never take the new code, if that is so. */
  public static Optional<Violation> shortage(InsertionInstance instance) {
    long needed = 1L << instance.level();
    long free = instance.tree().freeBandwidth();
    if (needed <= free) {
      return Optional.empty();
    }
    return Optional.of(
        Violation.of(
            "a code of level %s needs %s, but the codes in place leave %s"
                .formatted(
                    instance.level(),
                    Words.count(needed, "leaf", "leaves"),
                    Words.count(free, "free", "free"))));
  }

  static void digest(CodeTree tree, Digest digest) {
    digest.add(tree.height()).add(tree.codes().size());
    tree.codes().forEach(code -> digest.add(code.name()).add(code.level()).add(code.at()));
  }

  @Override
  public void digest(InsertionInstance instance, Digest digest) {
    digest(instance.tree(), digest);
    digest.add(instance.name()).add(instance.level());
  }

  @Override
  public List<Algorithm<InsertionInstance, Reassignment>> implementations() {
    return List.of(
        new ExactInsertion(),
        new FewestCodesGreedy(),
        new TopDownGreedy(),
        new DynamicProgram(DynamicProgram.Parameter.NONE),
        new DynamicProgram(DynamicProgram.Parameter.LEVEL),
        new DynamicProgram(DynamicProgram.Parameter.MOVES));
  }

  @Override
  public Bound quickBound(InsertionInstance instance, BooleanSupplier cancelled) {
    return shortage(instance).isPresent()
        ? InsertionBound.trivial()
        : InsertionBound.of(shapes(instance), new Budget(QUICK_STEPS, cancelled));
  }

  @Override
  public Recheck recheck(
      InsertionInstance instance, Certificate certificate, BooleanSupplier cancelled) {
    return switch (certificate.method()) {
      case Certificate.SEARCH -> new Recheck.NeedsSearch();
      case InsertionBound.METHOD ->
          shortage(instance).isPresent()
              ? new Recheck.Proves(Rational.ONE)
              : InsertionBound.recheck(shapes(instance), certificate);
      default -> new Recheck.Fails("insert has no proof by " + certificate.method());
    };
  }

  @Override
  public List<Violation> check(InsertionInstance instance, Reassignment answer) {
    return AssignmentChecker.check(instance, answer);
  }

  @Override
  public Rational value(InsertionInstance instance, Reassignment answer) {
    Set<Code> moved = new HashSet<>(answer.placed());
    instance.tree().codes().forEach(moved::remove);
    return Rational.of(moved.size());
  }

  private static Shapes shapes(InsertionInstance instance) {
    return Shapes.forInsertion(Subtree.of(instance.tree()), instance.level());
  }
}
