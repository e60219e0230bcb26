package org.jbs.solvers.scheduling.internal.serve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.ServeInstance;
import org.jbs.solvers.scheduling.internal.check.ScheduleChecker;

/** Tells whom a schedule serves, what they weigh, and whether it is valid. */
public final class ServedUsers {
  private final ServeInstance instance;
  private final SchedulingInstance network;
  private final Schedule schedule;
  private final int[] transmissions;

  /** Counts the transmissions of any schedule, valid or not. */
  public ServedUsers(ServeInstance instance, Schedule schedule) {
    this.instance = instance;
    this.schedule = schedule;
    network = instance.network();
    transmissions = new int[network.users().size()];
    for (List<Schedule.Transmission> round : schedule.rounds()) {
      for (Schedule.Transmission sent : round) {
        if (sent.user() >= 0 && sent.user() < transmissions.length) {
          transmissions[sent.user()]++;
        }
      }
    }
  }

  /** Tells whether a user gets its whole demand. */
  public boolean contains(int user) {
    return transmissions[user] >= network.demand(user);
  }

  Rational weight() {
    return Rational.of(
        IntStream.range(0, transmissions.length)
            .filter(this::contains)
            .mapToObj(instance.weights()::exact)
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** Checks it as a schedule for the users that occur in it, which must keep all pins. */
  List<Violation> violations() {
    List<Violation> violations = new ArrayList<>();
    if (schedule.rounds().size() > instance.rounds()) {
      violations.add(
          Violation.of(
              "the schedule has "
                  + Words.count(schedule.rounds().size(), "round")
                  + " but may have only "
                  + instance.rounds()));
    }
    int[] demands =
        IntStream.range(0, transmissions.length)
            .map(user -> transmissions[user] == 0 ? 0 : network.demand(user))
            .toArray();
    violations.addAll(ScheduleChecker.check(network.withDemands(demands), schedule));
    return violations;
  }
}
