package org.jbs.solvers.conflicts;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;
import org.jbs.solvers.conflicts.internal.CrowdedDisk;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.internal.run.Budget;

/**
 * Where links send and receive, and how far a sender disturbs. Immutable.
 *
 * <p>Two links conflict when the sender of one is closer than the range to the receiver of the
 * other. The comparison is exact: a receiver at just the range is not disturbed.
 */
public final class LinkLayout {
  /** The most pairs of a sender and a receiver within range that {@link #conflictGraph} takes. */
  public static final int MAX_CONFLICTS = 30_000_000;

  private final Points senders;
  private final Points receivers;
  private final Decimals range;

  private LinkLayout(Points senders, Points receivers, BigDecimal range) {
    this.senders = senders;
    this.receivers = receivers;
    this.range = Decimals.builder().add(range).build();
  }

  /**
   * Describes link i by point i of the senders and of the receivers.
   *
   * @param range in metres, above zero
   */
  public static LinkLayout of(Points senders, Points receivers, BigDecimal range) {
    if (senders.size() != receivers.size()) {
      throw new IllegalArgumentException(
          senders.size() + " senders for " + receivers.size() + " receivers");
    }
    if (range.signum() <= 0) {
      throw new IllegalArgumentException(
          "the range of interference must be above zero, not " + range);
    }
    return new LinkLayout(senders, receivers, range);
  }

  public int size() {
    return senders.size();
  }

  public Points senders() {
    return senders;
  }

  public Points receivers() {
    return receivers;
  }

  public BigDecimal range() {
    return range.exact(0);
  }

  /** Tells whether the sender of one link is closer than the range to the receiver of the other. */
  public boolean isLocal(int link, int other) {
    return disturbs(link, other) || disturbs(other, link);
  }

  /**
   * Starts the graph that has an edge for each conflict within range. Measured conflicts can be
   * added to it.
   *
   * @throws IllegalArgumentException beyond {@link #MAX_CONFLICTS}
   */
  public Graph.Builder conflictGraph(List<String> linkNames) {
    if (linkNames.size() != size()) {
      throw new IllegalArgumentException(linkNames.size() + " names for " + size() + " links");
    }
    Graph.Builder graph = Graph.builder(linkNames);
    KdTree listeners = new KdTree(receivers);
    int[] order = listeners.spatialOrder();
    long[] pairs = {0};
    for (int link : order) {
      listeners.forEachNear(senders.x(link), senders.y(link), range.get(0), other -> pairs[0]++);
      if (pairs[0] > MAX_CONFLICTS) {
        throw new IllegalArgumentException(
            "the links have more than "
                + Words.count(MAX_CONFLICTS, "conflict")
                + " within "
                + Words.length(range.get(0)));
      }
    }
    for (int link : order) {
      listeners.forEachNear(
          senders.x(link),
          senders.y(link),
          range.get(0),
          other -> {
            if (disturbs(link, other) && (link < other || !disturbs(other, link))) {
              graph.edge(link, other);
            }
          });
    }
    return graph;
  }

  /**
   * Counts, with a fixed amount of work, the most distinct ends of links in one disk of the range.
   */
  public Density density(BooleanSupplier cancelled) {
    return new CrowdedDisk(this).count(new Budget(600_000_000, cancelled));
  }

  private boolean disturbs(int link, int other) {
    return Distances.compareWith(senders, link, receivers, other, range, 0) < 0;
  }

  /**
   * The N of an N-local conflict graph.
   *
   * @param complete whether every disk was looked at; if not, the true number may be higher
   */
  public record Density(int devices, boolean complete) {}
}
