package org.jbs.solvers.internal.worker;

import java.util.OptionalLong;

/** The best solution and bound that have arrived for an integer model. */
public final class IntegerResult {
  private final boolean maximises;
  private Verdict verdict = Verdict.UNKNOWN;
  private long[] values = {};
  private long objective;
  private OptionalLong bound = OptionalLong.empty();
  private double work;

  IntegerResult(boolean maximises) {
    this.maximises = maximises;
  }

  public Verdict verdict() {
    return verdict;
  }

  public boolean hasSolution() {
    return verdict == Verdict.OPTIMAL || verdict == Verdict.FEASIBLE;
  }

  public long value(int variable) {
    requireSolution();
    return values[variable];
  }

  public boolean holds(int literal) {
    return literal >= 0 ? value(literal) != 0 : value(IntegerModel.not(literal)) == 0;
  }

  public long objective() {
    requireSolution();
    return objective;
  }

  /** Returns a value that no solution of the model beats, if one has been proven. */
  public OptionalLong bound() {
    return bound;
  }

  /** Returns the deterministic seconds used; 0 if the solve was killed. */
  public double work() {
    return work;
  }

  /** Tells whether the model is refuted, or has a bound that is tighter than the one known. */
  boolean provesMoreThan(OptionalLong known) {
    return verdict == Verdict.INFEASIBLE
        || (bound.isPresent() && (known.isEmpty() || better(known.getAsLong(), bound.getAsLong())));
  }

  /** Takes in a reply and tells whether it improves the solution or the bound. */
  boolean update(Op op, Message reply) {
    if (op == Op.BOUND) {
      return tighten(reply.nextLong());
    }
    if (op == Op.SOLUTION) {
      long candidate = reply.nextLong();
      if (hasSolution() && !better(candidate, objective)) {
        return false;
      }
      verdict = Verdict.FEASIBLE;
      objective = candidate;
      values = reply.nextLongs();
      return true;
    }
    verdict = Verdict.valueOf(reply.nextText());
    work = reply.nextReal();
    return verdict == Verdict.OPTIMAL && tighten(objective);
  }

  private boolean tighten(long claimed) {
    // CP-SAT bounds the solutions that would improve on its best.
    long candidate = hasSolution() && better(objective, claimed) ? objective : claimed;
    if (bound.isPresent() && !better(bound.getAsLong(), candidate)) {
      return false;
    }
    bound = OptionalLong.of(candidate);
    return true;
  }

  private boolean better(long one, long other) {
    return maximises ? one > other : one < other;
  }

  private void requireSolution() {
    if (!hasSolution()) {
      throw new IllegalStateException("no solution: the verdict is " + verdict);
    }
  }
}
