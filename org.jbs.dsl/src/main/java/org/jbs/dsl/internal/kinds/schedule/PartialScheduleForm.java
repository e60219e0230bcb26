package org.jbs.dsl.internal.kinds.schedule;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jbs.dsl.internal.kinds.forms.AnswerTable;
import org.jbs.dsl.internal.kinds.forms.TableShape;
import org.jbs.dsl.internal.kinds.partial.LeftOut;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.scheduling.Schedule;

/** The forms of a schedule for some of the users, which also say who is left out. */
public class PartialScheduleForm extends ScheduleForm {
  private final Function<Schedule, LeftOut> leftOut;
  private final List<TableShape<Schedule>> lists;

  /** Declares a form with these derived tables of the users left out. */
  public PartialScheduleForm(
      ResolvedNetwork network,
      Function<Schedule, LeftOut> leftOut,
      List<TableShape<Schedule>> lists) {
    super(network);
    this.leftOut = leftOut;
    this.lists = lists;
  }

  /** Returns the form of schedules that leave out only the unreached. */
  static PartialScheduleForm reachable(ResolvedNetwork network, LeftOut unreached) {
    return new PartialScheduleForm(
        network,
        schedule -> unreached,
        List.of(LeftOut.unreachedTable(network, schedule -> unreached)));
  }

  @Override
  public void json(Schedule schedule, JsonWriter json) throws IOException {
    super.json(schedule, json);
    for (TableShape<Schedule> list : lists) {
      list.json(schedule, json);
    }
  }

  @Override
  public List<AnswerTable> tables(Schedule schedule) {
    List<AnswerTable> tables = new ArrayList<>(super.tables(schedule));
    lists.forEach(list -> tables.add(list.table(schedule)));
    return tables;
  }

  @Override
  public Optional<String> coverage(Schedule schedule) {
    return Optional.of(leftOut.apply(schedule).share());
  }

  @Override
  public Optional<String> omissions(Schedule schedule) {
    return leftOut.apply(schedule).names();
  }

  @Override
  public Map<Members, IntFunction<String>> hints(Schedule schedule) {
    Map<Members, IntFunction<String>> hints = new HashMap<>(super.hints(schedule));
    hints.replaceAll((users, ofServed) -> leftOut.apply(schedule).hints(ofServed));
    return hints;
  }
}
