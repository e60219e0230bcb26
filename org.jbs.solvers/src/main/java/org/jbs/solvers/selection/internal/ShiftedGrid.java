package org.jbs.solvers.selection.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.conflicts.LinkLayout;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.independent.IndependentSetSearch;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;

/**
 * Approximates the heaviest set of links in a local conflict graph within 5k²/(k-2)².
 *
 * <p>Every k-th row and column of a grid whose cells are one range wide is left out, in all k²
 * ways. Links within one of the remaining squares are chosen exactly; links between squares are
 * chosen by a greedy directed cut. The best of these 2k² sets is returned. By Kaski, Penttinen and
 * Suomela, Coordinating Concurrent Transmissions, Theorem 1. The squares are solved by {@link
 * IndependentSetSearch} in place of enumeration, and a set that holds a conflict which is not local
 * loses one link of it.
 */
public final class ShiftedGrid {
  public static final String PAPER =
      "Kaski, Penttinen and Suomela, Coordinating Concurrent Transmissions";

  private static final double MAX_CELLS = 1e9;

  /** The cell of each end: sender x, sender y, receiver x and receiver y, by link. */
  private final int[][] cells;

  private final boolean local;
  private final LinkLayout.Density density;

  /** Tests locality, and warns the search if it fails. */
  public ShiftedGrid(LinkLayout layout, Graph conflicts, Search<?> search) {
    cells = columns(layout).map(column -> cellsOf(column, layout.range())).toArray(int[][]::new);
    Optional<String> distant = distantConflict(layout, conflicts);
    distant.ifPresent(pair -> search.warn("no guarantee: " + pair));
    local = distant.isEmpty();
    density = layout.density(search::interrupted);
  }

  /** Describes the first conflict that is not local, if there is one. */
  private static Optional<String> distantConflict(LinkLayout layout, Graph conflicts) {
    for (int link = 0; link < layout.size(); link++) {
      for (int other : conflicts.neighbours(link)) {
        if (link < other && !layout.isLocal(link, other)) {
          return Optional.of(
              conflicts.name(link)
                  + " and "
                  + conflicts.name(other)
                  + " conflict although neither sender is within "
                  + Words.length(layout.range().doubleValue())
                  + " of the other's receiver");
        }
      }
    }
    return Optional.empty();
  }

  /** Refuses a layout that does not belong to the graph. */
  public static void requireSameLinks(Graph graph, Optional<LinkLayout> layout) {
    if (layout.isPresent() && layout.get().size() != graph.size()) {
      throw new IllegalArgumentException(
          layout.get().size() + " links for " + graph.size() + " nodes");
    }
  }

  public static Optional<String> failedPrecondition(Optional<LinkLayout> layout) {
    if (layout.isEmpty()) {
      return Optional.of("it needs the links of a network that states 'conflicts within'");
    }
    double reach = MAX_CELLS * layout.get().range().doubleValue();
    boolean far =
        columns(layout.get())
            .anyMatch(
                column ->
                    IntStream.range(0, column.size())
                        .anyMatch(link -> Math.abs(column.get(link)) > reach));
    return far
        ? Optional.of("a link lies more than a billion ranges from the origin")
        : Optional.empty();
  }

  public static Rational ratio(int period) {
    return Rational.of(5L * period * period, (period - 2L) * (period - 2));
  }

  /** States a ratio with the period and the density, unless a conflict is not local. */
  public Optional<Guarantee> guarantee(Rational ratio, String theorem, int period) {
    String source =
        PAPER
            + ", "
            + theorem
            + ", with k = "
            + period
            + " and density N "
            + (density.complete() ? "= " : ">= ")
            + density.devices();
    return local ? Optional.of(new Guarantee(ratio, source, false)) : Optional.empty();
  }

  /** Returns the best set over all shifts; it counts as proven if every square was solved. */
  public HeavySet solve(WeightedGraph graph, int period, Budget budget) {
    int[] best = {};
    boolean finished = true;
    for (int shift = 0; shift < period * period && finished; shift++) {
      Squares squares = new Squares(graph, period, shift);
      IntArrayList shortLinks = new IntArrayList();
      finished = budget.spend(100L * graph.size());
      for (int square = 0; square < squares.inside.size() && finished; square++) {
        int[] links = squares.inside.get(square).toIntArray();
        if (links.length > 0) {
          HeavySet found = IndependentSetSearch.heaviest(graph.induced(links), budget);
          finished = found.isProven() && budget.spend(2000 + 300L * links.length);
          shortLinks.addElements(shortLinks.size(), WeightedGraph.lift(found.nodes(), links));
        }
      }
      for (int[] candidate : List.of(shortLinks.toIntArray(), squares.cut(graph))) {
        int[] chosen = graph.firstFit(candidate);
        best = graph.weightOf(chosen) > graph.weightOf(best) ? chosen : best;
      }
    }
    return new HeavySet(best, graph.weights(), finished);
  }

  private static Stream<Decimals> columns(LinkLayout layout) {
    return Stream.of(
        layout.senders().xs(),
        layout.senders().ys(),
        layout.receivers().xs(),
        layout.receivers().ys());
  }

  private static int[] cellsOf(Decimals column, BigDecimal range) {
    double width = range.doubleValue();
    return IntStream.range(0, column.size())
        .map(
            link -> {
              double cell = column.get(link) / width;
              return Math.abs(cell - Math.rint(cell)) > 1e-5
                  ? (int) Math.floor(cell)
                  : column.exact(link).divide(range, 0, RoundingMode.FLOOR).intValueExact();
            })
        .toArray();
  }

  /** The squares of one shift, with the links inside each and those that cross to another. */
  private final class Squares {
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    private final List<IntArrayList> inside = new ArrayList<>();
    private final List<IntArrayList> crossing = new ArrayList<>();
    private final int[] from;
    private final int[] to;

    Squares(WeightedGraph graph, int period, int shift) {
      from = new int[graph.size()];
      to = new int[graph.size()];
      for (int link = 0; link < from.length; link++) {
        if (graph.weights()[link] > 0) {
          from[link] =
              square(cells[0][link] - shift / period, cells[1][link] - shift % period, period);
          to[link] =
              square(cells[2][link] - shift / period, cells[3][link] - shift % period, period);
          if (from[link] >= 0 && to[link] >= 0) {
            (from[link] == to[link] ? inside : crossing)
                .get(Math.max(from[link], to[link]))
                .add(link);
          }
        }
      }
    }

    /** Returns the number of a cell's square, or -1 for a cell that is left out. */
    private int square(int column, int row, int period) {
      if (column % period == 0 || row % period == 0) {
        return -1;
      }
      long key = ((long) Math.floorDiv(column, period) << 32) + Math.floorDiv(row, period);
      if (!numbers.containsKey(key)) {
        numbers.put(key, inside.size());
        inside.add(new IntArrayList());
        crossing.add(new IntArrayList());
      }
      return numbers.get(key);
    }

    /** Puts each square on the side that cuts more weight, and returns the heavier direction. */
    int[] cut(WeightedGraph graph) {
      int[] side = new int[crossing.size()];
      List<IntArrayList> leaving = List.of(new IntArrayList(), new IntArrayList());
      for (int square = 0; square < side.length; square++) {
        long[] towards = new long[2];
        crossing
            .get(square)
            .forEach(
                link -> towards[side[Math.min(from[link], to[link])]] += graph.weights()[link]);
        side[square] = towards[0] > towards[1] ? 1 : 0;
        crossing
            .get(square)
            .intStream()
            .filter(link -> side[from[link]] != side[to[link]])
            .forEach(link -> leaving.get(side[from[link]]).add(link));
      }
      return leaving.stream()
          .map(IntArrayList::toIntArray)
          .max(Comparator.comparingLong(graph::weightOf))
          .orElseThrow();
    }
  }
}
