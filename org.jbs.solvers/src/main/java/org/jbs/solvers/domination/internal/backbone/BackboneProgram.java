package org.jbs.solvers.domination.internal.backbone;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.setcover.Decisions;
import org.jbs.solvers.internal.setcover.Prices;
import org.jbs.solvers.internal.setcover.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheapest backbone by deciding the nodes along a {@link Sweep} of their neighbourhoods;
 * exponential only in its width.
 *
 * <p>A state is the live nodes that are not dominated and, for each piece of the backbone so far,
 * the undecided nodes next to it. What is left to pay is bounded by the prices of {@link Growth}.
 */
public final class BackboneProgram {
  private static final int WIDEST = 250_000;
  private static final int WORK_PER_STATE = 150;

  private final Adjacency graph;
  private final long[] costs;
  private final Sweep sweep;
  private final Growth growth;
  private final Prices prices;
  private final boolean[] cuts;
  private final Decisions decisions = new Decisions();
  private final long[] priceOfBit = new long[Long.SIZE];
  private final BitSet decided = new BitSet();
  // The prices of the nodes not yet live and of untouched separators, and the cost of the undecided
  // cut nodes.
  private long pricesAhead;
  private long cutsAhead;
  // The prices of the separators whose first node is decided in each step.
  private final long[] separatorPrices;
  private int notYetLive;
  private long toBeat;
  private int @Nullable [] best;
  private boolean finished;
  private boolean overflowed;

  private static final class State {
    final long open;
    final long[] pieces;
    long cost;
    int way;

    State(long open, long[] pieces, long cost, int way) {
      this.open = open;
      this.pieces = pieces;
      this.cost = cost;
      this.way = way;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof State state
          && open == state.open
          && Arrays.equals(pieces, state.pieces);
    }

    @Override
    public int hashCode() {
      long hash = open;
      for (long piece : pieces) {
        hash = HashCommon.mix(hash) + piece;
      }
      return (int) HashCommon.mix(hash);
    }
  }

  /** Takes a connected graph, a sweep of its closed neighbourhoods and prices of its growth. */
  public BackboneProgram(Adjacency graph, long[] costs, Sweep sweep, Growth growth, Prices prices) {
    this.graph = graph;
    this.costs = costs;
    this.sweep = sweep;
    this.growth = growth;
    this.prices = prices;
    cuts = CutNodes.of(graph);
    notYetLive = graph.size();
    int[] stepOf = new int[graph.size()];
    IntStream.range(0, sweep.steps()).forEach(step -> stepOf[sweep.set(step)] = step);
    separatorPrices = new long[sweep.steps()];
    for (int element : prices.pricedElements()) {
      pricesAhead += prices.numerator(element);
      int[] nodes = growth.nodes(element);
      if (nodes.length > 1) {
        separatorPrices[Arrays.stream(nodes).map(node -> stepOf[node]).min().orElseThrow()] +=
            prices.numerator(element);
      }
    }
    cutsAhead = IntStream.range(0, graph.size()).mapToLong(this::certainCost).sum();
  }

  /** Tells whether the sweep got to its end, so that nothing cheaper was missed. */
  public boolean isFinished() {
    return finished;
  }

  /** Tells whether it ran out of memory, so that more budget will not help. */
  public boolean hasOverflowed() {
    return overflowed;
  }

  /** Returns the cheapest backbone found that costs less than the limit. Call it once. */
  public int @Nullable [] cheapestBelow(long limit, Budget budget) {
    toBeat = limit;
    ObjectOpenHashSet<State> layer =
        ObjectOpenHashSet.of(new State(0, new long[0], 0, Decisions.NONE));
    for (int step = 0; step < sweep.steps(); step++) {
      overflowed = layer.size() > WIDEST || decisions.isFull();
      if (overflowed || !budget.lasts()) {
        return best;
      }
      budget.spend((long) WORK_PER_STATE * layer.size() + 100);
      layer = advance(layer, step);
    }
    finished = true;
    return best;
  }

  private ObjectOpenHashSet<State> advance(ObjectOpenHashSet<State> layer, int step) {
    int node = sweep.set(step);
    long fresh = 0;
    for (int starting : sweep.starting(step)) {
      fresh |= sweep.bit(starting);
      priceOfBit[Long.numberOfTrailingZeros(sweep.bit(starting))] = price(starting);
      pricesAhead -= price(starting);
      notYetLive--;
    }
    pricesAhead -= separatorPrices[step];
    cutsAhead -= certainCost(node);
    decided.set(node);
    long onward =
        Arrays.stream(graph.neighbours(node))
            .filter(next -> !decided.get(next))
            .mapToLong(sweep::bit)
            .sum();
    ObjectOpenHashSet<State> next = new ObjectOpenHashSet<>(2 * layer.size());
    for (State state : layer) {
      long open = state.open | fresh;
      if ((open & sweep.ending(step)) == 0 && !cuts[node]) {
        keep(
            next,
            new State(open, without(state.pieces, sweep.bit(node)), state.cost, state.way),
            -1);
      }
      if (growth.isCandidate(node)) {
        long[] pieces = joined(state.pieces, sweep.bit(node), onward);
        keep(
            next,
            new State(open & ~sweep.mask(step), pieces, state.cost + costs[node], state.way),
            node);
      }
    }
    return next;
  }

  private static long[] without(long[] pieces, long node) {
    long[] rest = pieces.clone();
    for (int at = 0; at < rest.length; at++) {
      rest[at] &= ~node;
    }
    return rest;
  }

  private static long[] joined(long[] pieces, long node, long onward) {
    long[] rest = new long[pieces.length + 1];
    int count = 0;
    long union = onward;
    for (long piece : pieces) {
      if ((piece & node) == 0) {
        rest[count++] = piece;
      } else {
        union |= piece & ~node;
      }
    }
    rest[count++] = union;
    return count == rest.length ? rest : Arrays.copyOf(rest, count);
  }

  /** Enters a state, reached by taking a node or -1, unless it is complete or has no future. */
  private void keep(ObjectOpenHashSet<State> layer, State state, int taken) {
    if (state.open == 0 && notYetLive == 0 && state.pieces.length == 1) {
      if (state.cost < toBeat) {
        toBeat = state.cost;
        best = decisions.sets(taken < 0 ? state.way : decisions.take(state.way, taken));
      }
      return;
    }
    long least = pricesAhead;
    for (long rest = state.open; rest != 0; rest &= rest - 1) {
      least += priceOfBit[Long.numberOfTrailingZeros(rest)];
    }
    boolean hopeless =
        state.pieces.length > 0
            && state.cost + cutsAhead + (least + prices.denominator() - 1) / prices.denominator()
                >= toBeat;
    for (long piece : state.pieces) {
      hopeless |= piece == 0;
    }
    if (!hopeless) {
      Arrays.sort(state.pieces);
      State known = layer.addOrGet(state);
      if (state.cost <= known.cost) {
        known.cost = state.cost;
        known.way = taken < 0 ? state.way : decisions.take(state.way, taken);
      }
    }
  }

  private long price(int node) {
    int element = growth.element(node);
    return element < 0 ? 0 : prices.numerator(element);
  }

  private long certainCost(int node) {
    return cuts[node] ? costs[node] : 0;
  }
}
