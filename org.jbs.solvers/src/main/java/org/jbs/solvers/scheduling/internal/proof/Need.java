package org.jbs.solvers.scheduling.internal.proof;

import java.util.List;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * The transmissions of one user that are pinned to one station, or those that are pinned to none.
 *
 * @param station the station, or {@link SchedulingInstance#ANY}
 * @param count how many transmissions there are
 * @param round the round of a single pinned transmission, where a proof heeds it; else ANY
 */
record Need(int user, int station, int count, int round) {
  Need(int user, int station, int count) {
    this(user, station, count, SchedulingInstance.ANY);
  }

  boolean hasRound() {
    return round != SchedulingInstance.ANY;
  }

  boolean isPinned() {
    return station != SchedulingInstance.ANY;
  }

  static long total(List<Need> needs) {
    return needs.stream().mapToLong(Need::count).sum();
  }

  static int[] users(List<Need> needs) {
    return needs.stream().mapToInt(Need::user).distinct().toArray();
  }
}
