package org.jbs.bench.line;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jbs.bench.Bench;
import org.jbs.bench.Suite;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Scheduling;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.HardFamily;

/**
 * Runs the default on lines beside other methods, with the same time each.
 *
 * <p>The optimal colouring of the nearest stations is the best that any colouring library can do
 * with them, and the clique program is the strongest model for CP-SAT that we know.
 */
public final class LineSuite implements Suite {
  private static final List<String> METHODS =
      List.of(AlgorithmInfo.AUTO, "arrow-colouring", "smallest-disk", "lp-rounding", "arrow-ilp");
  private static final int ROADS_OF_A_KIND = 100;

  @Override
  public void run(Bench bench) throws Exception {
    bench.table(
        "Lines: rounds / proven bound (seconds)",
        "instance",
        "stations",
        "users",
        "limit (s)",
        "auto",
        "nearest station, optimal colouring",
        "smallest disk first",
        "LP rounding",
        "CP-SAT on cliques");
    Optional<Path> highway =
        bench.wants("highway") ? bench.file("models/highway.jbs") : Optional.empty();
    if (highway.isPresent()) {
      Object instance =
          bench.tasks(highway.get(), Files.readString(highway.get())).get(0).question().instance();
      compare(bench, "highway", () -> (SchedulingInstance) instance, 10);
    }
    compare(bench, "random", () -> Roads.RANDOM.instance(50, 1000, 1), 10);
    compare(bench, "lp_gap(8)", () -> HardFamily.LP_GAP.instance(8), 10);
    compare(bench, "uneven, long", () -> Roads.UNEVEN.instance(5000, 100_000, 1), 20);
    compare(bench, "uneven, dense", () -> Roads.UNEVEN.instance(100, 100_000, 1), 20);
    compare(bench, "full everywhere", () -> Roads.FULL.instance(5000, 100_000, 1), 20);

    bench.table(
        "Lines: auto on many roads",
        "roads",
        "stations",
        "users",
        "proven optimal",
        "largest gap",
        "median (s)",
        "slowest (s)");
    for (Roads kind : Roads.values()) {
      survey(bench, kind, 50, 1000, ROADS_OF_A_KIND);
    }
    survey(bench, Roads.UNEVEN, 1000, 100_000, 5);
    survey(bench, Roads.UNEVEN, 50_000, 1_000_000, 1);
  }

  private static void compare(
      Bench bench, String name, Supplier<SchedulingInstance> source, double seconds)
      throws Exception {
    if (!bench.wants(name)) {
      return;
    }
    SchedulingInstance instance = source.get();
    Duration limit = bench.limit(seconds);
    List<Object> cells =
        new ArrayList<>(
            List.of(
                name, instance.stations().size(), instance.users().size(), limit.toMillis() / 1e3));
    for (String method : METHODS) {
      Bench.Timed<Result<Schedule>> run = solve(instance, method, limit);
      cells.add(
          String.format(
              Locale.ROOT,
              "%s / %s (%.2f)",
              run.result().value().map(Rational::toString).orElse("none"),
              run.result().bound().orElseThrow().value(),
              run.seconds()));
    }
    bench.row(cells.toArray());
  }

  private static void survey(Bench bench, Roads kind, int stations, int users, int count)
      throws Exception {
    String name = count + " " + kind.name().toLowerCase(Locale.ROOT);
    if (!bench.wants(name)) {
      return;
    }
    double[] seconds = new double[count];
    long[] gaps = new long[count];
    for (int seed = 0; seed < count; seed++) {
      Bench.Timed<Result<Schedule>> run =
          solve(kind.instance(stations, users, seed), AlgorithmInfo.AUTO, bench.limit(10));
      seconds[seed] = run.seconds();
      gaps[seed] =
          run.result()
              .value()
              .orElseThrow()
              .minus(run.result().bound().orElseThrow().value())
              .toLong();
    }
    Arrays.sort(seconds);
    bench.row(
        name,
        stations,
        users,
        Arrays.stream(gaps).filter(gap -> gap == 0).count(),
        Arrays.stream(gaps).max().orElseThrow(),
        seconds[count / 2],
        seconds[count - 1]);
  }

  private static Bench.Timed<Result<Schedule>> solve(
      SchedulingInstance instance, String method, Duration limit) throws Exception {
    Options options = Options.defaults().withAlgorithm(method).withTimeLimit(limit);
    return Bench.time(() -> Scheduling.PROBLEM.solve(instance, options));
  }
}
