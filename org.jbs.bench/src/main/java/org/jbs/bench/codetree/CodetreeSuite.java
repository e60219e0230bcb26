package org.jbs.bench.codetree;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jbs.bench.Bench;
import org.jbs.bench.Suite;
import org.jbs.solvers.Options;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.codetree.CodeAssignment;
import org.jbs.solvers.codetree.CodeTree;
import org.jbs.solvers.codetree.InsertionInstance;
import org.jbs.solvers.codetree.Reassignment;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.ReplayInstance;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.codetree.internal.CodePatterns;
import org.jbs.solvers.codetree.internal.Occupancy;
import org.jbs.solvers.codetree.internal.Traffic;

/**
 * Inserts into nearly full and into sparse trees, and replays generated traffic. All times include
 * the check of the answer.
 */
public final class CodetreeSuite implements Suite {
  private static final int HEIGHT = 9;
  private static final int TREES = 100;
  private static final int PEER_TREES = 10;

  @Override
  public void run(Bench bench) throws Exception {
    bench.table(
        "insert: %s random trees of height %s that the new code fills, in 1 s each"
            .formatted(TREES, HEIGHT),
        "new level",
        "proven optimal",
        "slowest, s",
        "mean value",
        "greedy",
        "dca",
        "CP-SAT proves, of the first " + PEER_TREES,
        "its mean, s");
    for (int level = 2; level < HEIGHT; level += 2) {
      if (bench.wants("insert-" + level)) {
        insertIntoFullTrees(bench, level);
      }
    }
    if (bench.wants("sparse")) {
      insertIntoSparseTree(bench);
    }
    bench.table(
        "replay: traffic of levels 0 to 6 at load 0.9, height " + HEIGHT,
        "requests",
        "algorithm",
        "rejections",
        "moves",
        "bound on moves",
        "seconds");
    if (bench.wants("replay-online")) {
      Trace trace = traffic(1_000_000);
      for (String algorithm : List.of("compact", "gap", "auto")) {
        replay(
            bench, new ReplayInstance(trace, false), Options.defaults().withAlgorithm(algorithm));
      }
    }
    if (bench.wants("replay-offline")) {
      Trace trace = traffic(10_000);
      replay(bench, new ReplayInstance(trace, false), Options.defaults());
      replay(
          bench,
          new ReplayInstance(trace, true),
          Options.defaults().withTimeLimit(bench.limit(10)));
    }
  }

  private static void insertIntoFullTrees(Bench bench, int level) throws Exception {
    int proven = 0;
    int provenByPeer = 0;
    double slowest = 0;
    double peerSeconds = 0;
    long[] totals = new long[3];
    for (int seed = 0; seed < TREES; seed++) {
      Occupancy tree = new Occupancy(HEIGHT);
      new CodePatterns(tree, names()).random(1L << level, Integer.MAX_VALUE, 0, 1 + seed % 5, seed);
      InsertionInstance instance = new InsertionInstance(tree.toTree(), "new", level);
      Bench.Timed<Result<Reassignment>> run =
          Bench.time(
              () ->
                  CodeAssignment.INSERT.solve(
                      instance, Options.defaults().withTimeLimit(bench.limit(1))));
      boolean optimal = run.result().status() == Status.OPTIMAL;
      proven += optimal ? 1 : 0;
      slowest = Math.max(slowest, run.seconds());
      totals[0] += value(run.result());
      totals[1] +=
          value(CodeAssignment.INSERT.solve(instance, Options.defaults().withAlgorithm("greedy")));
      totals[2] +=
          value(CodeAssignment.INSERT.solve(instance, Options.defaults().withAlgorithm("dca")));
      if (seed < PEER_TREES) {
        Bench.Timed<OptionalLong> peer =
            Bench.time(() -> DirectInsertion.optimum(instance, bench.limit(1)));
        if (optimal
            && peer.result().isPresent()
            && peer.result().getAsLong() != value(run.result())) {
          throw new IllegalStateException(
              "CP-SAT has another optimum for level " + level + " and seed " + seed);
        }
        provenByPeer += peer.result().isPresent() ? 1 : 0;
        peerSeconds += peer.seconds();
      }
    }
    bench.row(
        level,
        proven,
        slowest,
        (double) totals[0] / TREES,
        (double) totals[1] / TREES,
        (double) totals[2] / TREES,
        provenByPeer,
        peerSeconds / PEER_TREES);
  }

  private static void insertIntoSparseTree(Bench bench) throws Exception {
    bench.table(
        "insert: a code of level 28 among scattered ones, height 30",
        "codes",
        "value",
        "status",
        "seconds",
        "MB allocated in all");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int codes : new int[] {100, 1000, 10_000}) {
      long before = threads.getCurrentThreadAllocatedBytes();
      Occupancy tree = new Occupancy(30);
      new CodePatterns(tree, names()).random(0, codes, 0, 10, 1);
      Bench.Timed<Result<Reassignment>> run =
          Bench.time(
              () ->
                  CodeAssignment.INSERT.solve(
                      new InsertionInstance(tree.toTree(), "new", 28), Options.defaults()));
      bench.row(
          codes,
          value(run.result()),
          run.result().status().name().toLowerCase(Locale.ROOT),
          run.seconds(),
          (threads.getCurrentThreadAllocatedBytes() - before) / 1e6);
    }
  }

  private static void replay(Bench bench, ReplayInstance instance, Options options)
      throws Exception {
    Bench.Timed<Result<Replay>> run =
        Bench.time(() -> CodeAssignment.REPLAY.solve(instance, options));
    int admitted = instance.trace().count(Trace.Event.REQUEST);
    bench.row(
        instance.trace().callCount(),
        options.algorithm() + (instance.offline() ? ", offline" : ""),
        instance.trace().count(Trace.Event.REJECTION),
        value(run.result()) - admitted,
        run.result().bound().orElseThrow().value().toLong() - admitted,
        run.seconds());
  }

  private static Trace traffic(int requests) {
    Trace.Builder trace = Trace.builder(new CodeTree(HEIGHT, List.of()));
    Traffic.add(trace, names(), requests, 0.9, 0, 6, 1);
    return trace.build();
  }

  private static long value(Result<?> result) {
    return result.value().orElseThrow().toLong();
  }

  private static Supplier<String> names() {
    AtomicInteger count = new AtomicInteger();
    return () -> "c" + count.incrementAndGet();
  }
}
