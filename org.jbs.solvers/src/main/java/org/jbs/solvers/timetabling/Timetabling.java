package org.jbs.solvers.timetabling;

import org.jbs.solvers.Problem;
import org.jbs.solvers.timetabling.internal.TimetableProblem;

/** The entry to link scheduling. */
public final class Timetabling {
  /** Finds the shortest timetable, which for unit demands is a fractional colouring. */
  public static final Problem<TimetableInstance, Timetable> PROBLEM = new TimetableProblem();

  private Timetabling() {}
}
