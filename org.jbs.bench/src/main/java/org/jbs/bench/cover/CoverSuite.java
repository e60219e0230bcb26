package org.jbs.bench.cover;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jbs.bench.Bench;
import org.jbs.bench.Suite;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Options;
import org.jbs.solvers.Points;
import org.jbs.solvers.Problem;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.domination.CoverInstance;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.Domination;
import org.jbs.solvers.domination.DominationInstance;
import org.jbs.solvers.domination.Stations;

/** Backbones and covers of public graphs and networks, and of 100,000 weighted stations. */
public final class CoverSuite implements Suite {
  private static final int STATIONS = 100_000;
  private static final double RANGE = 100;
  private static final double NEIGHBOURS = 20;

  /** A graph file with its published optimum, where there is one. */
  private record GraphRow(String file, String known) {}

  private static final List<GraphRow> GRAPHS =
      List.of(
          new GraphRow("pace2025-ds/bremen_subgraph_50.gr", "17"),
          new GraphRow("pace2025-ds/bremen_subgraph_100.gr", "29"),
          new GraphRow("pace2025-ds/bremen_subgraph_200.gr", "57"),
          new GraphRow("pace2025-ds/grid_2d_graph_10_10.gr", "24"),
          new GraphRow("pace2025-ds/exact_017.gr", ""),
          new GraphRow("topologies/zoo/Geant2012.gml", ""),
          new GraphRow("topologies/zoo/Cogentco.gml", ""),
          new GraphRow("topologies/zoo/Kdl.gml", ""),
          new GraphRow("topologies/snap/as20000102.txt", ""));

  private record NetworkRow(String name, String file, String range) {}

  private static final List<NetworkRow> NETWORKS =
      List.of(
          new NetworkRow("Intel lab", "sensors/intel-lab/mote_locs.txt", "6 m"),
          new NetworkRow("Munich", "base-stations/opencellid-munich/final_dataset.csv", "2 km"),
          new NetworkRow("Oregon", "base-stations/us-towers/cell_towers.geojson", "120 km"));

  @Override
  public void run(Bench bench) throws Exception {
    bench.table(
        "Backbones and covers",
        "instance",
        "limit (s)",
        "published",
        "greedy",
        "JBS",
        "bound",
        "s",
        "CP-SAT",
        "bound",
        "s");
    for (GraphRow row : GRAPHS) {
      String name = Path.of(row.file).getFileName().toString();
      dominate(bench, name, row.file, "graph S from \"%s\" dominate T for S", row.known);
    }
    for (NetworkRow row : NETWORKS) {
      String model = "network S { range " + row.range + " stations from \"%s\" } dominate T for S";
      dominate(bench, row.name + ", " + row.range, row.file, model, "");
      dominate(
          bench, row.name + ", " + row.range + ", connected", row.file, model + " connected", "");
    }
    String users = "users from \"users-melbcbd-generated.csv\"";
    Optional<CoverInstance> melbourne =
        load(
                bench,
                "Melbourne, 200 m, cover",
                "base-stations/eua/site-optus-melbCBD.csv",
                "network S { range 200 m stations from \"%s\" " + users + " } cover T for S")
            .map(CoverInstance.class::cast);
    if (melbourne.isPresent()) {
      compare(
          bench,
          "Melbourne, 200 m, cover",
          "",
          10,
          Domination.COVER,
          melbourne.get(),
          Optional.of(DirectCover::of));
    }
    String large = "100,000 stations of weight 1 to 100";
    if (bench.wants(large)) {
      compare(bench, large, "", 30, Domination.DOMINATE, scattered(), Optional.of(DirectCover::of));
    }
    if (bench.wants(large + ", connected")) {
      compare(
          bench,
          large + ", connected",
          "",
          60,
          Domination.DOMINATE,
          scattered().withConnected(true),
          Optional.empty());
    }
  }

  private static void dominate(Bench bench, String name, String file, String model, String known)
      throws Exception {
    Optional<DominationInstance> instance =
        load(bench, name, file, model).map(DominationInstance.class::cast);
    if (instance.isPresent()) {
      compare(
          bench,
          name,
          known,
          10,
          Domination.DOMINATE,
          instance.get(),
          Optional.of(DirectCover::of));
    }
  }

  /** Returns the instance of a model that lies beside its data file, if the row is wanted. */
  private static Optional<Object> load(Bench bench, String name, String file, String model)
      throws DataException {
    Optional<Path> data = bench.wants(name) ? bench.file("data/" + file) : Optional.empty();
    if (data.isEmpty()) {
      return Optional.empty();
    }
    String text = model.replace("%s", data.get().getFileName().toString());
    return Optional.of(
        bench.tasks(data.get().resolveSibling("bench.jbs"), text).get(0).question().instance());
  }

  private static <I> void compare(
      Bench bench,
      String name,
      String known,
      int seconds,
      Problem<I, CoveringSet> problem,
      I instance,
      Optional<Function<I, DirectCover>> peer)
      throws Exception {
    Duration limit = bench.limit(seconds);
    Bench.Timed<Result<CoveringSet>> ours =
        Bench.time(() -> problem.solve(instance, Options.defaults().withTimeLimit(limit)));
    Result<CoveringSet> greedy =
        problem.solve(instance, Options.defaults().withAlgorithm("greedy"));
    List<Object> cells =
        new ArrayList<>(
            List.of(
                name,
                limit.toMillis() / 1e3,
                known,
                greedy.value().orElseThrow(),
                ours.result().value().map(Rational::toString).orElse("–"),
                ours.result().bound().orElseThrow().value(),
                ours.seconds()));
    if (peer.isPresent()) {
      DirectCover model = peer.get().apply(instance);
      Bench.Timed<DirectCover.Found> direct = Bench.time(() -> model.solve(limit));
      cells.addAll(List.of(direct.result().value(), direct.result().bound(), direct.seconds()));
    } else {
      cells.addAll(List.of("not run", "", ""));
    }
    bench.row(cells.toArray());
  }

  private static DominationInstance scattered() {
    SplittableRandom random = new SplittableRandom(1);
    int side = (int) (RANGE * Math.sqrt(STATIONS * Math.PI / NEIGHBOURS));
    Supplier<Decimals> axis =
        () -> Decimals.of(random.ints(STATIONS, 0, side).asDoubleStream().toArray());
    return DominationInstance.of(
        new Stations(
            Points.inPlane(Points.numbered("s", STATIONS), axis.get(), axis.get()),
            Decimals.filled(STATIONS, RANGE),
            Decimals.of(random.ints(STATIONS, 1, 101).asDoubleStream().toArray()),
            Stations.Shape.DISK));
  }
}
