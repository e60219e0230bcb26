package org.jbs.bench.colour;

import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jbs.bench.Bench;
import org.jbs.bench.Suite;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Options;
import org.jbs.solvers.Problem;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.colouring.Colouring;
import org.jbs.solvers.colouring.ColouringInstance;
import org.jbs.solvers.selection.Selection;
import org.jbs.solvers.selection.SelectionInstance;
import org.jbs.solvers.timetabling.TimetableInstance;
import org.jbs.solvers.timetabling.Timetabling;

/**
 * Colours the DIMACS graphs and selects on frb30-15-1 beside the peers; then runs large link
 * networks.
 */
public final class ColourSuite implements Suite {
  private static final List<RandomLinks> SELECTED =
      List.of(new RandomLinks(100_000, 10, 1), new RandomLinks(100_000, 10, 3));
  private static final List<RandomLinks> TIMETABLED =
      List.of(
          new RandomLinks(1000, 10, 1), new RandomLinks(1000, 30, 2), new RandomLinks(1000, 60, 3));

  @Override
  public void run(Bench bench) throws Exception {
    Optional<Path> known = bench.file("data/known.tsv");
    if (known.isPresent()) {
      bench.table(
          "Colour and select, "
              + bench.limit(10).toMillis() / 1e3
              + " s each; a run ends at the best known value",
          "graph",
          "best known",
          "JBS",
          "seconds",
          "JGraphT DSATUR",
          "CP-SAT",
          "seconds");
      for (String line : Files.readAllLines(known.get())) {
        String[] cells = line.split("\t", -1);
        boolean colours = line.startsWith("dimacs-colouring/");
        if ((colours || line.startsWith("clique-mwis/")) && bench.wants(cells[0])) {
          published(
              bench, known.get().resolveSibling(cells[0]), colours, Integer.parseInt(cells[3]));
        }
      }
    }
    bench.table(
        "Random links, " + bench.limit(30).toMillis() / 1e3 + " s each",
        "task",
        "network",
        "conflicts per link",
        "greedy",
        "JBS",
        "bound",
        "gap (%)",
        "seconds");
    for (RandomLinks links : SELECTED) {
      generated(bench, Selection.PROBLEM, SelectionInstance::new, "greedy", links);
    }
    for (RandomLinks links : TIMETABLED) {
      generated(bench, Timetabling.PROBLEM, TimetableInstance::new, "first-fit", links);
    }
  }

  private static void published(Bench bench, Path file, boolean colours, int best)
      throws Exception {
    String name = String.valueOf(file.getFileName());
    Graph graph =
        ((ColouringInstance)
                bench
                    .tasks(
                        file.resolveSibling("bench.jbs"),
                        "graph G from \"" + name + "\" colour C for G")
                    .get(0)
                    .question()
                    .instance())
            .graph();
    AtomicBoolean reached = new AtomicBoolean();
    Options options =
        Options.defaults()
            .withTimeLimit(bench.limit(10))
            .withCancellation(reached::get)
            .withListener(
                progress ->
                    reached.compareAndSet(
                        false, progress.value().equals(Optional.of(Rational.of(best)))));
    Bench.Timed<Result<?>> ours =
        Bench.time(
            () ->
                colours
                    ? Colouring.PROBLEM.solve(new ColouringInstance(graph), options)
                    : Selection.PROBLEM.solve(new SelectionInstance(graph), options));
    int dsatur = colours ? Peers.dsatur(graph) : 0;
    Bench.Timed<OptionalDouble> peer =
        Bench.time(
            () ->
                colours
                    ? Peers.colour(graph, dsatur, bench.limit(10), best)
                    : Peers.select(graph, bench.limit(10), best));
    bench.row(
        name,
        best,
        ours.result().value().orElseThrow(),
        ours.seconds(),
        colours ? dsatur : "",
        peer.result().isPresent() ? Math.round(peer.result().getAsDouble()) : "none",
        peer.seconds());
  }

  private static <I> void generated(
      Bench bench,
      Problem<I, ?> problem,
      Function<Graph, I> posing,
      String baseline,
      RandomLinks links)
      throws Exception {
    if (!bench.wants(problem.kind() + " " + links.name())) {
      return;
    }
    Graph graph = links.graph();
    I instance = posing.apply(graph);
    Bench.Timed<Result<?>> ours =
        Bench.time(
            () -> problem.solve(instance, Options.defaults().withTimeLimit(bench.limit(30))));
    Rational value = ours.result().value().orElseThrow();
    Rational bound = ours.result().bound().orElseThrow().value();
    bench.row(
        problem.kind(),
        links.name(),
        2.0 * graph.edgeCount() / graph.size(),
        shown(
            problem
                .solve(instance, Options.defaults().withAlgorithm(baseline))
                .value()
                .orElseThrow()),
        shown(value),
        shown(bound),
        100 * Math.abs(value.minus(bound).dividedBy(bound).toDouble()),
        ours.seconds());
  }

  private static String shown(Rational value) {
    return value.toDecimal(3, RoundingMode.HALF_UP).toPlainString();
  }
}
