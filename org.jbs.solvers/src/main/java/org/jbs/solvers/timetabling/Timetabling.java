package org.jbs.solvers.timetabling;

import org.jbs.solvers.Problem;
import org.jbs.solvers.timetabling.internal.TimetableProblem;

/** The problem of the shortest timetable, which for unit demands is fractional colouring. */
public final class Timetabling {
  public static final Problem<TimetableInstance, Timetable> PROBLEM = new TimetableProblem();

  private Timetabling() {}
}
