package org.jbs.solvers.colouring.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.GreedyColouring;
import org.jbs.solvers.internal.run.Budget;

/**
 * Looks for a colouring with a fixed number of colours by crossing two and improving the children
 * with {@link TabuSearch}. Can be resumed.
 *
 * <p>After Moalic and Gondran's HEAD: a child takes the largest class of each parent in turn, and
 * every ten generations the best of the cycle before returns. Unlike there, parents that have
 * become equal start afresh with longer tabu runs, so no parameter has to suit the graph.
 */
final class Duet {
  private static final int CYCLE = 10;
  private static final int MAX_MOVES = 2_000_000;

  private final int size;
  private final int palette;
  private final SplittableRandom random;
  private final TabuSearch tabu;
  private final int[][] parents = new int[2][];
  private int[] elite;
  private int[] formerElite;
  private int eliteClashes = Integer.MAX_VALUE;
  private int generation;
  private int moves;

  /** Starts from a colouring with more colours, of which the largest classes are kept. */
  Duet(Adjacency graph, int palette, int[] known, SplittableRandom random) {
    size = graph.size();
    this.palette = palette;
    this.random = random;
    tabu = new TabuSearch(graph, palette, random);
    parents[0] = Palette.raw(Palette.classes(known).stream().limit(palette).toList(), size);
    parents[1] = GreedyColouring.blank(size);
    elite = GreedyColouring.blank(size);
    formerElite = elite;
    moves = 1000 + 16 * size;
  }

  Optional<int[]> run(Budget budget) {
    while (!budget.isSpent()) {
      int[][] children = generation == 0 ? parents : new int[][] {cross(0), cross(1)};
      for (int side = 0; side < 2; side++) {
        int clashes = tabu.improve(children[side], moves, budget);
        if (clashes == 0) {
          return Optional.of(children[side]);
        }
        if (clashes < eliteClashes) {
          eliteClashes = clashes;
          elite = children[side].clone();
        }
        parents[side] = children[side];
      }
      if (++generation % CYCLE == 0) {
        parents[0] = formerElite.clone();
        tabu.improve(parents[0], 0, budget);
        formerElite = elite;
        eliteClashes = Integer.MAX_VALUE;
      }
      if (haveConverged()) {
        Arrays.setAll(parents, side -> GreedyColouring.blank(size));
        formerElite = GreedyColouring.blank(size);
        eliteClashes = Integer.MAX_VALUE;
        generation = 0;
        moves = Math.min(MAX_MOVES, moves * 3 / 2);
      }
    }
    return Optional.empty();
  }

  private int[] cross(int first) {
    int[] child = GreedyColouring.blank(size);
    List<List<int[]>> classes = List.of(Palette.classes(parents[0]), Palette.classes(parents[1]));
    int[][] left = new int[2][palette];
    for (int node = 0; node < size; node++) {
      left[0][parents[0][node]]++;
      left[1][parents[1][node]]++;
    }
    for (int colour = 0; colour < palette; colour++) {
      int side = (first + colour) % 2;
      List<int[]> offered = classes.get(side);
      int offset = random.nextInt(offered.size());
      int[] largest = {};
      int most = 0;
      for (int step = 0; step < offered.size(); step++) {
        int[] members = offered.get((offset + step) % offered.size());
        if (members.length > 0 && left[side][parents[side][members[0]]] > most) {
          most = left[side][parents[side][members[0]]];
          largest = members;
        }
      }
      for (int node : largest) {
        if (child[node] == GreedyColouring.NONE) {
          child[node] = colour;
          left[0][parents[0][node]]--;
          left[1][parents[1][node]]--;
        }
      }
    }
    return child;
  }

  /** Tells whether nearly all nodes lie in classes that match between the parents. */
  private boolean haveConverged() {
    int matched = 0;
    int[] shared = new int[palette];
    for (int[] members : Palette.classes(parents[0])) {
      Arrays.fill(shared, 0);
      int most = 0;
      for (int node : members) {
        most = Math.max(most, ++shared[parents[1][node]]);
      }
      matched += most;
    }
    return matched >= 0.99 * size;
  }
}
