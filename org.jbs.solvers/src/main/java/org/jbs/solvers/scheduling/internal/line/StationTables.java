package org.jbs.solvers.scheduling.internal.line;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether k rounds are enough for arrows, in O(m n^(2k+1) log n) (Erlebach et al., Theorem
 * 2.9).
 *
 * <p>A station's table holds the selections, among the users that have an arrow over it, that fit
 * in k rounds and agree with an entry of the table before. Every clique shows in some table. Unlike
 * the paper, this extends the entries one user at a time, so that it never lists a selection that
 * has already failed, and it counts a user at both stations next to it even if a pin or a range
 * leaves it one arrow only.
 */
final class StationTables {
  private static final int MOST_ENTRIES = 200_000;
  private static final int STEPS_PER_ENTRY = 300;
  private static final double ROUNDING = 1e-14;

  /** The arrows selected so far, the latest first. */
  private record Trail(int arrow, @Nullable Trail earlier) {}

  /** The arrows that the current table is about, and a way to complete them to the left. */
  private record Entry(IntArrayList arrows, @Nullable Trail trail) {}

  private final UserArrows arrows;

  /** The first and the last station whose table holds each transmission. */
  private final int[] first;

  private final int[] last;
  private final int[] order;

  StationTables(UserArrows arrows) {
    this.arrows = arrows;
    Points stations = arrows.instance().stations();
    double[] places =
        IntStream.range(0, stations.size()).mapToDouble(stations::x).sorted().distinct().toArray();
    first = new int[arrows.size()];
    last = new int[arrows.size()];
    for (int one = 0; one < first.length; one++) {
      double user = arrows.instance().users().x(arrows.user(one));
      double leftTail = 2 * stations.x(arrows.station(2 * one)) - user;
      double rightTail = 2 * stations.x(arrows.station(2 * one + 1)) - user;
      // Erring outwards only puts a user into a table more.
      double error = ROUNDING * (Math.abs(user) + Math.abs(leftTail) + Math.abs(rightTail));
      first[one] = Math.min(below(places, user) - 1, below(places, leftTail - error));
      last[one] = Math.max(below(places, Math.nextUp(user)), below(places, rightTail + error) - 1);
    }
    order = IntStream.range(0, first.length).toArray();
    IntArrays.stableSort(order, (one, other) -> Integer.compare(first[one], first[other]));
  }

  /** Counts the stations strictly left of a position. */
  private static int below(double[] places, double position) {
    int found = Arrays.binarySearch(places, position + 0.0);
    return found < 0 ? -found - 1 : found;
  }

  /** Decides, and writes the selection if the rounds are enough. */
  Decision decide(int rounds, Budget budget, boolean[] fromRight) {
    Collection<Entry> table = List.of(new Entry(new IntArrayList(), null));
    for (int transmission : order) {
      Map<IntArrayList, Entry> next = new LinkedHashMap<>();
      for (Entry entry : table) {
        for (int arrow : arrows.arrowsOf(new int[] {transmission})) {
          IntArrayList selected = new IntArrayList(entry.arrows());
          selected.removeIf((int old) -> last[old / 2] < first[transmission]);
          selected.add(arrow);
          if (!budget.spend(STEPS_PER_ENTRY + LineAlgorithm.COLOURING_STEPS * selected.size())
              || next.size() > MOST_ENTRIES) {
            return Decision.UNDECIDED;
          }
          if (!next.containsKey(selected)
              && arrows.form(selected.toIntArray()).rounds() <= rounds) {
            next.put(selected, new Entry(selected, new Trail(arrow, entry.trail())));
          }
        }
      }
      if (next.isEmpty()) {
        return Decision.REFUTED;
      }
      table = next.values();
    }
    for (Trail trail = table.iterator().next().trail(); trail != null; trail = trail.earlier()) {
      fromRight[trail.arrow() / 2] = trail.arrow() % 2 == 1;
    }
    return Decision.SERVED;
  }
}
