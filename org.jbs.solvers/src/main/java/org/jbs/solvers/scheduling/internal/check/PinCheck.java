package org.jbs.solvers.scheduling.internal.check;

import static org.jbs.solvers.scheduling.SchedulingInstance.ANY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jbs.solvers.Violation;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;

/** Checks that each pin has a transmission of its own. */
final class PinCheck {
  private PinCheck() {}

  static List<Violation> violations(SchedulingInstance instance, Schedule schedule) {
    Map<Integer, List<Pin>> unclaimed = new HashMap<>();
    instance.pins().forEach(pin -> unclaimed.put(pin.user(), new ArrayList<>()));
    for (int round = 0; !unclaimed.isEmpty() && round < schedule.rounds().size(); round++) {
      for (Transmission transmission : schedule.rounds().get(round)) {
        List<Pin> ofUser = unclaimed.get(transmission.user());
        if (ofUser != null) {
          ofUser.add(new Pin(transmission.user(), transmission.station(), round));
        }
      }
    }
    // A round leaves a pin no choice, and a station leaves only equal ones, so greed is exact.
    List<Pin> narrowestFirst = new ArrayList<>(instance.pins());
    narrowestFirst.sort(
        Comparator.comparing((Pin pin) -> pin.round() == ANY)
            .thenComparing(pin -> pin.station() == ANY));
    List<Violation> violations = new ArrayList<>();
    for (Pin pin : narrowestFirst) {
      if (!claim(pin, unclaimed.getOrDefault(pin.user(), List.of()))) {
        violations.add(broken(instance, pin));
      }
    }
    return violations;
  }

  private static boolean claim(Pin pin, List<Pin> transmissions) {
    for (int place = 0; place < transmissions.size(); place++) {
      Pin transmission = transmissions.get(place);
      if ((pin.round() == ANY || pin.round() == transmission.round())
          && (pin.station() == ANY || pin.station() == transmission.station())) {
        transmissions.remove(place);
        return true;
      }
    }
    return false;
  }

  private static Violation broken(SchedulingInstance instance, Pin pin) {
    String user = instance.users().name(pin.user());
    String message =
        user
            + " is pinned"
            + (pin.station() == ANY ? "" : " to " + instance.stations().name(pin.station()))
            + (pin.round() == ANY ? "" : " in round " + (pin.round() + 1L))
            + " but not served that way";
    return Violation.of(message, user);
  }
}
