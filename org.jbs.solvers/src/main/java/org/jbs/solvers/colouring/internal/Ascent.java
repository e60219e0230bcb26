package org.jbs.solvers.colouring.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.colouring.Colours;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.CliqueSearch;
import org.jbs.solvers.internal.graph.Degeneracy;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Member;
import org.jbs.solvers.internal.spi.Search;
import org.jspecify.annotations.Nullable;

/** Raises the bound one colour at a time, by {@link Backtracking} on each component of the core. */
final class Ascent implements Member<Search<Colours>> {
  private static final long CLIQUE_STEPS_PER_ARC = 100;

  private final Adjacency graph;
  private final Degeneracy degeneracy;
  private @Nullable Attempt attempt;

  Ascent(Adjacency graph, Degeneracy degeneracy) {
    this.graph = graph;
    this.degeneracy = degeneracy;
  }

  @Override
  public boolean advance(Search<Colours> lane, Budget budget) {
    while (!budget.isSpent() && !lane.stopped()) {
      int palette = (int) lane.bound().orElseThrow().value().toLong();
      Attempt current = attempt;
      if (current == null || current.palette != palette) {
        current = new Attempt(palette);
        attempt = current;
        budget.spend(5 * graph.volume());
      }
      if (!current.advance(budget, lane)) {
        return false;
      }
    }
    return true;
  }

  /** The search for one number of colours. */
  private final class Attempt {
    private final int palette;
    private final Core core;
    private final Deque<int[]> components;
    private final int[] colours;
    private @Nullable Backtracking search;

    Attempt(int palette) {
      this.palette = palette;
      core = new Core(graph, degeneracy, palette);
      components =
          new ArrayDeque<>(
              core.graph().components().stream()
                  .sorted(Comparator.comparingInt(nodes -> nodes.length))
                  .toList());
      colours = new int[core.graph().size()];
    }

    boolean advance(Budget budget, Search<Colours> lane) {
      if (components.isEmpty()) {
        lane.offer(core.extend(colours));
        return false;
      }
      int[] nodes = components.getFirst();
      if (nodes.length > Backtracking.MAX_NODES) {
        return false;
      }
      Backtracking current = search;
      if (current == null) {
        Adjacency piece = core.graph().induced(nodes);
        current =
            new Backtracking(
                piece,
                palette,
                CliqueSearch.largest(piece, budget.part(CLIQUE_STEPS_PER_ARC * piece.volume()))
                    .nodes());
        search = current;
      }
      Optional<int[]> found = current.run(budget);
      if (found.isPresent()) {
        IntStream.range(0, nodes.length)
            .forEach(place -> colours[nodes[place]] = found.get()[place]);
        components.removeFirst();
        search = null;
      } else if (current.isRefuted()) {
        lane.prove(ColouringBounds.refuted(palette));
      }
      return true;
    }
  }
}
