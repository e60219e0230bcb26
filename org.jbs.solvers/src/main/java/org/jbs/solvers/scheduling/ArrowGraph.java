package org.jbs.solvers.scheduling;

import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.internal.line.TrapezoidChains;
import org.jbs.solvers.scheduling.internal.line.TrapezoidCliques;
import org.jbs.solvers.scheduling.internal.line.Trapezoids;

/**
 * The conflicts among given transmissions on a line, as arrows or, with a scale or a margin, as
 * segments. The graph is perfect, and each method is exact and takes O(n log n) (Erlebach et al.,
 * Joint Base Station Scheduling, Theorems 2.2 and 2.6). A transmission is known by its place in the
 * list. Immutable.
 */
public final class ArrowGraph {
  private final Trapezoids form;

  private ArrowGraph(Trapezoids form) {
    this.form = form;
  }

  /**
   * Returns the graph of some transmissions. The instance's ranges, demands and pins play no part.
   *
   * @throws IllegalArgumentException unless the instance lies on a line, has disk interference and
   *     holds the transmissions' stations and users
   */
  public static ArrowGraph of(SchedulingInstance instance, List<Transmission> transmissions) {
    if (!instance.isOnLine() || !(instance.interference() instanceof InterferenceModel.Disk)) {
      throw new IllegalArgumentException("arrows need a line with disk interference");
    }
    for (Transmission one : transmissions) {
      if (Math.min(one.station(), one.user()) < 0
          || one.station() >= instance.stations().size()
          || one.user() >= instance.users().size()) {
        throw new IllegalArgumentException(one + " names no station or user of this instance");
      }
    }
    return new ArrowGraph(Trapezoids.of(instance, transmissions));
  }

  /** Returns a round, from 0, for each transmission, using the fewest rounds. */
  public int[] colouring() {
    return form.colouring();
  }

  /** Returns a clique, from 0, for each transmission, using the fewest cliques. */
  public int[] cliqueCover() {
    return TrapezoidChains.cliqueCover(form);
  }

  /** Returns a heaviest set of which no two can share a round, in ascending order. */
  public int[] heaviestClique(int[] weights) {
    return Arrays.stream(new TrapezoidCliques(form, checked(weights)).heaviest())
        .sorted()
        .toArray();
  }

  /** Returns a heaviest set that can share a round, in ascending order. */
  public int[] heaviestIndependentSet(int[] weights) {
    return Arrays.stream(new TrapezoidChains(form, checked(weights)).heaviest()).sorted().toArray();
  }

  private long[] checked(int[] weights) {
    if (weights.length != form.size() || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
      throw new IllegalArgumentException("each transmission needs a weight of at least 0");
    }
    return Arrays.stream(weights).asLongStream().toArray();
  }
}
