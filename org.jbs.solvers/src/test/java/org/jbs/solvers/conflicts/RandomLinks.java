package org.jbs.solvers.conflicts;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;

/** Links on a coarse lattice, so that ends coincide and distances tie with the range. */
public record RandomLinks(LinkLayout layout, Graph graph) {
  public static RandomLinks of(long seed, int maxLinks) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(maxLinks + 1);
    int side = 2 + random.nextInt(20);
    LinkLayout layout =
        LinkLayout.of(
            points(random, size, side), points(random, size, side), new BigDecimal("0.5"));
    Decimals weights =
        Decimals.of(random.ints(size, 0, 12).mapToDouble(quarters -> quarters / 4.0).toArray());
    return new RandomLinks(
        layout, layout.conflictGraph(Points.numbered("l", size)).build().withWeights(weights));
  }

  private static Points points(SplittableRandom random, int size, int side) {
    Supplier<Decimals> column =
        () ->
            Decimals.of(
                random.ints(size, -side / 2, side).mapToDouble(tenths -> tenths / 10.0).toArray());
    return Points.inPlane(Points.numbered("p", size), column.get(), column.get());
  }
}
