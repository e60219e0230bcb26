package org.jbs.dsl.internal.kinds.timetable;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.TimetableTask;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.kinds.conflicts.ConflictGraph;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.dsl.internal.structures.network.Links;
import org.jbs.solvers.Rational;
import org.jbs.solvers.timetabling.Timetable;
import org.jbs.solvers.timetabling.TimetableInstance;
import org.jbs.solvers.timetabling.internal.TimetableProblem;

/** Binds {@code timetable} to link scheduling. */
public final class TimetableBinding
    implements TaskBinding<TimetableTask, TimetableInstance, Timetable> {
  private final TimetableProblem problem = new TimetableProblem();

  @Override
  public TimetableProblem problem() {
    return problem;
  }

  @Override
  public String summary() {
    return "Cuts time into slices without a conflict that meet every demand, as short as possible in all.";
  }

  @Override
  public List<EClass> structures() {
    return ConflictGraph.STRUCTURES;
  }

  @Override
  public String amount(Rational value) {
    return "length " + value;
  }

  @Override
  public Optional<Question<TimetableInstance, Timetable>> translate(
      TimetableTask task, ResolvedStructure structure, Reading reading) {
    return ConflictGraph.of(task, structure, Links::demands, reading)
        .flatMap(
            conflicts ->
                conflicts.askLocally(
                    task,
                    reading,
                    () ->
                        new TimetableQuestion(
                            conflicts,
                            new TimetableInstance(conflicts.graph(), conflicts.layout()))));
  }
}
