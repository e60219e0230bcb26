package org.jbs.solvers.timetabling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.conflicts.RandomLinks;
import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.ProblemContract;
import org.jbs.solvers.contract.Subsets;
import org.jbs.solvers.internal.graph.SmallGraphs;
import org.jbs.solvers.internal.lp.ExactLp;

class TimetableContractTest extends ProblemContract<TimetableInstance, Timetable> {
  TimetableContractTest() {
    super(Timetabling.PROBLEM);
  }

  @Override
  protected Example<TimetableInstance, Timetable> example(int seed) {
    RandomLinks links = RandomLinks.of(seed, 7);
    TimetableInstance instance =
        seed % 4 == 0
            ? new TimetableInstance(links.graph(), Optional.of(links.layout()))
            : new TimetableInstance(SmallGraphs.random(seed, 9));
    Graph graph = instance.graph();
    Subsets slices = Subsets.ofNodes(graph, set -> Subsets.isIndependent(graph, set));
    List<int[]> maximal =
        IntStream.range(0, 1 << graph.size())
            .filter(slices.valid())
            .filter(
                set ->
                    IntStream.range(0, graph.size())
                        .noneMatch(
                            node -> (set >> node & 1) == 0 && slices.valid().test(set | 1 << node)))
            .mapToObj(Subsets::members)
            .toList();
    Rational[] demands =
        IntStream.range(0, graph.size()).mapToObj(slices.weight()).toArray(Rational[]::new);
    return new Example<TimetableInstance, Timetable>(
            instance,
            Optional.of(ExactLp.shortestCover(maximal, demands)),
            timetable -> judge(slices, demands.clone(), timetable))
        .settledBy("auto", "column-generation")
        .guaranteedBy("shifted-grid");
  }

  /** Points on a line and the same points in the plane have the same answers. */
  @Override
  protected Set<String> outsideDigest() {
    return Set.of("Points.onLine");
  }

  private static Optional<Rational> judge(Subsets slices, Rational[] unmet, Timetable timetable) {
    Rational total = Rational.ZERO;
    for (Timetable.Slice slice : timetable.slices()) {
      List<Integer> active = Arrays.stream(slice.active().nodes()).boxed().toList();
      if (slice.length().signum() < 0 || slices.judge(active).isEmpty()) {
        return Optional.empty();
      }
      active.forEach(node -> unmet[node] = unmet[node].minus(slice.length()));
      total = total.plus(slice.length());
    }
    return Arrays.stream(unmet).allMatch(rest -> rest.signum() <= 0)
        ? Optional.of(total)
        : Optional.empty();
  }
}
