package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.jbs.solvers.codetree.Trace;

/** A seeded generator of calls that arrive as a Poisson process and last an exponential time. */
public final class Traffic {
  private Traffic() {}

  /**
   * Adds requests, with the releases that fall between them. Every level offers the same bandwidth,
   * so each is half as frequent as the one below.
   *
   * @param load the offered bandwidth as a share of the tree's
   */
  public static void add(
      Trace.Builder trace,
      Supplier<String> names,
      int requests,
      double load,
      int lowest,
      int highest,
      long seed) {
    Random random = new Random(seed);
    int levels = highest - lowest + 1;
    double frequencies = 2 - Math.scalb(1.0, 1 - levels);
    double meanBandwidth = Math.scalb(levels / frequencies, lowest);
    double arrivalRate = Math.scalb(load, trace.start().height()) / meanBandwidth;
    List<String> active = new ArrayList<>();
    for (int made = 0; made < requests; ) {
      if (random.nextDouble() * (arrivalRate + active.size()) < active.size()) {
        Collections.swap(active, random.nextInt(active.size()), active.size() - 1);
        trace.release(active.remove(active.size() - 1));
        continue;
      }
      int rise = levels;
      while (rise >= levels) {
        rise = Long.numberOfTrailingZeros(random.nextLong());
      }
      String name = names.get();
      if (1L << (lowest + rise) <= trace.freeBandwidth()) {
        active.add(name);
      }
      trace.request(name, lowest + rise);
      made++;
    }
  }
}
