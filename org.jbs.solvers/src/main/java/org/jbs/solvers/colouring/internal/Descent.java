package org.jbs.solvers.colouring.internal;

import java.util.SplittableRandom;
import org.jbs.solvers.colouring.Colours;
import org.jbs.solvers.internal.fractional.SlotSearch;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.Degeneracy;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Member;
import org.jbs.solvers.internal.spi.Search;
import org.jspecify.annotations.Nullable;

/** Takes one colour after the other off the best colouring, with a {@link Duet} on the core. */
final class Descent implements Member<Search<Colours>> {
  private final Adjacency graph;
  private final Degeneracy degeneracy;
  private final SplittableRandom random;
  private @Nullable Attempt attempt;

  Descent(Adjacency graph, Degeneracy degeneracy, SplittableRandom random) {
    this.graph = graph;
    this.degeneracy = degeneracy;
    this.random = random;
  }

  @Override
  public boolean advance(Search<Colours> lane, Budget budget) {
    while (!budget.isSpent() && !lane.stopped()) {
      Colours best = lane.best().orElseThrow();
      int palette = best.count() - 1;
      Attempt current = attempt;
      if (current == null || current.palette() != palette) {
        Core core = new Core(graph, degeneracy, palette);
        if (!SlotSearch.fits(core.graph(), palette)) {
          return false;
        }
        budget.spend(5 * graph.volume());
        current =
            new Attempt(
                palette, core, new Duet(core.graph(), palette, core.restrict(best), random));
        attempt = current;
      }
      current.duet().run(budget).map(current.core()::extend).ifPresent(lane::offer);
    }
    return true;
  }

  private record Attempt(int palette, Core core, Duet duet) {}
}
