package org.jbs.bench.partial;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jbs.bench.Bench;
import org.jbs.bench.Suite;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Options;
import org.jbs.solvers.Points;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Sense;
import org.jbs.solvers.domination.CoverInstance;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.Stations;
import org.jbs.solvers.domination.internal.PartialCover;
import org.jbs.solvers.domination.internal.PartialCoverProblem;
import org.jbs.solvers.internal.Words;

/** Covers with a budget, a share or two stations for each user, up to 100,000 users. */
public final class PartialSuite implements Suite {
  private static final int LARGE = 100_000;
  private static final double RANGE = 100;
  private static final int USERS_PER_STATION = 10;
  private static final double STATIONS_IN_RANGE = 10;

  private static final List<String> MELBOURNE =
      List.of(
          "150 m, budget 20",
          "150 m, serving 95 %",
          "150 m, serving 80 % times 2",
          "275 m, times 2");

  @Override
  public void run(Bench bench) throws Exception {
    bench.table(
        "Partial covers",
        "instance",
        "limit (s)",
        "greedy",
        "JBS",
        "bound",
        "gap (%)",
        "s",
        "CP-SAT",
        "bound",
        "s");
    for (String row : MELBOURNE) {
      melbourne(bench, row);
    }
    generated(bench, 3_000, 3);
    generated(bench, LARGE, 30);
  }

  private static void melbourne(Bench bench, String row) throws Exception {
    String name = "Melbourne, " + row;
    Optional<Path> sites =
        bench.wants(name)
            ? bench.file("data/base-stations/eua/site-optus-melbCBD.csv")
            : Optional.empty();
    if (sites.isPresent()) {
      int comma = row.indexOf(',');
      String model =
          """
          network S {
              range %s
              stations from "site-optus-melbCBD.csv"
              users from "users-melbcbd-generated.csv"
          }
          cover T for S %s
          """
              .formatted(row.substring(0, comma), row.substring(comma + 1));
      PreparedTask<?, ?> task = bench.tasks(sites.get().resolveSibling("bench.jbs"), model).get(0);
      compare(
          bench,
          name,
          3,
          (PartialCoverProblem) task.problem(),
          (PartialCover) task.question().instance());
    }
  }

  /** Scatters stations of weight 1 to 10, and users of weight 1 to 5, evenly over a square. */
  private static void generated(Bench bench, int users, int seconds) throws Exception {
    SplittableRandom random = new SplittableRandom(users);
    int stations = users / USERS_PER_STATION;
    int side = (int) (RANGE * Math.sqrt(stations * Math.PI / STATIONS_IN_RANGE));
    IntFunction<Decimals> axis = count -> whole(random.ints(count, 0, side));
    CoverInstance cover =
        new CoverInstance(
            new Stations(
                Points.inPlane(
                    Points.numbered("s", stations), axis.apply(stations), axis.apply(stations)),
                Decimals.filled(stations, RANGE),
                whole(random.ints(stations, 1, 11)),
                Stations.Shape.DISK),
            Points.inPlane(Points.numbered("u", users), axis.apply(users), axis.apply(users)));
    Decimals worth = whole(random.ints(users, 1, 6));
    long total = (long) IntStream.range(0, users).mapToDouble(worth::get).sum();
    int budget = stations / 5;
    String name = Words.count(users, "weighted user") + ", ";
    compare(
        bench,
        name + "budget " + budget,
        seconds,
        PartialCoverProblem.BUDGET,
        new PartialCover(cover, worth, 1, Rational.of(budget)));
    Rational share = Rational.of(95 * total, 100);
    if (users < LARGE) {
      compare(
          bench,
          name + "serving 95 %",
          seconds,
          PartialCoverProblem.SERVING,
          new PartialCover(cover, worth, 1, share));
    }
    // The harder case, as no station stands out and the relaxation takes a little of each.
    Stations equal =
        new Stations(
            cover.stations().positions(),
            cover.stations().ranges(),
            Decimals.filled(stations, 1),
            Stations.Shape.DISK);
    compare(
        bench,
        name + "equal stations, serving 95 %",
        seconds,
        PartialCoverProblem.SERVING,
        new PartialCover(new CoverInstance(equal, cover.users()), worth, 1, share));
    compare(bench, name + "times 2", seconds, PartialCoverProblem.SERVING, twice(cover));
  }

  /** Asks for two stations for each user that has so many in range. */
  private static PartialCover twice(CoverInstance cover) {
    PartialCover all = PartialCover.ofAll(cover, 2);
    CoveringSet every = CoveringSet.of(IntStream.range(0, cover.stations().size()).toArray());
    int[] servable = PartialCoverProblem.served(all, every).stream().toArray();
    return PartialCover.ofAll(
        new CoverInstance(cover.stations(), cover.users().select(servable)), 2);
  }

  private static Decimals whole(IntStream numbers) {
    return Decimals.of(numbers.asDoubleStream().toArray());
  }

  private static void compare(
      Bench bench, String name, int seconds, PartialCoverProblem problem, PartialCover instance)
      throws Exception {
    if (!bench.wants(name)) {
      return;
    }
    Duration limit = bench.limit(seconds);
    Bench.Timed<Result<CoveringSet>> ours =
        Bench.time(() -> problem.solve(instance, Options.defaults().withTimeLimit(limit)));
    Result<CoveringSet> greedy =
        problem.solve(instance, Options.defaults().withAlgorithm("greedy"));
    DirectPartial model = new DirectPartial(instance, problem.sense() == Sense.MAXIMISE);
    Bench.Timed<List<Object>> direct = Bench.time(() -> model.solve(limit));
    Rational value = ours.result().value().orElseThrow();
    Rational bound = ours.result().bound().orElseThrow().value();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                name,
                limit.toMillis() / 1e3,
                greedy.value().orElseThrow(),
                value,
                bound,
                100 * Math.abs(value.toDouble() / bound.toDouble() - 1),
                ours.seconds()));
    cells.addAll(direct.result());
    cells.add(direct.seconds());
    bench.row(cells.toArray());
  }
}
