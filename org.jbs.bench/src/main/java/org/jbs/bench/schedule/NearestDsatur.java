package org.jbs.bench.schedule;

import java.util.stream.IntStream;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;
import org.jgrapht.alg.color.SaturationDegreeColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** The usual script: each user takes its nearest station, and JGraphT colours the conflicts. */
final class NearestDsatur {
  private NearestDsatur() {}

  /** Takes disks, unit demands and no pins. */
  static Schedule solve(SchedulingInstance instance) {
    StationIndex index = new StationIndex(instance.stations(), instance.ranges());
    Blocking blocking = new Blocking(instance);
    KdTree users = new KdTree(instance.users());
    int[] stations =
        IntStream.range(0, instance.users().size())
            .map(user -> index.nearestReaching(instance.users(), user, 1)[0])
            .toArray();
    SimpleGraph<Integer, DefaultEdge> conflicts = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, stations.length).forEach(conflicts::addVertex);
    for (int user : conflicts.vertexSet()) {
      int station = stations[user];
      users.forEachNear(
          instance.stations().x(station),
          instance.stations().y(station),
          blocking.radius(station, user),
          other -> {
            if (other != user && blocking.blocks(station, user, other)) {
              conflicts.addEdge(user, other);
            }
          });
    }
    return new Schedule(
        new SaturationDegreeColoring<>(conflicts)
            .getColoring().getColorClasses().stream()
                .map(
                    round ->
                        round.stream().map(user -> new Transmission(stations[user], user)).toList())
                .toList());
  }
}
