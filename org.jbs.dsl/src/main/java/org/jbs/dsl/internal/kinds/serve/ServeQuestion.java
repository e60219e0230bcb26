package org.jbs.dsl.internal.kinds.serve;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.forms.AnswerForm;
import org.jbs.dsl.internal.kinds.partial.LeftOut;
import org.jbs.dsl.internal.kinds.schedule.PartialScheduleForm;
import org.jbs.dsl.internal.kinds.schedule.SchedulePicture;
import org.jbs.dsl.internal.kinds.spi.Mender;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Violation;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.ServeInstance;
import org.jbs.solvers.scheduling.internal.serve.ServedUsers;

/** A network to be served in a given number of rounds. */
record ServeQuestion(ResolvedNetwork network, @Override ServeInstance instance, LeftOut unreached)
    implements Question<ServeInstance, Schedule> {

  @Override
  public AnswerForm<Schedule> form() {
    return new PartialScheduleForm(
        network,
        this::leftOut,
        List.of(
            LeftOut.unservedTable(network, this::leftOut),
            LeftOut.unreachedTable(network, schedule -> unreached))) {
      /** A schedule's fix is a further round, which this task does not have. */
      @Override
      public List<Remedy> remedies(Violation fault, Solution solution) {
        return List.of();
      }
    };
  }

  @Override
  public Optional<Unit> unit() {
    Decimals weights = instance.weights();
    return IntStream.range(0, weights.size())
            .allMatch(user -> weights.get(user) == 1 && !weights.isLong(user))
        ? Optional.of(Unit.counted("user", "users"))
        : Optional.empty();
  }

  @Override
  public Optional<Mender<Schedule>> mender() {
    return Optional.of(new ServeMender(network, instance));
  }

  @Override
  public Scene picture(Schedule schedule, Marks marks) {
    return new SchedulePicture(network, schedule, leftOut(schedule), marks).scene(false);
  }

  @Override
  public Scene still(Schedule schedule, Marks marks) {
    return new SchedulePicture(network, schedule, leftOut(schedule), marks).scene(true);
  }

  private LeftOut leftOut(Schedule schedule) {
    ServedUsers served = new ServedUsers(instance, schedule);
    return unreached.and(
        IntStream.range(0, network.users().size()).filter(at -> !served.contains(at)).toArray());
  }
}
