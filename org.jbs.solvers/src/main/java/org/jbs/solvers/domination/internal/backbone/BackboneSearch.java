package org.jbs.solvers.domination.internal.backbone;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;

/**
 * Improves a backbone of any size by annealing it window by window. Thread-safe.
 *
 * <p>Cutting a window takes a pass over the backbone, so a large one is first cut into regions.
 */
public final class BackboneSearch {
  private static final int WINDOW = 30;
  private static final int REGION = 600;
  private static final int FIRST_MOVES = 3;
  private static final int MOST_MOVES = 200;

  private final Backbone backbone;
  private final int fixed;
  private final Pieces pieces;
  private final BitSet visited = new BitSet();
  private volatile int sweeps;

  /** Starts from a connected dominating set. */
  public BackboneSearch(Adjacency graph, long[] costs, int[] start) {
    this(new Backbone(graph, costs, start), 0);
  }

  private BackboneSearch(Backbone backbone, int fixed) {
    this.backbone = backbone;
    this.fixed = fixed;
    pieces = new Pieces(backbone);
  }

  public synchronized long cost() {
    return backbone.cost;
  }

  public synchronized int[] best() {
    return backbone.chosen.toArray();
  }

  /** Takes over a connected dominating set if it is cheaper. */
  public synchronized void offer(int[] other) {
    if (Arrays.stream(other).mapToLong(node -> backbone.costs[node]).sum() < backbone.cost) {
      exchange(best(), other);
    }
  }

  /** Improves one window or region; each sweep over the graph is more thorough than the last. */
  public void step(SplittableRandom random, Budget budget) {
    step(Math.min(MOST_MOVES, FIRST_MOVES << Math.min(sweeps, 10)), random, budget);
  }

  private void step(int moves, SplittableRandom random, Budget budget) {
    Window window = nextWindow(random, budget);
    int[] improved;
    if (window.chosenBefore.length > 2 * WINDOW) {
      BackboneSearch region = new BackboneSearch(window.inside, window.fixed);
      while (region.sweeps == 0 && budget.lasts()) {
        region.step(moves, random, budget);
      }
      improved = region.best();
    } else {
      improved = new Annealing(window.inside, window.fixed, random).run(moves, budget);
    }
    exchange(window.chosenBefore, window.lift(improved));
  }

  private synchronized Window nextWindow(SplittableRandom random, Budget budget) {
    int nodes = backbone.graph.size();
    int centre = visited.nextClearBit(random.nextInt(fixed, nodes));
    centre = centre < nodes ? centre : visited.nextClearBit(fixed);
    int size = backbone.chosen.size() > 4 * REGION ? REGION : WINDOW + random.nextInt(WINDOW);
    Window window = new Window(backbone, pieces, fixed, centre, size);
    Arrays.stream(window.nodes).forEach(visited::set);
    // The last few nodes lie in scraps between windows, which the next sweep covers.
    if (visited.cardinality() >= 0.95 * (nodes - fixed)) {
      visited.clear();
      sweeps++;
    }
    budget.spend(backbone.work + 1000);
    backbone.work = 0;
    return window;
  }

  /** Swaps nodes, unless another thread has meanwhile changed what the swap relies on. */
  private synchronized void exchange(int[] leaving, int[] entering) {
    long before = backbone.cost;
    int[] dropped = Arrays.stream(leaving).filter(backbone.chosen::contains).toArray();
    Arrays.stream(dropped).forEach(backbone::flip);
    int[] added = Arrays.stream(entering).filter(node -> !backbone.chosen.contains(node)).toArray();
    Arrays.stream(added).forEach(backbone::flip);
    if (backbone.cost > before || backbone.undominated.size() > 0 || pieces.label() > 1) {
      Arrays.stream(added).forEach(backbone::flip);
      Arrays.stream(dropped).forEach(backbone::flip);
    }
  }
}
