package org.jbs.solvers.domination.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jbs.solvers.internal.setcover.Subsystem;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic program of the thesis's Lemma 3.2, in O(k n²) for k targets and n servers that span
 * one target.
 *
 * <p>Sweeps the targets with one active server on each side, or none, and pays for a server when it
 * becomes active. That is optimal if, in some cheapest cover, each server is the furthest reaching
 * of its side along one run of targets. A state is allowed if either server reaches the target; the
 * thesis's first table asks for both, in error. Row and column minima save a factor of n².
 */
final class StripProgram {
  private static final long LARGEST_TABLE = 4_000_000;
  private static final int NONE = -1;

  /** The servers paid for on the way to a state, the latest first. */
  private static final class Trail {
    final long cost;
    final int server;
    final @Nullable Trail earlier;

    Trail(long cost, int server, @Nullable Trail earlier) {
      this.cost = cost;
      this.server = server;
      this.earlier = earlier;
    }
  }

  private static final Trail BARRED = new Trail(Long.MAX_VALUE / 4, NONE, null);

  private final SetSystem system;
  private final int[] lastTarget;
  // The servers of a side whose targets span the sweep, after NONE; new ones come last.
  private int[] uppers = {NONE};
  private int[] lowers = {NONE};
  private Trail[][] table = {{new Trail(0, NONE, null)}};

  private StripProgram(SetSystem system) {
    this.system = system;
    lastTarget =
        IntStream.range(0, system.sets())
            .map(set -> Arrays.stream(system.elementsOf(set)).max().orElse(NONE))
            .toArray();
  }

  /**
   * Covers a strip whose targets are in sweep order; nothing if stopped or the table is too large.
   *
   * @param upper tells a server's side by its number in the whole system
   */
  static Optional<int[]> solve(Subsystem strip, IntPredicate upper, BooleanSupplier stopped) {
    StripProgram program = new StripProgram(strip.system());
    IntPredicate isUpper = server -> upper.test(strip.outerSet(server));
    BitSet seen = new BitSet();
    for (int target = 0; target < strip.system().elements(); target++) {
      int[] fresh =
          Arrays.stream(strip.system().setsOf(target))
              .filter(server -> !seen.get(server))
              .toArray();
      Arrays.stream(fresh).forEach(seen::set);
      if (stopped.getAsBoolean() || !program.advance(target, fresh, isUpper)) {
        return Optional.empty();
      }
    }
    IntStream.Builder cover = IntStream.builder();
    for (Trail trail = cheapest(Arrays.stream(program.table).flatMap(Arrays::stream));
        trail.earlier != null;
        trail = trail.earlier) {
      cover.add(trail.server);
    }
    return Optional.of(cover.build().distinct().toArray());
  }

  private boolean advance(int target, int[] fresh, IntPredicate isUpper) {
    int[] rows = staying(uppers, target);
    int[] columns = staying(lowers, target);
    uppers =
        IntStream.concat(
                Arrays.stream(rows).map(row -> uppers[row]), Arrays.stream(fresh).filter(isUpper))
            .toArray();
    lowers =
        IntStream.concat(
                Arrays.stream(columns).map(column -> lowers[column]),
                Arrays.stream(fresh).filter(isUpper.negate()))
            .toArray();
    if ((long) uppers.length * lowers.length > LARGEST_TABLE) {
      return false;
    }
    Trail[] rowBest =
        Arrays.stream(table).map(row -> cheapest(Arrays.stream(row))).toArray(Trail[]::new);
    Trail[] columnBest =
        Arrays.stream(columns)
            .mapToObj(column -> cheapest(Arrays.stream(table).map(row -> row[column])))
            .toArray(Trail[]::new);
    Trail best = cheapest(Arrays.stream(rowBest));
    int[] reaching = system.setsOf(target);
    Trail[][] next = new Trail[uppers.length][lowers.length];
    for (int row = 0; row < uppers.length; row++) {
      boolean reached = Arrays.binarySearch(reaching, uppers[row]) >= 0;
      Trail withUpper = cheaper(row < rows.length ? rowBest[rows[row]] : BARRED, best, uppers[row]);
      for (int column = 0; column < lowers.length; column++) {
        Trail trail = BARRED;
        if (reached || Arrays.binarySearch(reaching, lowers[column]) >= 0) {
          if (column < columns.length) {
            trail = row < rows.length ? table[rows[row]][columns[column]] : BARRED;
            trail = cheaper(trail, columnBest[column], uppers[row]);
          }
          trail = cheaper(trail, withUpper, lowers[column]);
        }
        next[row][column] = trail;
      }
    }
    table = next;
    return true;
  }

  /** Returns the places of the servers that still have a target to come. */
  private int[] staying(int[] servers, int target) {
    return IntStream.range(0, servers.length)
        .filter(at -> at == 0 || lastTarget[servers[at]] >= target)
        .toArray();
  }

  /** Returns a trail, or another with a switch to a server if that is cheaper. */
  private Trail cheaper(Trail kept, Trail other, int server) {
    if (server == NONE) {
      return other.cost < kept.cost ? other : kept;
    }
    long cost = other.cost + system.cost(server);
    return cost < kept.cost ? new Trail(cost, server, other) : kept;
  }

  private static Trail cheapest(Stream<Trail> trails) {
    return trails.reduce(BARRED, (a, b) -> b.cost < a.cost ? b : a);
  }
}
