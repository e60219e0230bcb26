package org.jbs.solvers.domination.internal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.domination.ForwardingInstance;
import org.jbs.solvers.domination.Stations;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.internal.geometry.StationIndex;

/** Stations serve the points in their range. Neighbours in space get close numbers. */
final class RadioService extends Service {
  private final Stations stations;
  private final StationIndex tree;
  private final Points points;
  private final int[] pointOf;
  private final boolean mutual;
  private final OptionalInt source;

  private RadioService(
      Stations stations,
      StationIndex tree,
      Points points,
      boolean mutual,
      OptionalInt source,
      Nouns nouns) {
    super(stations.positions().names(), stations.weights(), tree.stations(), nouns);
    this.stations = stations;
    this.tree = tree;
    this.points = points;
    this.mutual = mutual;
    this.source = source;
    pointOf = mutual ? tree.stations() : new KdTree(points).spatialOrder();
  }

  /** Every station serves those that reach it in turn. */
  static RadioService amongStations(Stations stations) {
    return new RadioService(
        stations,
        treeOfAll(stations),
        stations.positions(),
        true,
        OptionalInt.empty(),
        new Nouns("station", "station"));
  }

  static RadioService ofUsers(Stations stations, Points users) {
    return new RadioService(
        stations,
        treeOfAll(stations),
        users,
        false,
        OptionalInt.empty(),
        new Nouns("station", "user"));
  }

  /** The stations in the source's range serve those two hops away. */
  static RadioService ofRelays(ForwardingInstance instance) {
    Stations stations = instance.stations();
    int source = instance.source();
    IntPredicate relays =
        station ->
            station != source && Reach.reaches(stations, source, stations.positions(), station);
    StationIndex tree =
        Reach.index(stations, IntStream.range(0, stations.size()).filter(relays).toArray());
    Set<String> names = new LinkedHashSet<>();
    Decimals.Builder xs = Decimals.builder();
    Decimals.Builder ys = Decimals.builder();
    for (Points points : List.of(stations.positions(), instance.users())) {
      for (int next = 0; next < points.size(); next++) {
        int point = next;
        IntPredicate reaches =
            place -> Reach.reaches(stations, tree.stations()[place], points, point);
        if (!Reach.reaches(stations, source, points, point)
            && tree.anyNear(points.x(point), points.y(point), Double.POSITIVE_INFINITY, reaches)) {
          // A user may be named like a station, and certificates must tell them apart.
          String name = points.name(point);
          while (!names.add(name)) {
            name = "user " + name;
          }
          xs.add(points.xs(), point);
          ys.add(points.ys(), point);
        }
      }
    }
    Points receivers = Points.inPlane(List.copyOf(names), xs.build(), ys.build());
    return new RadioService(
        stations, tree, receivers, false, OptionalInt.of(source), new Nouns("relay", "receiver"));
  }

  private static StationIndex treeOfAll(Stations stations) {
    return Reach.index(stations, IntStream.range(0, stations.size()).toArray());
  }

  Stations stations() {
    return stations;
  }

  boolean isMutual() {
    return mutual;
  }

  /** Returns the station whose broadcast is forwarded, if any. */
  OptionalInt source() {
    return source;
  }

  StationIndex tree() {
    return tree;
  }

  Points points() {
    return points;
  }

  int point(int target) {
    return pointOf[target];
  }

  @Override
  int targets() {
    return pointOf.length;
  }

  @Override
  String targetName(int target) {
    return points.name(pointOf[target]);
  }

  @Override
  boolean anyServer(int target, IntPredicate test) {
    return anyIn(tree, pointOf[target], test);
  }

  @Override
  Servers among(int[] servers) {
    int[] members = Arrays.stream(servers).map(this::member).toArray();
    StationIndex few = Reach.index(stations, members);
    return (target, test) ->
        anyIn(few, pointOf[target], place -> test.test(servers[few.tree().point(place)]));
  }

  private boolean anyIn(StationIndex some, int point, IntPredicate test) {
    double limit = mutual ? Reach.radius(stations, point) : Double.POSITIVE_INFINITY;
    return some.anyNear(
        points.x(point),
        points.y(point),
        limit,
        place -> serves(some.stations()[place], point) && test.test(place));
  }

  private boolean serves(int station, int point) {
    return mutual
        ? Reach.areNeighbours(stations, station, point)
        : Reach.reaches(stations, station, points, point);
  }
}
