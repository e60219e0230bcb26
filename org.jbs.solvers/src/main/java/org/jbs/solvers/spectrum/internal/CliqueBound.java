package org.jbs.solvers.spectrum.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.CliqueSearch;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.spectrum.SpectrumInstance;

/**
 * Terminals that interfere in pairs need their demands plus a guard between each two sectors
 * (Marenco and Wagler, Proposition 1).
 *
 * <p>The guards make this no plain sum of weights. So each terminal gets a twin, its sector's
 * leader, that also carries a guard. No clique holds a terminal with its twin, or two leaders of
 * one sector, and the heaviest clique of that graph exceeds the bound by one guard.
 */
final class CliqueBound {
  static final String METHOD = "clique";
  static final long QUICK_STEPS = 5_000_000;
  static final long THOROUGH_STEPS = 100_000_000;

  /**
   * Above so many arcs, twins would take too much memory, and terminals count with demands alone.
   */
  private static final long MAX_TWINNED_VOLUME = 2_000_000;

  private final int[] terminals;
  private final long width;
  private final boolean widest;

  private CliqueBound(int[] terminals, long width, boolean widest) {
    this.terminals = terminals;
    this.width = width;
    this.widest = widest;
  }

  static CliqueBound search(Band band, Budget budget) {
    // A clique lies in one sector, or else each of its terminals has a neighbour in another.
    int[] exposed =
        IntStream.range(0, band.size()).filter(terminal -> isExposed(band, terminal)).toArray();
    Band border = band.induced(exposed);
    boolean summable = band.guard() == 0 || border.sectors().size() == border.size();
    boolean twinned = !summable && border.graph().volume() <= MAX_TWINNED_VOLUME;
    int size = border.size();
    long[] weights = new long[twinned ? 2 * size : size];
    Arrays.setAll(
        weights,
        node -> border.demand(node % size) + (summable || node >= size ? band.guard() : 0));
    HeavySet found =
        CliqueSearch.heaviest(twinned ? withLeaders(border) : border.graph(), weights, budget);
    int[] best = Arrays.stream(found.nodes()).map(node -> exposed[node % size]).sorted().toArray();
    long width = band.stackedWidth(best);
    for (int[] sector : band.sectors()) {
      long demand = Arrays.stream(sector).mapToLong(band::demand).sum();
      if (demand > width) {
        best = sector;
        width = demand;
      }
    }
    return new CliqueBound(best, width, found.isProven() && (summable || twinned));
  }

  private static boolean isExposed(Band band, int terminal) {
    for (int other : band.neighbours(terminal)) {
      if (band.sector(other) != band.sector(terminal)) {
        return true;
      }
    }
    return false;
  }

  private static Adjacency withLeaders(Band band) {
    int size = band.size();
    int[][] lists = new int[2 * size][];
    for (int terminal = 0; terminal < size; terminal++) {
      IntArrayList ofPlain = new IntArrayList(band.neighbours(terminal));
      IntArrayList ofLeader = ofPlain.clone();
      for (int other : band.neighbours(terminal)) {
        ofPlain.add(size + other);
        if (band.sector(other) != band.sector(terminal)) {
          ofLeader.add(size + other);
        }
      }
      lists[terminal] = ofPlain.toIntArray();
      lists[size + terminal] = ofLeader.toIntArray();
    }
    return new Adjacency(lists);
  }

  int[] terminals() {
    return terminals;
  }

  long width() {
    return width;
  }

  /** Tells whether the search finished, so that no clique needs more. */
  boolean isWidest() {
    return widest;
  }

  Bound asBound(SpectrumInstance instance, Band band) {
    List<String> names = Arrays.stream(terminals).mapToObj(instance::name).toList();
    return new Bound(
        band.width(width), reason(instance, band, names), Certificate.of(METHOD, names));
  }

  private String reason(SpectrumInstance instance, Band band, List<String> names) {
    if (names.size() < 2) {
      return names.isEmpty()
          ? "there are no terminals"
          : names.get(0) + " alone demands " + band.written(width);
    }
    long demand = Arrays.stream(terminals).mapToLong(band::demand).sum();
    long guards = Arrays.stream(terminals).map(band::sector).distinct().count() - 1;
    String cause =
        guards == 0
            ? " share sector " + instance.sectors().get(band.sector(terminals[0]))
            : " interfere with each other";
    String extra =
        demand == width
            ? ""
            : ", plus " + Words.count(guards, "guard") + " of " + band.written(band.guard());
    return Words.list(names) + cause + " and demand " + band.written(demand) + " in all" + extra;
  }
}
