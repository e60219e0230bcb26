package org.jbs.solvers.timetabling;

import java.util.List;
import org.jbs.solvers.Rational;
import org.jbs.solvers.selection.IndependentSet;

/** Slices of time, one after the other. */
public record Timetable(List<Slice> slices) {
  public Timetable {
    slices = List.copyOf(slices);
  }

  /** Returns the sum of the slices' lengths, which is the timetable's value. */
  public Rational length() {
    return slices.stream().map(Slice::length).reduce(Rational.ZERO, Rational::plus);
  }

  /** A stretch of time and the nodes that are active throughout it. */
  public record Slice(Rational length, IndependentSet active) {}
}
