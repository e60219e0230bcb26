package org.jbs.solvers.spectrum.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.worker.IntegerModel;
import org.jbs.solvers.internal.worker.IntegerResult;
import org.jbs.solvers.internal.worker.Verdict;
import org.jbs.solvers.internal.worker.Worker;
import org.jbs.solvers.internal.worker.WorkerEffort;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/**
 * Asks CP-SAT for a narrower allocation. Exact and exponential.
 *
 * <p>The model has a start for each terminal and an order for each pair. Sectors and heavy cliques
 * are also stated as wholes, because no reasoning on pairs sees that a clique is overfull.
 */
final class CpSatAllocation implements Algorithm<SpectrumInstance, Allocation> {
  private static final int MAX_PAIRS = 200_000;
  private static final int SUITABLE_PAIRS = 20_000;
  private static final double UNTIMED_WORK = 3;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "cp-sat",
        "Solves the ordering model with CP-SAT; for up to 200,000 interfering pairs.",
        "optimal if it finishes",
        "JBS, with Google OR-Tools");
  }

  @Override
  public Optional<String> failedPrecondition(SpectrumInstance instance) {
    int pairs = Band.of(instance).edgeCount();
    return pairs > MAX_PAIRS
        ? Optional.of(
            Words.count(pairs, "pair")
                + " interfere, but it takes at most "
                + Words.count(MAX_PAIRS, "pair"))
        : Optional.empty();
  }

  @Override
  public void run(SpectrumInstance instance, Search<Allocation> search) {
    Incumbent incumbent = new AllocationRun(instance, search).start();
    try (Worker worker = Worker.open(search)) {
      if (worker.isAvailable()) {
        improve(
            incumbent,
            worker,
            WorkerEffort.untilStopped(search, UNTIMED_WORK).withThreads(search.lanes(1)));
      }
    }
  }

  /** Tells whether CP-SAT is likely to be worth a core beside local search. */
  static boolean suits(Band band) {
    return band.edgeCount() <= SUITABLE_PAIRS;
  }

  static void improve(Incumbent incumbent, Worker worker, WorkerEffort effort) {
    Band band = incumbent.band();
    long least = incumbent.bound();
    long most = incumbent.span() - 1;
    if (most < least) {
      return;
    }
    IntegerResult result =
        worker.solve(
            model(band, least, most),
            effort.with("linearization_level:0"),
            progress -> {
              if (progress.hasSolution()) {
                incumbent.offer(
                    IntStream.range(0, band.size()).mapToLong(progress::value).toArray());
              }
              // The model knows nothing of spans above its range.
              progress.bound().ifPresent(bound -> incumbent.prove(Math.min(bound, most + 1)));
            });
    if (result.verdict() == Verdict.INFEASIBLE) {
      incumbent.prove(most + 1);
    }
  }

  /** Builds the model, in which variable i is the start of terminal i. */
  private static IntegerModel model(Band band, long least, long most) {
    IntegerModel model = new IntegerModel();
    for (int terminal = 0; terminal < band.size(); terminal++) {
      model.newInteger(0, most - band.demand(terminal));
    }
    int span = model.newInteger(least, most);
    for (int terminal = 0; terminal < band.size(); terminal++) {
      keepApart(model, terminal, span, band.demand(terminal));
      for (int other : band.neighbours(terminal)) {
        if (terminal < other) {
          int below = model.newBoolean();
          keepApart(model, terminal, other, band.lag(terminal, other), below);
          keepApart(model, other, terminal, band.lag(other, terminal), IntegerModel.not(below));
        }
      }
    }
    for (int[] clique : tightCliques(band, least)) {
      long guard =
          Arrays.stream(clique).map(band::sector).distinct().count() == clique.length
              ? band.guard()
              : 0;
      model.addNoOverlap(
          Arrays.stream(clique)
              .map(terminal -> model.newInterval(terminal, band.demand(terminal) + guard))
              .toArray());
    }
    model.minimise(span);
    model.knownBound(least);
    return model;
  }

  private static void keepApart(IntegerModel model, int lower, int upper, long lag, int... onlyIf) {
    model.addLinear(
        lag, IntegerModel.NO_UPPER, new int[] {lower, upper}, new long[] {-1, 1}, onlyIf);
  }

  /** Returns the sectors, and a greedy clique around each terminal, that fill most of a span. */
  private static List<int[]> tightCliques(Band band, long span) {
    Set<IntArrayList> cliques = new LinkedHashSet<>();
    band.sectors().forEach(sector -> cliques.add(new IntArrayList(sector)));
    for (int terminal = 0; terminal < band.size(); terminal++) {
      int[] candidates = band.neighbours(terminal).clone();
      IntArrays.mergeSort(
          candidates, (one, other) -> Long.compare(band.demand(other), band.demand(one)));
      IntArrayList clique = IntArrayList.of(terminal);
      for (int candidate : candidates) {
        if (clique
            .intStream()
            .allMatch(member -> Arrays.binarySearch(band.neighbours(member), candidate) >= 0)) {
          clique.add(candidate);
        }
      }
      clique.sort(null);
      cliques.add(clique);
    }
    return cliques.stream()
        .map(IntArrayList::toIntArray)
        .filter(clique -> clique.length > 3 && 4 * band.stackedWidth(clique) >= 3 * span)
        .toList();
  }
}
