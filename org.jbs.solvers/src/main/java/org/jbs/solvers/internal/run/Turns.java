package org.jbs.solvers.internal.run;

import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/**
 * Lengths of turns, in steps. They start short, so that an easy instance is done soon, and grow, so
 * that little of a long run goes into changing over.
 *
 * @param first the steps of the first turn
 * @param growth the factor from one turn to the next
 * @param longest where they stop growing
 */
public record Turns(long first, int growth, long longest) {
  /** Days of work, which leaves room to multiply a length without overflow. */
  private static final long ENDLESS = 1L << 48;

  public Turns {
    if (first < 1 || growth < 1) {
      throw new IllegalArgumentException("turns of " + first + " steps that grow by " + growth);
    }
  }

  public static Turns doubling(long first) {
    return growing(first, 2);
  }

  public static Turns growing(long first, int growth) {
    return new Turns(first, growth, ENDLESS);
  }

  public Turns upTo(long steps) {
    return new Turns(first, growth, steps);
  }

  /**
   * Takes turns on this thread until told to end, and returns those still to come. For an engine
   * that also serves inside other searches, with a budget but no run of its own.
   *
   * @param turn gets the length of a turn
   */
  public Turns take(BooleanSupplier over, LongConsumer turn) {
    long steps = first;
    for (; !over.getAsBoolean(); steps = after(steps)) {
      turn.accept(steps);
    }
    return new Turns(steps, growth, longest);
  }

  long after(long steps) {
    return Math.min(longest, growth * steps);
  }
}
