package org.jbs.solvers.conflicts.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.conflicts.LinkLayout;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.internal.run.Budget;

/**
 * Finds the open disk of a given radius that holds the most distinct ends of links.
 *
 * <p>Branch and bound over squares of centres: a square is dropped once too few points lie near it.
 * Doubles are used, so points within a millionth of the radius of the rim may be left out.
 */
public final class CrowdedDisk {
  private static final double RIM = 1e-6;

  private final Points ends;
  private final double radius;
  private int most;

  public CrowdedDisk(LinkLayout layout) {
    Set<Spot> spots = new LinkedHashSet<>();
    for (Points points : List.of(layout.senders(), layout.receivers())) {
      IntStream.range(0, points.size())
          .forEach(link -> spots.add(new Spot(points.x(link), points.y(link))));
    }
    ends =
        Points.inPlane(
            Points.numbered("p", spots.size()),
            Decimals.of(spots.stream().mapToDouble(Spot::x).toArray()),
            Decimals.of(spots.stream().mapToDouble(Spot::y).toArray()));
    radius = layout.range().doubleValue() * (1 - RIM / 2);
  }

  public LinkLayout.Density count(Budget budget) {
    KdTree tree = new KdTree(ends);
    Set<Spot> cells = new LinkedHashSet<>();
    for (int end : tree.spatialOrder()) {
      cells.add(
          new Spot(Math.floor(ends.x(end) / radius / 2), Math.floor(ends.y(end) / radius / 2)));
    }
    // A centre lies within one radius of an end, so within two radii of the middle of its cell.
    for (Spot cell : cells) {
      double x = (2 * cell.x() + 1) * radius;
      double y = (2 * cell.y() + 1) * radius;
      IntArrayList near = new IntArrayList();
      tree.forEachNear(x, y, 4 * radius, near::add);
      search(x, y, 2 * radius, near, budget);
      if (budget.isSpent()) {
        return new LinkLayout.Density(most, false);
      }
    }
    return new LinkLayout.Density(most, true);
  }

  private void search(double x, double y, double halfSide, IntArrayList candidates, Budget budget) {
    IntArrayList near = new IntArrayList(candidates.size());
    int inside = 0;
    for (int place = 0; place < candidates.size(); place++) {
      int end = candidates.getInt(place);
      double dx = Math.abs(ends.x(end) - x);
      double dy = Math.abs(ends.y(end) - y);
      double gapX = Math.max(0, dx - halfSide);
      double gapY = Math.max(0, dy - halfSide);
      if (gapX * gapX + gapY * gapY <= radius * radius) {
        near.add(end);
        inside += dx * dx + dy * dy <= radius * radius ? 1 : 0;
      }
    }
    most = Math.max(most, inside);
    budget.spend(10 + 3L * candidates.size());
    double half = halfSide / 2;
    for (int quarter = 0;
        quarter < 4 && near.size() > most && half > radius * RIM / 8 && !budget.isSpent();
        quarter++) {
      search(
          x + (quarter % 2 == 0 ? half : -half),
          y + (quarter < 2 ? half : -half),
          half,
          near,
          budget);
    }
  }

  private record Spot(double x, double y) {}
}
