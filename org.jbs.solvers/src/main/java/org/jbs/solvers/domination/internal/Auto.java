package org.jbs.solvers.domination.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Overtime;
import org.jbs.solvers.internal.setcover.SetCoverSolver;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jbs.solvers.internal.spi.Search;

/** The best we can do: the set-cover engine, and for a connected backbone what builds on it. */
final class Auto implements Method {
  private static final int SLIVER = 20;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO,
        "Reductions, weighted local search, a linear relaxation and exact search, until value meets bound.",
        "a proven bound for each instance",
        "JBS");
  }

  @Override
  public void run(Service service, boolean connected, Search<CoveringSet> search) {
    Optional<SetSystem> listed =
        service.pairs() <= Service.MAX_PAIRS
            ? service.system(service::anyServer, new Overtime(search)::isOver)
            : Optional.empty();
    if (listed.isPresent() && connected) {
      AutoBackbone.solve(service, listed.get(), search);
    } else if (listed.isPresent()) {
      solve(service, listed.get(), search);
    } else if (connected) {
      AutoBackbone.solveDense(service, search);
    } else {
      new SampledCover(service, search, cover -> search.offer(service.selection(cover)))
          .solve(Budget.of(search, SampledCover.FIXED_WORK));
    }
  }

  private static void solve(Service service, SetSystem system, Search<CoveringSet> search) {
    Consumer<SetCoverSolver> publish =
        solver -> {
          if (search.value().isEmpty()
              || service.costs().valueOf(Rational.of(solver.cost())).compareTo(search.value().get())
                  < 0) {
            search.offer(service.selection(solver.cover()));
          }
          prove(service, solver, element -> element, search);
        };
    SetCoverSolver solver = new SetCoverSolver(system, search.seed(), publish);
    search.start().map(service::serversIn).ifPresent(solver::suggest);
    publish.accept(solver);
    solver.solve(search);
    if (service.costs().isExact() && solver.cost() > solver.bound()) {
      search.guarantee(Greedy.guarantee(system));
    }
  }

  /** Passes on the engine's bounds; its prices go first, as the better proof of the same value. */
  static void prove(
      Service service,
      SetCoverSolver solver,
      IntUnaryOperator targetOf,
      Search<CoveringSet> search) {
    if (improves(service, solver.prices().bound(), search)) {
      search.prove(PriceBound.of(service, solver.prices(), targetOf));
    }
    // A certificate that anyone can recheck is worth more than a sliver of the gap.
    long priced = solver.prices().bound();
    if (SLIVER * (solver.bound() - priced) > solver.cost() - priced) {
      search.prove(PriceBound.searched(service, solver.bound()));
    }
  }

  /** Tells whether a bound is worth the making of its certificate. */
  static boolean improves(Service service, long cost, Search<CoveringSet> search) {
    Rational value = service.costs().valueOf(Rational.of(cost));
    return search.bound().map(bound -> bound.value().compareTo(value) < 0).orElse(true);
  }
}
