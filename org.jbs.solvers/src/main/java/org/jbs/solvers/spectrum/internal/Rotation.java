package org.jbs.solvers.spectrum.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Turns;

/** Lets searches take turns, in slices that start short so that an easy band is done soon. */
final class Rotation implements Improver {
  private static final long FIRST_SLICE = 20_000;
  private static final long LONGEST_SLICE = 4_000_000;

  /** A slice covers at least so many passes over the band, as taking over a result costs a few. */
  private static final int LEAST_PASSES = 20;

  private final List<Improver> turns;
  private Turns slices = Turns.doubling(FIRST_SLICE).upTo(LONGEST_SLICE);

  private Rotation(List<Improver> turns) {
    this.turns = turns;
  }

  static Rotation local(Band band, Pairs pairs, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Improver clashes = new ClashSearch(band, pairs, random);
    return new Rotation(
        List.of(new EvictionSearch(band, random), clashes, new Reordering(band, random), clashes));
  }

  static Rotation exact(Band band, Pairs pairs) {
    return new Rotation(
        Arrays.stream(OrderSearch.Aim.values())
            .<Improver>map(aim -> new OrderSearch(band, pairs, aim))
            .toList());
  }

  static Rotation mixed(Band band, Pairs pairs, long seed) {
    List<Improver> turns = new ArrayList<>(local(band, pairs, seed).turns);
    turns.addAll(exact(band, pairs).turns);
    return new Rotation(turns);
  }

  @Override
  public void improve(Incumbent incumbent, Budget budget) {
    long least = LEAST_PASSES * incumbent.band().graph().volume();
    BooleanSupplier over = () -> incumbent.isClosed() || budget.isSpent();
    slices =
        slices.take(
            over,
            slice -> {
              for (Improver turn : turns) {
                if (!over.getAsBoolean()) {
                  turn.improve(incumbent, budget.part(Math.max(slice, least)));
                }
              }
            });
  }
}
