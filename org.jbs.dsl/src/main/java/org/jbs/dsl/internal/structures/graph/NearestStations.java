package org.jbs.dsl.internal.structures.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.KdTree;

/**
 * Joins each station to its nearest ones; of those equally far, the earlier count as nearer.
 *
 * <p>The stations at one place, a site, share one search, so that many of them cost no more than
 * few.
 */
final class NearestStations {
  /** The k-d tree is quick for so many nearest; the search for more widens a disk from there. */
  private static final int FEW = 32;

  private static final double WIDENING = 1.3;

  private final Points stations;
  private final int count;

  /** The stations site by site, and where each site starts. */
  private final int[] bySite;

  private final IntArrayList starts = new IntArrayList();

  NearestStations(Points stations, int wanted) {
    this.stations = stations;
    count = Math.min(wanted, stations.size() - 1);
    bySite = IntStream.range(0, stations.size()).toArray();
    IntArrays.mergeSort(
        bySite,
        (first, second) ->
            stations.x(first) != stations.x(second)
                ? Double.compare(stations.x(first), stations.x(second))
                : Double.compare(stations.y(first), stations.y(second)));
    for (int rank = 0; rank < bySite.length; rank++) {
      int station = bySite[rank];
      if (rank == 0
          || Distances.compare(stations, station, stations, station, bySite[rank - 1]) != 0) {
        starts.add(rank);
      }
    }
    starts.add(bySite.length);
  }

  void join(StationPairs pairs) {
    pairs.expect((long) stations.size() * count / 2);
    if (count <= 0 || pairs.isOver()) {
      return;
    }
    Points sites =
        stations.select(
            starts.intStream().limit(starts.size() - 1L).map(rank -> bySite[rank]).toArray());
    KdTree tree = new KdTree(sites);
    int[][] nearest = new int[stations.size()][];
    for (int site : tree.spatialOrder()) {
      if (pairs.isOver()) {
        return;
      }
      int[] ranked = rank(sites, site, tree);
      for (int rank = starts.getInt(site); rank < starts.getInt(site + 1); rank++) {
        int station = bySite[rank];
        nearest[station] =
            Arrays.stream(ranked).filter(other -> other != station).limit(count).toArray();
        Arrays.sort(nearest[station]);
        for (int other : nearest[station]) {
          if (nearest[other] == null || Arrays.binarySearch(nearest[other], station) < 0) {
            pairs.add(station, other);
          }
        }
      }
    }
  }

  /** Returns stations by their distance from a site: enough for each there to leave itself out. */
  private int[] rank(Points sites, int site, KdTree tree) {
    int[] few = tree.nearest(sites.x(site), sites.y(site), Math.min(count + 1, FEW));
    IntArrayList found = new IntArrayList();
    double radius = Distances.between(sites, site, sites, few[few.length - 1]);
    while (gather(sites, site, tree, radius, found) <= count) {
      radius = Math.max(radius * WIDENING, Double.MIN_NORMAL);
    }
    found.unstableSort(
        (first, second) -> {
          int order = Distances.compare(sites, site, stations, first, second);
          return order != 0 ? order : Integer.compare(first, second);
        });
    return found.toIntArray();
  }

  /** Lists the first stations of each site around one, and counts those not beyond the radius. */
  private long gather(Points sites, int site, KdTree tree, double radius, IntArrayList found) {
    found.clear();
    tree.forEachNear(
        sites.x(site),
        sites.y(site),
        radius,
        other -> {
          int from = starts.getInt(other);
          found.addElements(
              found.size(), bySite, from, Math.min(count + 1, starts.getInt(other + 1) - from));
        });
    return found
        .intStream()
        .filter(station -> Distances.between(sites, site, stations, station) <= radius)
        .count();
  }
}
