package org.jbs.solvers.codetree.internal;

import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.codetree.CodeTree;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.ReplayInstance;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.internal.Thesis;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;

/** Runs one of the thesis's online algorithms, then bounds what an offline one would pay. */
final class OnlineReplay implements Algorithm<ReplayInstance, Replay> {
  private static final long BOUND_STEPS = 20_000_000;
  private static final long EXACT_STEPS_PER_REQUEST = 50_000_000;

  /** The online algorithms. */
  enum Rule {
    COMPACT,
    GAP,
    STEPWISE
  }

  private final Rule rule;

  OnlineReplay(Rule rule) {
    this.rule = rule;
  }

  @Override
  public AlgorithmInfo info() {
    return switch (rule) {
      case COMPACT ->
          new AlgorithmInfo(
              "compact",
              "Online: keeps the codes sorted by level and packed to the left.",
              "at most 2h times the offline optimum in a tree of height h that starts empty",
              Thesis.cite("Corollary 5.16"));
      case GAP ->
          new AlgorithmInfo(
              "gap",
              "Online: keeps at most one gap on each level, and so the fewest blocked codes.",
              "optimal if the tree starts empty and nothing is released; otherwise none",
              Thesis.cite("Corollary 5.20"));
      case STEPWISE ->
          new AlgorithmInfo(
              "stepwise",
              "Online: moves the fewest codes for each request, and none for a release.",
              "each step is optimal; none for the whole trace",
              Thesis.cite("Section 5.5.1"));
    };
  }

  @Override
  public void run(ReplayInstance instance, Search<Replay> search) {
    Trace trace = instance.trace();
    CodeTree start = trace.start();
    boolean startsEmpty = start.codes().isEmpty();
    switch (rule) {
      case COMPACT -> {
        if (Recorder.offer(trace, new CompactServer(start), search) && startsEmpty) {
          guarantee(Math.max(1, 2 * start.height()), search);
        }
      }
      case GAP -> {
        boolean finished = Recorder.offer(trace, new GapServer(start), search);
        if (finished && startsEmpty && trace.count(Trace.Event.RELEASE) == 0) {
          guarantee(1, search);
        }
      }
      case STEPWISE -> stepwise(trace, search);
    }
    bound(trace, search);
  }

  /** Raises the bound. A better plan that turns up on the way is not an online answer. */
  static void bound(Trace trace, Search<Replay> search) {
    if (!search.stopped()) {
      ReplayBounds.search(Stays.of(trace), new Budget(BOUND_STEPS, search::stopped), search);
    }
  }

  private static void stepwise(Trace trace, Search<Replay> search) {
    StepwiseServer server =
        new StepwiseServer(trace.start(), EXACT_STEPS_PER_REQUEST, search::interrupted);
    Recorder.offer(trace, server, search);
    if (server.unproven() > 0) {
      search.warn(
          "the search for the fewest moves was cut short at "
              + Words.count(server.unproven(), "request"));
    }
  }

  private void guarantee(int ratio, Search<Replay> search) {
    search.guarantee(new Guarantee(Rational.of(ratio), info().source(), false));
  }
}
