package org.jbs.dsl.internal.kinds.serve;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.kinds.schedule.ScheduleMender;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.keeping.Room;
import org.jbs.solvers.scheduling.ServeInstance;

/** Mends a schedule of a given length. To be left out is a user's spot like any other. */
final class ServeMender extends ScheduleMender {
  private final ServeInstance instance;

  ServeMender(ResolvedNetwork network, ServeInstance instance) {
    super(network, instance.network());
    this.instance = instance;
  }

  @Override
  protected Room room(Optional<Rational> limit) {
    double total = IntStream.range(0, instance.weights().size()).mapToDouble(this::worth).sum();
    return new Room(
        instance.rounds(),
        limit
            .map(served -> Math.max(0, total - served.toDouble()))
            .orElse(Double.POSITIVE_INFINITY));
  }

  @Override
  protected double worth(int user) {
    return instance.weights().get(user);
  }
}
