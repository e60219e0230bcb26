package org.jbs.solvers.internal.fractional;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link FractionalColouring} on ever more of the nodes that are hardest to place.
 *
 * <p>What a part of the graph needs bounds the whole, and a small part is solved much sooner.
 */
public final class HotSpots {
  private static final int FIRST_SIZE = 80;

  private final Adjacency graph;
  private final IntFunction<Rational> demands;
  private final long seed;
  private @Nullable FractionalColouring program;
  private int nextSize = FIRST_SIZE;
  private boolean exhausted;

  public HotSpots(Adjacency graph, IntFunction<Rational> demands, long seed) {
    this.graph = graph;
    this.demands = demands;
    this.seed = seed;
  }

  /** Tells whether the largest program has nothing more to give. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** Returns the current program if it covers so many nodes. */
  public Optional<FractionalColouring> covering(int count) {
    return Optional.ofNullable(program).filter(current -> current.size() == count);
  }

  /**
   * Goes on for one budget.
   *
   * @param ranked the nodes that may matter, the hardest first
   * @param sets independent sets that cover them well
   * @param known the length up to which a bound is no news
   */
  public void run(
      int[] ranked,
      List<int[]> sets,
      DoubleSupplier known,
      Budget budget,
      Consumer<Prices> proofs) {
    int most = Math.min(ranked.length, FractionalColouring.MAX_NODES);
    while (!exhausted && most > 0 && !budget.isSpent()) {
      FractionalColouring current = program;
      if (current == null || isDone(current, known)) {
        int size = 3 * nextSize > 2 * most ? most : nextSize;
        List<int[]> earlier = current == null ? List.of() : current.sets();
        current = new FractionalColouring(graph, Arrays.copyOf(ranked, size), demands, seed);
        current.suggest(earlier);
        budget.spend((long) size * size);
        program = current;
        nextSize = size * 3 / 2;
      }
      current.suggest(sets);
      budget.spend(10L * current.size() * sets.size());
      current.run(known.getAsDouble(), budget, proofs);
      exhausted = current.size() >= most && isDone(current, known);
    }
  }

  private static boolean isDone(FractionalColouring program, DoubleSupplier known) {
    return program.isSolved() || program.isDownTo(known.getAsDouble());
  }
}
