package org.jbs.dsl.internal.kinds.schedule;

import java.util.List;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.ast.User;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.scheduling.internal.proof.Core;

/** Marks the few users and pins that alone put a schedule's {@code within} out of reach. */
final class CoreNotes {
  private static final String CODE = "in-proof";
  private static final int MOST_MARKED = 50;

  private CoreNotes() {}

  static void report(Task task, ResolvedNetwork network, Core core, long limit, Reading reading) {
    List<String> names = core.users().stream().map(network.users()::name).toList();
    String pins =
        core.pins().isEmpty() ? "" : ", with " + Words.count(core.pins().size(), "pin") + ",";
    String cause =
        (names.size() == 1 ? " alone needs" : " alone need")
            + " more than "
            + Words.count(limit, "round");
    if (names.size() < network.users().size() || core.pins().size() < task.getPins().size()) {
      reading.note(CODE, Place.ofName(task), Words.list(names) + pins + cause);
    }
    String message =
        "this is part of why " + task.getName() + " needs more than " + Words.count(limit, "round");
    if (names.size() <= MOST_MARKED && names.size() < network.users().size()) {
      core.users().stream()
          .filter(user -> network.userNames().origin(user) instanceof User)
          .forEach(user -> reading.note(CODE, network.userNames().place(user), message));
    }
    for (int pin : core.pins()) {
      Place place = Place.of(task.getPins().get(pin));
      reading.note(CODE, place, message, place.delete("Drop the pin"));
    }
  }
}
