package org.jbs.solvers.monitoring.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.graph.Clashes;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Pins;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.monitoring.MonitorInstance;

/** Joins the algorithms, the checker and the bounds of {@code monitor}. */
public final class MonitorProblem extends AbstractProblem<MonitorInstance, CoveringSet> {
  public MonitorProblem() {
    super("monitor", Sense.MINIMISE);
  }

  @Override
  public List<Algorithm<MonitorInstance, CoveringSet>> implementations() {
    return List.of(new AutoMonitor(), new Matching(), new LocalRatio(), new HighestDegree());
  }

  @Override
  public List<Violation> check(MonitorInstance instance, CoveringSet answer) {
    Graph graph = instance.graph();
    List<Violation> faults = new ArrayList<>();
    BitSet chosen = new BitSet();
    for (int node : answer.chosen()) {
      if (node < 0 || node >= graph.size()) {
        faults.add(Violation.of("there is no node with the number " + node));
      } else if (chosen.get(node)) {
        faults.add(Violation.of(graph.name(node) + " is listed twice", graph.name(node)));
      } else {
        chosen.set(node);
      }
    }
    faults.addAll(Pins.unmet(instance.pinned(), answer.chosen(), graph.names()));
    for (int node = 0; node < graph.size() && faults.size() < Clashes.MAX_FAULTS; node++) {
      for (int rank = 0; !chosen.get(node) && rank < graph.degree(node); rank++) {
        int other = graph.neighbour(node, rank);
        if (node < other && !chosen.get(other)) {
          String from = graph.name(node);
          String to = graph.name(other);
          faults.add(
              Violation.of(
                  "neither end of the edge " + from + " -- " + to + " is chosen", from, to));
        }
      }
    }
    return faults.stream().limit(Clashes.MAX_FAULTS).toList();
  }

  @Override
  public Rational value(MonitorInstance instance, CoveringSet answer) {
    return Rational.of(
        answer.chosen().stream()
            .map(instance.graph().weights()::exact)
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  @Override
  public Bound quickBound(MonitorInstance instance, BooleanSupplier cancelled) {
    return new Complement(instance).quickBound(cancelled);
  }

  @Override
  protected List<List<String>> namesInProofs(MonitorInstance instance) {
    return List.of(instance.graph().names());
  }

  @Override
  public Recheck recheck(
      MonitorInstance instance, Certificate certificate, BooleanSupplier cancelled) {
    return new Complement(instance).recheck(certificate, cancelled);
  }

  @Override
  public void digest(MonitorInstance instance, Digest digest) {
    digest.add(instance.graph()).add(instance.pinned().stream().mapToInt(node -> node).toArray());
  }
}
