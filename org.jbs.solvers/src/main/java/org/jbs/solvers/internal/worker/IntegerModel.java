package org.jbs.solvers.internal.worker;

import java.util.Arrays;
import java.util.OptionalLong;

/**
 * A model for CP-SAT. Variables are numbered from 0 as they are added.
 *
 * <p>A literal is a variable with values 0 and 1, or {@link #not} of one. Sums and the objective
 * take variables only. The objective must stay below 2<sup>53</sup> in size.
 */
public final class IntegerModel {
  /** Stand for a side of a linear constraint that is not bounded. */
  public static final long NO_LOWER = Long.MIN_VALUE;

  public static final long NO_UPPER = Long.MAX_VALUE;

  private final Message steps = new Message();
  private int variables;
  private int intervals;
  private boolean maximises;
  private OptionalLong knownBound = OptionalLong.empty();

  public static int not(int literal) {
    return ~literal;
  }

  public int newBoolean() {
    return newInteger(0, 1);
  }

  public int newInteger(long lower, long upper) {
    steps.put(Op.VARIABLE).put(lower).put(upper);
    return variables++;
  }

  /** Bounds a plain sum of variables, whenever all the literals {@code onlyIf} hold. */
  public void addSum(long lower, long upper, int[] terms, int... onlyIf) {
    addLinear(lower, upper, terms, ones(terms.length), onlyIf);
  }

  /** Bounds a weighted sum of variables, whenever all the literals {@code onlyIf} hold. */
  public void addLinear(long lower, long upper, int[] terms, long[] factors, int... onlyIf) {
    steps.put(Op.LINEAR).put(lower).put(upper).put(terms).put(factors).put(onlyIf);
  }

  public void addClause(int... literals) {
    steps.put(Op.CLAUSE).put(literals);
  }

  public void addAtMostOne(int... literals) {
    steps.put(Op.AT_MOST_ONE).put(literals);
  }

  /**
   * Adds the half-open interval of a fixed length from a variable on, and returns its number.
   *
   * @param presentIf none, or the one literal that says whether the interval counts
   */
  public int newInterval(int start, long length, int... presentIf) {
    steps.put(Op.INTERVAL).put(start).put(length).put(presentIf);
    return intervals++;
  }

  public void addNoOverlap(int... ofIntervals) {
    steps.put(Op.NO_OVERLAP).put(ofIntervals);
  }

  /** Suggests a value to start from; the last for a variable counts. */
  public void hint(int variable, long value) {
    steps.put(Op.HINT).put(variable).put(value);
  }

  public void minimise(int... terms) {
    minimise(terms, ones(terms.length));
  }

  public void minimise(int[] terms, long[] factors) {
    setObjective(false, terms, factors);
  }

  public void maximise(int... terms) {
    maximise(terms, ones(terms.length));
  }

  public void maximise(int[] terms, long[] factors) {
    setObjective(true, terms, factors);
  }

  /** Notes a bound on the objective that is proven already. It does not constrain the model. */
  public void knownBound(long bound) {
    knownBound = OptionalLong.of(bound);
  }

  OptionalLong knownBound() {
    return knownBound;
  }

  boolean maximises() {
    return maximises;
  }

  Message steps() {
    return steps;
  }

  private void setObjective(boolean maximise, int[] terms, long[] factors) {
    maximises = maximise;
    steps.put(Op.OBJECTIVE).put(maximise).put(terms).put(factors);
  }

  private static long[] ones(int count) {
    long[] ones = new long[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
